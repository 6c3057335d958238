<!-- The fields of one event: what it does, and when. -->
<script lang="ts">
  import { numberAt } from '../../../../params/edits/index.ts';
  import {
    type Choice,
    defaultEvent,
    type EventDocument,
    eventFields,
    type EventType,
    type Field,
    isSection,
    type Path,
    type Problem,
    textAt,
    withValue,
  } from '../../../../params/index.ts';
  import { describeDate } from '../../../figures/charts/time-axis.ts';
  import Notes from '../../../shared/Notes.svelte';
  import { pathKey } from '../../../state/editor.svelte.ts';
  import Entry from '../Entry.svelte';

  interface Props {
    event: EventDocument;
    species: readonly string[];
    foods: readonly string[];
    startDate?: string;
    /** With paths from the list. */
    problems: readonly Problem[];
    path?: Path;
    onchange: (event: EventDocument, field: Field) => void;
  }
  let { event, species, foods, startDate, problems, path, onchange }: Props = $props();

  const KIND = eventFields('heat').find(({ key }) => key === 'type')!;
  const WHEN = ['day', 'untilDay', 'everyDays'];
  const id = $props.id();
  let form: HTMLElement;

  const type = $derived(KIND.choices!.find(({ value }) => value === textAt(event, ['type']))?.value);
  /** The kind is asked for only where a file gave none that is known. */
  const fields = $derived(type ? eventFields(type as EventType).filter(({ key }) => key !== 'type') : [KIND]);
  const columns = $derived([false, true].map((when) => fields.filter(({ key }) => WHEN.includes(key) === when)));
  const named = (names: readonly string[]): Choice[] =>
    [...new Set(names)].filter(Boolean).map((name) => ({ value: name, label: name }));
  const choices: Record<string, Choice[]> = $derived({ species: named(species), food: named(foods) });

  export const focus = (): void => form.querySelector<HTMLElement>('input, select')?.focus();

  function change(field: Field, text: string): void {
    const before = field === KIND ? { ...defaultEvent(text as EventType), ...(isSection(event) && event) } : event;
    onchange(withValue(before, field.path, text === '' && field.optional ? undefined : text), field);
  }

  function asideOf({ key, path }: Field): string | undefined {
    if (key !== 'day' && key !== 'untilDay') return undefined;
    const day = numberAt(event, path);
    return startDate && day >= 1 ? describeDate(day, startDate) : '';
  }
</script>

<div
  class="form"
  role="group"
  aria-label="The chosen event"
  tabindex="-1"
  data-path={path && pathKey(path)}
  bind:this={form}
>
  {#each columns as column, place (place)}
    <div>
      {#each column as field (field.key)}
        <Entry
          {field}
          text={textAt(event, field.path)}
          problems={problems.filter((problem) => problem.path[1] === field.key)}
          notesId={id}
          path={path && [...path, field.key]}
          choices={choices[field.key] ?? field.choices}
          aside={asideOf(field)}
          placeholder={field.key === 'untilDay' ? 'once' : field.optional ? field.default : undefined}
          onchange={(text) => change(field, text)}
        />
      {/each}
    </div>
  {/each}
  <Notes {problems} {id} />
</div>

<style>
  .form {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    align-content: start;
    column-gap: 14px;
    padding-right: 3px;
    overflow-y: auto;
    outline: none;
    scrollbar-width: thin;
  }
</style>
