<!-- The fields of one event: what it does, and when. -->
<script lang="ts">
  import { numberAt } from '../../../../params/edits/index.ts';
  import {
    type Choice,
    defaultEvent,
    type EventDocument,
    eventFields,
    type EventTargets,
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
  import { fieldsInUse } from '../../form/fields-in-use.svelte.ts';
  import { choicesOf } from '../../form/stages.ts';
  import Entry from '../Entry.svelte';

  interface Props {
    event: EventDocument;
    targets: EventTargets;
    startDate?: string;
    /** With paths from the list. */
    problems: readonly Problem[];
    path?: Path;
    onchange: (event: EventDocument, field: Field) => void;
  }
  let { event, targets, startDate, problems, path, onchange }: Props = $props();

  const KIND = eventFields('heat').find(({ key }) => key === 'type')!;
  const SECOND_COLUMN = ['day', 'untilDay', 'everyDays', 'name'];
  /** In the form of an introduction, these need not say whose they are. */
  const SHORT_LABELS: Record<string, string> = { stage: 'Stage', femaleShare: 'Share of females' };
  const WHEN_EMPTY: Record<string, string> = { untilDay: 'once', femaleShare: 'usual' };
  const isInUse = fieldsInUse();
  const id = $props.id();
  let form: HTMLElement;

  const type = $derived(KIND.choices!.find(({ value }) => value === textAt(event, ['type']))?.value);
  /** The kind is asked for only where a file gave none that is known. */
  const fields = $derived(
    type
      ? eventFields(type as EventType).filter(({ key }) => key !== 'type' && (!path || isInUse([...path, key])))
      : [KIND],
  );
  const columns = $derived(
    [false, true].map((second) => fields.filter(({ key }) => SECOND_COLUMN.includes(key) === second)),
  );
  const named = (members: readonly { name: string }[]): Choice[] =>
    [...new Set(members.map(({ name }) => name))].filter(Boolean).map((name) => ({ value: name, label: name }));
  const choices: Record<string, Choice[]> = $derived({
    species: named(targets.species),
    food: named(targets.foods ?? []),
  });
  const arriving = $derived(targets.species.find(({ name }) => name === textAt(event, ['species']).trim()));

  export const focus = (): void => form.querySelector<HTMLElement>('input, select')?.focus();

  function change(field: Field, text: string): void {
    const before = field === KIND ? { ...defaultEvent(text as EventType), ...(isSection(event) && event) } : event;
    onchange(
      withValue(
        before,
        field.path,
        (text === '' && field.optional) || (field.choices && field.added && text === field.default) ? undefined : text,
      ),
      field,
    );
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
          field={{ ...field, label: SHORT_LABELS[field.key] ?? field.label }}
          text={textAt(event, field.path) || (field.choices && field.optional ? (field.default ?? '') : '')}
          problems={problems.filter((problem) => problem.path[1] === field.key)}
          notesId={id}
          path={path && [...path, field.key]}
          choices={choices[field.key] ?? choicesOf(field, arriving?.instars)}
          aside={asideOf(field)}
          placeholder={WHEN_EMPTY[field.key] ?? (field.optional ? field.default : undefined)}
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
