<!-- The world's patches of moisture, obstacles and warmth, or those of one fungus or food: on the map, and in numbers beside it. -->
<script lang="ts">
  import { tick } from 'svelte';
  import {
    addPatch,
    ballOf,
    duplicatePatch,
    isBare,
    listAt,
    placePatch,
    removePatch,
    retypePatch,
    shapeOf,
    startFungiIn,
  } from '../../../params/edits/index.ts';
  import {
    getAt,
    OBSTACLES_PATH,
    patchFields,
    type PatchType,
    patchTypesOf,
    type Section,
    WARM_PATCHES_PATH,
  } from '../../../params/index.ts';
  import { editor, pathKey } from '../../state/editor.svelte.ts';
  import type { Member } from '../form/cast.svelte.ts';
  import FieldRow from '../form/FieldRow.svelte';
  import { fieldsInUse } from '../form/fields-in-use.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import ProblemMark from '../../shared/ProblemMark.svelte';
  import { selection } from '../form/selection.svelte.ts';
  import { sizeOf } from '../form/setting.ts';
  import Menu from '../../shared/Menu.svelte';
  import Tabs from '../../shared/Tabs.svelte';
  import { fixedSeed, grazedLayers, moistureLayer, obstacleLayers, warmthLayers, WORLD_LAYERS } from './layers.ts';
  import PatchMap from './PatchMap.svelte';

  /** A fungus or a food. Without one, the patches are the world's. */
  let { grazed }: { grazed?: Member } = $props();

  let inspector: HTMLElement;

  const layer = $derived(!grazed ? selection.worldLayer : grazed.kingdom === 'foods' ? 'food' : 'fungus');
  const ofWorld = $derived(WORLD_LAYERS.find(({ id }) => id === layer));
  const list = $derived(ofWorld?.list ?? [...grazed!.path, 'patches']);
  const patches = $derived(listAt(editor.document, list));
  // Each on its own, so that only a change to one of them repaints the map.
  const dimensions = $derived(editor.document.world.soil.dimensions);
  const moisture = $derived(editor.document.world.soil.moisture.patches);
  const obstacles = $derived(getAt(editor.document, OBSTACLES_PATH));
  const warmPatches = $derived(getAt(editor.document, WARM_PATCHES_PATH));
  const seed = $derived(fixedSeed(editor.document));
  const size = $derived(sizeOf(dimensions));
  const asList = (node: unknown): Section[] => (Array.isArray(node) ? node : []);

  const selected = $derived(Math.min(selection[`${layer}Patch`], patches.length - 1));
  const path = $derived([...list, selected]);
  const ball = $derived(ballOf(patches[selected]));
  const type = $derived(patchTypesOf(layer).find((known) => known === patches[selected]?.type));
  const [shapeField, ...fields] = $derived(patchFields(layer, type ?? 'sphere'));
  const isInUse = fieldsInUse();
  const ownProblems = $derived(
    editor
      .problemsUnder(list)
      .filter((problem) => problem.path.length === list.length || pathKey(problem.path) === pathKey(path)),
  );

  const select = (index: number): void => void (selection[`${layer}Patch`] = index);

  function add(shape: PatchType): void {
    editor.edit('Add a patch', (document) => addPatch(document, list, shape), { path: [...list, patches.length] });
    select(patches.length - 1);
  }

  function copy(): void {
    editor.edit('Duplicate a patch', (document) => duplicatePatch(document, list, selected), { path });
    select(selected + 1);
  }

  async function discard(index: number): Promise<void> {
    editor.edit('Delete a patch', (document) => removePatch(document, list, index), { path: [...list, index] });
    await tick();
    // The button or the shape that had the focus may have gone with the patch.
    if (document.activeElement === document.body) inspector.querySelector<HTMLElement>('.head button')?.focus();
  }

  const retype = (shape: string): void =>
    editor.edit(
      'Change the shape of a patch',
      (document) => retypePatch(document, list, selected, shape as PatchType),
      { path },
    );
</script>

