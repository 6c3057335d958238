<!-- "What if…": events after a run's last day, tried in a new run. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import {
    branchDays,
    checkEventList,
    checkLaterEvents,
    type EventDocument,
    hasErrors,
    LIMITS,
    type Study,
  } from '../../../params/index.ts';
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import EventsEditor from '../../design/timeline/events/EventsEditor.svelte';
  import { eventMark } from '../../figures/charts/event-marks.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { formatCount } from '../../../analysis/format.ts';
  import { messageOf } from '../../shared/messages.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  /** It answers with the new run's id. */
  const {
    info,
    study,
    proposed,
    done,
  }: { info: RunInfo; study: Study; proposed: EventDocument[] } & Answerable<string> = $props();

  const reached = $derived(info.record?.summary?.days ?? 0);
  const species = $derived(study.species.map(({ name }) => name));
  const isExtinct = $derived(info.record?.status === 'extinct');
  let events = $state.raw(untrack(() => proposed));
  let typedDays = $derived(String(branchDays(reached, info.record?.plannedDays ?? 0, [])));
  let typedName = $state('');
  let failure = $state('');
  let isStarting = $state(false);

  const days = $derived(/^\s*\d+\s*$/.test(typedDays) ? Number(typedDays) : NaN);
  const areDaysSound = $derived(days > reached && days <= LIMITS.days);
  const sound = $derived(checkEventList(events, study).events.filter((event) => event !== undefined));
  const problems = $derived(checkLaterEvents(events, study, reached));
  const usualName = $derived(
    [info.name, ...sound.slice(0, 2).map((event) => eventMark(event, species).label)].join(' + ').slice(0, 200),
  );

  const obstacle = $derived.by(() => {
    if (!areDaysSound) return `The last day must be a whole number above ${reached} and at most ${LIMITS.days}.`;
    if (sound.some(({ day }) => day > days)) return 'An event begins after the last day.';
    if (isExtinct && !sound.some(({ type }) => type === 'introduce'))
      return 'No animal is left in this run, so only an introduction can carry it on.';
  });
  const isReady = $derived(events.length > 0 && !obstacle && !hasErrors(problems) && !isStarting);

  async function start(): Promise<void> {
    if (!isReady) return;
    isStarting = true;
    try {
      done(await api.runs.branch(info.id, typedName.trim() || usualName, { events, days }));
    } catch (error) {
      [failure, isStarting] = [messageOf(error), false];
    }
  }
</script>

<Dialog title="What if…" width={820} onclose={() => done()} onsubmit={start}>
  <p>
    A new run takes up “{info.name}” after day {formatCount(reached)}, with the events that you add. “{info.name}” stays
    as it is, so you can try several futures.
  </p>
  <div class="events">
    <EventsEditor
      {events}
      targets={study}
      firstDay={reached + 1}
      lastDay={areDaysSound ? days : reached + 1}
      startDate={study.climate?.startDate}
      {problems}
      onchange={(change) => (events = change.events)}
    />
  </div>
  <div class="row">
    <label class="row name">Name <TypedField maxlength={200} placeholder={usualName} bind:text={typedName} /></label>
    <label class="row">Last day <TypedField kind="integer" size={7} bind:text={typedDays} /></label>
  </div>
  {#if failure || obstacle}<p role="alert" class="problem">{failure || obstacle}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    <button type="submit" class="primary" disabled={!isReady}>
      {isStarting ? 'Copying its past…' : 'Run the branch'}
    </button>
  {/snippet}
</Dialog>

<style>
  .events {
    flex: none;
    height: 220px;
  }
  .name,
  .name :global(input) {
    flex: 1;
  }
</style>
