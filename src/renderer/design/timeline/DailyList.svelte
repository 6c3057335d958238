<!-- A list of daily values in one line, with a field for an entry that is in error. -->
<script lang="ts">
  import { extent } from 'd3-array';
  import { withoutDailyList } from '../../../params/edits/index.ts';
  import { CLIMATE_PATH, DAILY_LISTS, getAt, startsWith, textAt } from '../../../params/index.ts';
  import { formatNumber, plural } from '../../../analysis/format.ts';
  import Notes from '../../shared/Notes.svelte';
  import { editor, pathKey } from '../../state/editor.svelte.ts';
  import { selection } from '../form/selection.svelte.ts';
  import Entry from './Entry.svelte';

  let { key, numbers, lastDay }: { key: keyof typeof DAILY_LISTS; numbers?: number[]; lastDay: number } = $props();

  const id = $props.id();
  const { title, entry } = $derived(DAILY_LISTS[key]);
  const path = $derived([...CLIMATE_PATH, key]);
  const problems = $derived(editor.problemsUnder(path));
  const summary = $derived.by(() => {
    if (!numbers) return '';
    const span = extent(numbers).map((value) => formatNumber(value));
    const repeats = numbers.length < lastDay ? ', repeated' : '';
    return `${plural(numbers.length, 'day')}${repeats}: ${span.join(' to ')} ${entry.unit}`;
  });

  /** The field stays while it is typed in, though its error has gone. */
  let typedIn = $state<number>();
  const faults = $derived(problems.filter((problem) => problem.path.length > path.length));
  const correcting = $derived(
    typedIn ??
      ((faults.find((one) => startsWith(selection.revealed, one.path)) ?? faults[0])?.path.at(-1) as
        number | undefined),
  );
  const ofEntry = $derived(faults.filter((one) => one.path.at(-1) === correcting));
</script>

{#if getAt(editor.document, path) !== undefined}
  <div class="list" role="group" aria-label={title} tabindex="-1" data-path={pathKey(path)}>
    <div>{title}<br /><span class="muted small">{summary}</span></div>
    <button
      class="small"
      aria-label="Remove {title.toLowerCase()}"
      onclick={() =>
        editor.edit(`Remove ${title.toLowerCase()}`, (document) => withoutDailyList(document, key), { path })}
    >
      Remove
    </button>
    {#if correcting !== undefined}
      <div class="entry" onfocusin={() => (typedIn = correcting)} onfocusout={() => (typedIn = undefined)}>
        <Entry
          field={{ ...entry, key, label: `${entry.label} on day ${correcting + 1}` }}
          text={textAt(editor.document, [...path, correcting])}
          problems={ofEntry}
          notesId={id}
          path={[...path, correcting]}
          onchange={(text) => editor.type(entry.label, [...path, correcting], text)}
        />
      </div>
    {/if}
    <Notes problems={[...ofEntry, ...problems.filter((one) => one.path.length === path.length)]} {id} />
  </div>
{/if}

<style>
  .list {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    padding: 4px 0;
    font-size: 13px;
    line-height: 16px;
  }
  .entry {
    grid-column: 1 / -1;
  }
</style>
