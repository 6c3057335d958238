<!-- Foods in rows and eaters in columns, as in a run's predation matrix. -->
<script lang="ts">
  import { dietKeyOf, dietOf, withLinks } from '../../../params/edits/index.ts';
  import type { RunParams } from '../../../params/index.ts';
  import { cast, type Member } from '../form/cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import Sheet, { HEADER, type Cell } from '../form/Sheet.svelte';
  import Swatch from '../../shared/Swatch.svelte';
  import { shorten } from '../../figures/names.ts';

  /** The index in the whole cast of the one that the graph singles out. */
  let { selected }: { selected: number | null | undefined } = $props();

  let cursor: Cell = $state({ row: 0, column: 0 });
  let sheet: Sheet;
  let hovered = $state<Cell>();
  let [width, height] = $state([0, 0]);

  const diets = $derived(
    cast.animals.map(({ node }) => ({
      animals: new Set(dietOf(node, 'animals')),
      fungi: new Set(dietOf(node, 'fungi')),
      foods: new Set(dietOf(node, 'foods')),
    })),
  );
  const nameRoom = $derived(Math.min(132, 34 + 7 * Math.max(...cast.all.map(({ title }) => title.length))));
  const header = $derived({ width: Math.max(72, nameRoom), height: Math.max(56, nameRoom - 4) });
  const fitting = $derived(
    Math.min((width - header.width) / cast.animals.length, (height - header.height) / cast.all.length),
  );
  const side = $derived(Math.max(20, Math.min(56, Math.floor(fitting))));

  const canEat = (eater: Member, food: Member): boolean => food.role === 'fungus' || eater.role === 'hunter';
  const isListed = (eater: Member, food: Member): boolean => diets[eater.index][food.kingdom].has(food.name);

  /** A header stands for its whole row or column. */
  function pairsOf({ row, column }: Cell): { eaters: Member[]; foods: Member[] } {
    if (row === HEADER && column === HEADER) return { eaters: [], foods: [] };
    const [eater, food] = [cast.animals[column], cast.all[row]];
    if (row === HEADER) return { eaters: [eater], foods: eater.role === 'hunter' ? cast.animals : cast.grazed };
    if (column !== HEADER) return { eaters: [eater], foods: [food] };
    return {
      eaters: cast.animals.filter(({ role }) => role === (food.role === 'fungus' ? 'grazer' : 'hunter')),
      foods: [food],
    };
  }

  function toggle(cell: Cell): void {
    const { eaters, foods } = pairsOf(cell);
    if (eaters.length * foods.length === 0) return;
    const eaten = eaters.some((eater) => foods.some((food) => canEat(eater, food) && !isListed(eater, food)));
    const { kingdom } = foods[0];
    const change = (document: RunParams): RunParams =>
      withLinks(
        document,
        eaters.map(({ index }) => index),
        kingdom,
        foods.map(({ name }) => name),
        eaten,
      );
    editor.edit('Change a diet', change, { path: [...eaters[0].path, dietKeyOf(kingdom)] });
  }

  function onmove(to: Cell, by: 'key' | 'pointer', extending: boolean): void {
    if (by === 'pointer' && extending) return;
    cursor = { row: Math.max(0, to.row), column: Math.max(0, to.column) };
    if (by === 'pointer') toggle(to);
  }

  function onkey(event: KeyboardEvent): void {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    toggle({ row: event.ctrlKey ? HEADER : cursor.row, column: event.shiftKey ? HEADER : cursor.column });
  }

  export function showEater(column: number): void {
    cursor = { ...cursor, column };
    sheet.focus();
    void sheet.showCursor();
  }

  function sentence({ row, column }: Cell): string {
    const [eater, food] = [cast.animals[column], cast.all[row]];
    if (!eater)
      return food
        ? `Click to put ${food.title} in every ${food.role === 'fungus' ? 'grazer' : 'hunter'}’s diet, or in none.`
        : '';
    if (!food)
      return `Click for ${eater.title} to eat every ${eater.role === 'hunter' ? 'animal' : 'fungus and food'}, or none.`;
    if (!canEat(eater, food)) return `${eater.title} does not hunt, so it cannot eat ${food.title}`;
    return `${eater.title} ${isListed(eater, food) ? 'eats' : 'does not eat'} ${food.title}`;
  }
</script>

<div class="matrix" bind:clientWidth={width} bind:clientHeight={height}>
  <div
    class="fitted"
    style={fitting >= side
      ? `width: ${header.width + side * cast.animals.length}px; height: ${header.height + side * cast.all.length}px`
      : undefined}
  >
    <Sheet
      bind:this={sheet}
      label="Who eats whom"
      rows={cast.all.length}
      columns={cast.animals.length}
      cell={{ width: side, height: side }}
      {header}
      {cursor}
      isSelected={(row, column) => isListed(cast.animals[column], cast.all[row])}
      {onmove}
      {onkey}
      onhover={(cell) => (hovered = cell)}
    >
      {#snippet content(row, column)}
        {@const [eater, food] = [cast.animals[column], cast.all[row]]}
        {@const lit =
          (food && (row === hovered?.row || row === selected)) ||
          (eater && (column === hovered?.column || column === selected))}
        {#if eater && food}
          <span class="cell" class:lit class:barred={!canEat(eater, food)}>
            {#if isListed(eater, food)}<span class="link" style:background={food.color}></span>{/if}
            <span class="visually-hidden">{sentence({ row, column })}</span>
          </span>
        {:else if eater ?? food}
          <span class="name" class:lit class:upright={eater} title={(eater ?? food).title}>
            <Swatch member={eater ?? food} /><span>{shorten((eater ?? food).title, 16)}</span>
          </span>
        {:else}
          <span class="corner muted"><span>eater →</span><span>food ↓</span></span>
        {/if}
      {/snippet}
    </Sheet>
  </div>
</div>
<p class="hint muted small">
  {(hovered && sentence(hovered)) || 'Click a square to add or remove a link, or a name for all of its links.'}
</p>

<style>
  .matrix {
    position: relative;
    flex: 1;
  }
  .fitted {
    position: absolute;
    inset: 0;
    margin: auto;
  }
  .cell,
  .name,
  .corner {
    display: flex;
    width: 100%;
    height: 100%;
    cursor: pointer;
  }
  .link {
    flex: 1;
    margin: 14%;
    border-radius: 22%;
  }
  .barred {
    background: repeating-linear-gradient(-45deg, var(--line) 0 1px, transparent 1px 5px);
    cursor: not-allowed;
  }
  .barred .link {
    opacity: 0.35;
  }
  .lit {
    background-color: var(--accent-soft);
  }
  .name {
    align-items: center;
    gap: 6px;
    padding-inline: 4px;
    font-size: 12px;
  }
  .name span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .upright {
    writing-mode: sideways-lr;
  }
  .corner {
    flex-direction: column;
    justify-content: space-between;
    padding: 2px 5px;
    font-size: 11px;
    cursor: default;
  }
  .corner :first-child {
    align-self: end;
  }
  .hint {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
