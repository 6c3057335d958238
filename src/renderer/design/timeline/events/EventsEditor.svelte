<!-- A menu, a list and a form for any list of events. It keeps none: each change goes to `onchange`. -->
<script lang="ts">
  import { EVENT_PRESETS, type EventPreset, freeDay, newEvent, targetOf } from '../../../../params/edits/index.ts';
  import {
    checkEventList,
    type EventDocument,
    type EventTargets,
    LIMITS,
    type Path,
    type Problem,
  } from '../../../../params/index.ts';
  import { eventMark } from '../../../figures/charts/event-marks.ts';
  import { formatCount } from '../../../../analysis/format.ts';
  import Menu from '../../../shared/Menu.svelte';
  import Notes from '../../../shared/Notes.svelte';
  import { pathKey } from '../../../state/editor.svelte.ts';
  import { type EventChange, type Grip, moveEvent, shifted } from './changes.ts';
  import EventForm from './EventForm.svelte';
  import EventList from './EventList.svelte';

  interface Props {
    events: readonly EventDocument[];
    targets: EventTargets;
    /** Events are added and moved within these days. */
    firstDay?: number;
    lastDay: number;
    startDate?: string;
    /** With paths from the list, in place of the errors that `checkEventList` finds. */
    problems?: readonly Problem[];
    /** Where the list is in the editor's document, if it is. */
    path?: Path;
    selected?: number;
    onchange: (change: EventChange) => void;
  }
  let {
    events,
    targets,
    firstDay = 1,
    lastDay,
    startDate,
    problems,
    path,
    selected = $bindable(0),
    onchange,
  }: Props = $props();

  const id = $props.id();
  let list = $state<EventList>();
  let form = $state<EventForm>();

  const species = $derived(targets.species.map(({ name }) => name));
  const foods = $derived((targets.foods ?? []).map(({ name }) => name));
  const checked = $derived(checkEventList(events, targets));
  const marks = $derived(checked.events.map((event) => event && eventMark(event, species, foods)));
  const problemsOf = $derived(Map.groupBy(problems ?? checked.problems, (problem) => problem.path[0]));
  const index = $derived(Math.min(selected, events.length - 1));
  const isFull = $derived(events.length >= LIMITS.events);

  export const focus = (): void => list?.focus();

  function insert(event: EventDocument, place: number, label: string): void {
    onchange({ events: events.toSpliced(place, 0, event), label, path: [place] });
    selected = place;
  }

  const items = $derived(
    (Object.keys(EVENT_PRESETS) as EventPreset[]).map((preset) => {
      const target = targetOf(preset);
      const [name] = target === 'food' ? foods : species;
      const disabled = target !== undefined && name === undefined;
      const day = freeDay(events, firstDay, lastDay);
      return {
        label: preset,
        disabled,
        hint: disabled ? `needs a ${target}` : undefined,
        action: () => insert(newEvent(preset, day, lastDay, name), events.length, `Add ${preset.toLowerCase()}`),
      };
    }),
  );

  function discard(): void {
    if (events.length > 1) focus();
    else document.getElementById(id)?.querySelector('button')?.focus();
    onchange({ events: events.toSpliced(index, 1), label: 'Delete an event', path: [index] });
  }

  function nudge(grip: Grip, by: number): void {
    const event = checked.events[index];
    if (event) onchange(moveEvent(events, index, shifted(event, grip, by, { firstDay, lastDay }), `nudge ${index}`));
  }
</script>

<section class="events" aria-label="Events" data-path={path && pathKey(path)} tabindex="-1">
  <div class="row" {id}>
    <h2>
      Events {#if events.length > 0}<span class="muted small">{formatCount(events.length)}</span>{/if}
    </h2>
    <Menu label="Add an event" class="small" {items} disabled={isFull} />
    <span class="muted small hint">
      {#if isFull}The limit is {formatCount(LIMITS.events)}.{:else if index >= 0}In the list, ← → move it, and with
        Shift its end.{/if}
    </span>
    {#if index >= 0}
      <button
        type="button"
        class="small"
        disabled={isFull}
        onclick={() => insert(events[index], index + 1, 'Duplicate an event')}
      >
        Duplicate
      </button>
      <button type="button" class="small danger" onclick={discard}>Delete</button>
    {/if}
  </div>
  <Notes problems={problemsOf.get(undefined as never) ?? []} />
  {#if index >= 0}
    <div class="body">
      <EventList
        bind:this={list}
        {marks}
        {problemsOf}
        bind:selected={() => index, (chosen) => (selected = chosen)}
        onnudge={nudge}
        ondelete={discard}
        onopen={() => form?.focus()}
      />
      <EventForm
        bind:this={form}
        event={events[index]}
        {targets}
        {startDate}
        problems={problemsOf.get(index) ?? []}
        path={path && [...path, index]}
        onchange={(event, { key, label }) =>
          onchange({ events: events.with(index, event), label, path: [index, key], gesture: `event ${index} ${key}` })}
      />
    </div>
  {:else}
    <p class="muted empty">
      No events yet. Add a heat wave, a drought, feeding, or the removal or arrival of a species.
    </p>
  {/if}
</section>

<style>
  .events {
    display: flex;
    flex-direction: column;
    gap: 3px;
    height: 100%;
    min-height: 0;
    outline: none;
  }
  .row {
    flex-wrap: nowrap;
  }
  h2 {
    font-size: 14px;
    white-space: nowrap;
  }
  .hint {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .body {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(420px, 2fr);
    gap: 12px;
    min-height: 0;
  }
  .empty {
    margin: auto;
    padding: 12px;
    text-align: center;
  }
</style>