<div class="patches card">
  {#if size}
    <PatchMap
      {size}
      layers={[
        ...(grazed ? grazedLayers(moisture, patches, grazed, size, seed) : [moistureLayer(moisture, size, seed)]),
        ...(layer === 'warmth' ? warmthLayers(asList(warmPatches), size) : []),
        ...obstacleLayers(asList(obstacles), size),
      ]}
      shapes={patches.map(shapeOf)}
      {selected}
      onselect={select}
      onplace={(index, shape) =>
        editor.edit('Move or resize a patch', (document) => placePatch(document, [...list, index], shape), {
          path: [...list, index],
          gesture: 'patch',
        })}
      onrelease={() => editor.endGesture()}
      ondelete={discard}
    />
  {:else}
    <p class="absent muted">The map is drawn once the world has a width, a length and a depth.</p>
  {/if}

  <div bind:this={inspector} class="inspector scrolls" tabindex="-1" data-path={pathKey(list)}>
    {#if ofWorld}
      <div class="layers"><Tabs label="Kind of patch" tabs={WORLD_LAYERS} bind:selected={selection.worldLayer} /></div>
    {/if}
    <div class="head">
      <h2>{ofWorld?.title ?? (layer === 'food' ? 'Where it lies' : 'Starting patches')}</h2>
      <Menu
        label="Add patch"
        class="small"
        items={(shapeField.choices ?? []).map(({ value, label }) => ({ label, action: () => add(value as PatchType) }))}
      />
    </div>
    <div class="chips" role="group" aria-label="Patches">
      {#each { length: patches.length }, index (index)}
        <button aria-pressed={index === selected} data-path={pathKey([...list, index])} onclick={() => select(index)}>
          <span class="visually-hidden">Patch</span>
          {index + 1}<ProblemMark problems={editor.problemsUnder([...list, index])} />
        </button>
      {/each}
    </div>
    <Notes problems={ownProblems} />
    {#if selected >= 0}
      <FieldRow field={shapeField} owner={path} compact onchoose={retype} />
      {#each type ? fields.filter(({ key }) => isInUse([...path, key])) : [] as field (field.key)}<FieldRow
          {field}
          owner={path}
          compact
        />{/each}
      <div class="row">
        <button onclick={copy} aria-label="Duplicate patch">Duplicate</button>
        <button class="danger" onclick={() => discard(selected)} aria-label="Delete patch">Delete</button>
      </div>
      {#if layer === 'moisture' && ball && isBare(editor.document, ball)}
        <div class="bare small">
          No fungus starts on this patch.
          <button
            onclick={() => editor.edit('Start fungi on a patch', (document) => startFungiIn(document, ball), { path })}
          >
            Start every fungus here
          </button>
        </div>
      {/if}
      <p class="muted small">
        {#if type === 'randomGaussian'}
          {seed === undefined
            ? 'The map shows one possible draw. Set a seed in Run settings to see the one that a run will have.'
            : 'The map shows where these fall with this study’s seed.'}
        {:else if type !== 'homogeneous'}
          Drag a patch to move it, and its handle to resize it; or use the arrow keys, + and −. {layer === 'moisture'
            ? 'A fungus or food that lies exactly on it moves with it.'
            : ''}
        {/if}
      </p>
    {:else if ofWorld}
      <p class="muted small">{ofWorld.whenEmpty}</p>
    {/if}
  </div>
</div>

<style>
  .patches {
    display: flex;
    flex: 1;
    gap: 14px;
    min-height: 0;
    padding: 0 0 0 14px;
  }
  .absent {
    flex: 1;
    align-self: center;
    text-align: center;
  }
  .inspector {
    flex: none;
    width: 260px;
    padding: 12px;
    border-left: 1px solid var(--line);
    outline: none;
  }
  .layers {
    margin: -8px -12px 8px;
    font-size: 13px;
  }
  .layers :global(button) {
    flex: 1;
    padding-inline: 4px;
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  h2 {
    font-size: 14px;
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    max-height: 102px;
    margin: 6px -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .chips button {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 3px;
    min-width: 28px;
    min-height: 28px;
    padding: 0 6px;
    border-radius: 14px;
    font-size: 12px;
    font-weight: 600;
  }
  .bare {
    display: grid;
    gap: 6px;
    margin-bottom: 10px;
    padding: 8px;
    border-radius: var(--radius);
    background: var(--warning-soft);
  }
  .row {
    margin: 8px 0 10px;
  }
</style>
