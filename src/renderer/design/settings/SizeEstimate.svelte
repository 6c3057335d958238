<!-- What a run will write, against the free space on the project's disk. -->
<script lang="ts">
  import { parseNumber } from '../../../params/index.ts';
  import { api } from '../../state/api.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { formatBytes, formatCount } from '../../../analysis/format.ts';
  import { ANIMAL_DAYS_PER_EGG, estimateOutputs, usualAnimals } from './output-size.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  const PARTS = [
    ['summaries', 'Results and checkpoint'],
    ['traits', 'Traits of every egg'],
    ['dayFiles', 'Lists of all animals'],
    ['snapshots', '3D snapshots'],
  ] as const;

  /** Null where the disk does not say. */
  let free = $state<number | null>();
  api.desktop.freeBytes().then(
    (bytes) => (free = bytes),
    () => (free = null),
  );

  let guess = $state('');
  const usual = $derived(editor.study ? usualAnimals(editor.study) : 0);
  const animals = $derived(Math.max(0, parseNumber(guess) ?? usual));
  const sizes = $derived(editor.study && estimateOutputs(editor.study, animals));
  const tooLarge = $derived(sizes && typeof free === 'number' && sizes.total > free);
</script>

<section class="card" aria-label="Estimated size of a run">
  <div class="total">
    <h2>Estimated size of a run</h2>
    {#if sizes}<p>
        <b>about {formatBytes(Number(sizes.total.toPrecision(2)))}</b>{free === undefined
          ? ''
          : free === null
            ? ', free space unknown'
            : ` of ${formatBytes(free)} free`}
      </p>{/if}
  </div>
  {#if sizes}
    {#if typeof free === 'number'}
      <div class="gauge" class:over={tooLarge} aria-hidden="true">
        <div style:width="{Math.min(100, (100 * sizes.total) / free)}%"></div>
      </div>
    {/if}
    <Notes
      problems={tooLarge
        ? [
            {
              severity: 'warning',
              message:
                'That is more than the disk has free. Write the lists of all animals less often, or leave out the traits of every egg.',
            },
          ]
        : []}
    />
    <dl class="small">
      {#each PARTS as [part, label] (part)}
        <div>
          <dt class="muted">{label}</dt>
          <dd>{sizes[part] > 0 ? formatBytes(Number(sizes[part].toPrecision(2))) : 'none'}</dd>
        </div>
      {/each}
    </dl>
    <p class="muted small">
      A rough guide, since populations are not known until the run is made. It assumes
      <TypedField
        aria-label="Animals assumed on an average day"
        kind="integer"
        placeholder={formatCount(usual)}
        bind:text={guess}
      />
      animals on an average day (guessed from the soil’s capacity; type your own), and one egg for every {ANIMAL_DAYS_PER_EGG}
      animal-days, as in the examples.
    </p>
  {:else}
    <p class="muted small">The estimate appears once the study has no errors.</p>
  {/if}
</section>

<style>
  section {
    flex: none;
    padding: 12px 14px;
  }
  .total {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 12px;
    font-size: 13px;
  }
  h2 {
    font-size: 14px;
  }
  b {
    font-weight: 600;
  }
  .gauge {
    height: 6px;
    margin-top: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--sunken);
  }
  .gauge div {
    min-width: 4px;
    height: 100%;
    background: var(--accent);
  }
  .over div {
    background: var(--warning);
  }
  dl {
    display: grid;
    grid-template-columns: 1fr 1fr;
    column-gap: 24px;
    margin: 8px 0 4px;
  }
  dl div {
    display: flex;
    justify-content: space-between;
  }
  dd {
    margin: 0;
    font-variant-numeric: tabular-nums;
  }
  p :global(input[inputmode]) {
    width: 84px;
    min-height: 24px;
    padding-block: 0;
    color: var(--text);
    text-align: right;
  }
  ::placeholder {
    color: var(--muted);
  }
</style>
