<script lang="ts">
  import { untrack } from 'svelte';
  import {
    addFungus,
    type IslandLayout,
    islandsOf,
    layOutIslands,
    listAt,
    numberAt,
    numberText,
    radiusToShare,
  } from '../../../params/edits/index.ts';
  import {
    FOODS_PATH,
    LIMITS,
    MOISTURE_PATH,
    OBSTACLES_PATH,
    parseNumber,
    WARM_PATCHES_PATH,
  } from '../../../params/index.ts';
  import { plural } from '../../../analysis/format.ts';
  import DialogNumber from '../../shared/DialogNumber.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { inCentimetres, unitWithCells } from '../form/real-size.svelte.ts';
  import { sizeOf } from '../form/setting.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { WATER } from './layers.ts';

  let { done }: Answerable = $props();

  const QUESTIONS = [
    { key: 'count', label: 'Number of islands', unit: '', min: 1, max: 400, whole: true },
    { key: 'radius', label: 'Radius of each', unit: 'cells', min: 1, max: 1000, whole: true },
    { key: 'gap', label: 'Gap between their edges', unit: 'cells', min: 0, max: 2000, whole: true },
    { key: 'margin', label: 'Margin to the walls', unit: 'cells', min: 0, max: 1000, whole: true },
    { key: 'moisture', label: 'Humidity', unit: '%', min: 0, max: 100, whole: false },
  ] as const;

  const islands = islandsOf(editor.document);
  const [firstFungus] = editor.document.world.life.fungi;
  const hasFood = firstFungus !== undefined || listAt(editor.document, FOODS_PATH).length > 0;
  const bestHumidity = (numberAt(firstFungus, ['minHR']) + numberAt(firstFungus, ['maxHR'])) / 2;
  const answers = $state({
    count: String(islands.length > 1 ? islands.length : 4),
    radius: '',
    gap: '10',
    margin: '10',
    moisture: numberText(bestHumidity || 87.5),
  });

  let proposedRadius = '';
  // Until a radius is typed, new islands share out the ground that there is.
  $effect.pre(() => {
    const count = parseNumber(answers.count) || 1;
    if (untrack(() => answers.radius) !== proposedRadius) return;
    answers.radius = proposedRadius = String(
      Math.round(islands[0]?.radius ?? 0) || radiusToShare(editor.document, count) || 5,
    );
  });

  const layout = $derived(
    Object.fromEntries(QUESTIONS.map(({ key }) => [key, parseNumber(answers[key]) ?? NaN])) as unknown as IslandLayout,
  );
  const faults = $derived(
    QUESTIONS.map(({ key, unit, min, max, whole }) =>
      layout[key] >= min && layout[key] <= max && (!whole || Number.isInteger(layout[key]))
        ? undefined
        : `Give a ${whole ? 'whole ' : ''}number from ${min} to ${max}${unit === 'cells' ? ' cells' : ''}.`,
    ),
  );
  const result = $derived(faults.some(Boolean) ? undefined : layOutIslands(editor.document, layout));
  const size = $derived(result && sizeOf(result.world.soil.dimensions));
  const tooLarge = $derived(
    result &&
      Math.max(...['width', 'length'].map((side) => numberAt(result.world.soil.dimensions, [side]))) >
        LIMITS.cellsPerSide,
  );

  const deleted = $derived(
    (
      [
        [OBSTACLES_PATH, 'obstacle', 'obstacles'],
        [WARM_PATCHES_PATH, 'warm patch', 'warm patches'],
      ] as const
    ).flatMap(([list, one, many]) => {
      const count = result ? listAt(editor.document, list).length - listAt(result, list).length : 0;
      return count > 0 ? plural(count, one, many) : [];
    }),
  );

  function onsubmit(): void {
    if (!result || tooLarge) return;
    editor.edit('Lay out islands', () => (hasFood ? result : addFungus(result)), { path: MOISTURE_PATH });
    done();
  }
</script>

<Dialog title="Lay out islands" width={580} onclose={done} {onsubmit}>
  <div class="columns">
    <div class="stack">
      {#each QUESTIONS as { key, label, unit }, index (key)}
        {@const conversion = inCentimetres({ unit, kind: 'integer' })}
        <DialogNumber
          {label}
          unit={conversion ? unitWithCells(answers[key]) : unit}
          fault={faults[index]}
          bind:text={
            () => conversion?.shown(answers[key]) ?? answers[key],
            (typed) => (answers[key] = conversion?.stored(typed) ?? typed)
          }
        />
      {/each}
    </div>
    <div class="preview muted small">
      {#if result && size}
        <svg viewBox="0 0 {size.width} {size.length}" aria-hidden="true" fill="rgb({WATER.join()})">
          <rect width={size.width} height={size.length} />
          {#each islandsOf(result) as { x, y, radius }, index (index)}<circle
              cx={x + 0.5}
              cy={y + 0.5}
              r={radius}
            />{/each}
        </svg>
        A world of {size.width} × {size.length} × {size.depth} cells
      {:else if tooLarge}
        <Notes
          problems={[{ severity: 'error', message: `The world would be more than ${LIMITS.cellsPerSide} cells wide.` }]}
        />
      {/if}
    </div>
  </div>
  <p class="muted small">
    The islands replace all patches, and the world is resized around them.
    {hasFood
      ? 'Every fungus and food starts on every island.'
      : 'The study has no food yet, so a fungus is added on them.'}
  </p>
  {#if deleted.length > 0}
    <Notes problems={[{ severity: 'warning', message: `This also deletes ${deleted.join(' and ')}.` }]} />
  {/if}
  {#snippet actions()}
    <button type="button" onclick={done}>Cancel</button>
    <button type="submit" class="primary" disabled={!result || tooLarge}>Lay out</button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 1fr 180px;
    gap: 12px;
  }
  .preview {
    text-align: center;
  }
  svg {
    width: 180px;
    height: 176px;
  }
  rect {
    fill: var(--sunken);
  }
</style>
