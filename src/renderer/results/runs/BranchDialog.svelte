<!-- "What if…": a new run with the past of an earlier one, and with other events. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import {
    branchDays,
    checkEventList,
    type EventDocument,
    hasErrors,
    LIMITS,
    type SoilEvent,
    type Study,
  } from '../../../params/index.ts';
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import EventsEditor from '../../design/timeline/events/EventsEditor.svelte';
  import { eventMark } from '../../figures/charts/event-marks.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { formatCount, plural } from '../../../analysis/format.ts';
  import { attempt, messageOf } from '../../shared/messages.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import { finishTyping } from '../../shared/fields/typing.ts';
  import { canContinue, continuedControls, continueRun, isContinuedAsCopy } from './continuing.ts';

  interface Props {
    info: RunInfo;
    study: Study;
    proposed: EventDocument[];
    /** The place of an event of the run that the branch leaves out. */
    replaces?: number;
  }
  /** It answers with the new run's id. */
  const { info, study, proposed, replaces, done }: Props & Answerable<string> = $props();

  const reached = $derived(info.record?.summary?.days ?? 0);
  const planned = $derived(info.record?.plannedDays ?? 0);
  const replaced = $derived(study.events?.[replaces ?? -1]);
  const species = $derived(study.species.map(({ name }) => name));
  /** A run that was continued as a control offers the same days as its last branch had. */
  const usualStart = $derived.by(() => {
    if (replaced) return Math.min(reached, replaced.day - 1);
    const lastBranch = runs.list.find(
      ({ record }) => record?.branch?.parentCreatedAt === info.record?.createdAt,
    )?.record;
    return lastBranch?.branch && lastBranch.plannedDays === reached ? lastBranch.branch.day : reached;
  });

  let events = $state.raw(untrack(() => proposed));
  let typedDays = $state(untrack(() => String(usualStart < reached ? planned : branchDays(reached, planned, []))));
  let typedName = $state('');
  let wantsControl = $state(true);
  let failure = $state('');
  let isStarting = $state(false);

  const checked = $derived(checkEventList(events, study));
  const sound = $derived(checked.events.filter((event) => event !== undefined));
  const firstDays = $derived([...sound, ...(replaced ? [replaced] : [])].map(({ day }) => day));
  const afterDay = $derived(firstDays.length > 0 ? Math.min(reached + 1, ...firstDays) - 1 : usualStart);
  const days = $derived(/^\s*\d+\s*$/.test(typedDays) ? Number(typedDays) : NaN);
  const areDaysSound = $derived(days > afterDay && days <= LIMITS.days);
  const offersControl = $derived(canContinue(info, areDaysSound ? days : Infinity));

  const usualName = $derived.by(() => {
    const labelOf = (event: SoilEvent): string => eventMark(replaced ? { ...event, name: '' } : event, species).label;
    const stem = replaced ? info.name.replace(` + ${eventMark(replaced, species).label}`, '') : info.name;
    return [stem, ...sound.slice(0, 2).map(labelOf)].join(' + ').slice(0, 200);
  });

  const obstacle = $derived.by(() => {
    if (!areDaysSound) return `“Run until day” must be a whole number above ${afterDay} and at most ${LIMITS.days}.`;
    if (sound.some(({ day }) => day > days)) return 'An event begins after the branch has ended.';
    if (info.record?.status === 'extinct' && afterDay === reached && !sound.some(({ type }) => type === 'introduce'))
      return `No animal is left after day ${formatCount(reached)}. Add an introduction, or an event that begins earlier.`;
  });
  const isReady = $derived(events.length > 0 && !obstacle && !hasErrors(checked.problems) && !isStarting);

  async function start(): Promise<void> {
    if (!(await finishTyping()) || !isReady) return;
    const needsControl = wantsControl && offersControl;
    isStarting = true;
    try {
      const id = await api.runs.branch(info.id, typedName.trim() || usualName, { events, days, afterDay, replaces });
      if (needsControl) await attempt(async () => continuedControls.add(await continueRun(info, days)));
      done(id);
    } catch (error) {
      [failure, isStarting] = [messageOf(error), false];
    }
  }
</script>

<!-- It has no submit button, because Enter in a field of an event must not start the run. -->
<Dialog title="What if…" width={820} onclose={() => done()}>
  <p>
    A branch is a new run with the past of “{info.name}” and the events below{replaced
      ? `, in place of “${eventMark(replaced, species).label}”`
      : ''}.
    {#if afterDay === reached}
      It continues after day {formatCount(reached)}.
    {:else if afterDay > 0}
      It first repeats {plural(afterDay, 'day')}, with the same results.
    {:else}
      It starts again with the same founders.
    {/if}
  </p>
  <div class="events">
    <EventsEditor
      {events}
      targets={study}
      firstDay={Math.min(afterDay, usualStart) + 1}
      lastDay={areDaysSound ? days : afterDay + 1}
      startDate={study.climate?.startDate}
      onchange={(change) => (events = change.events)}
    />
  </div>
  <div class="row">
    <label class="row name">
      Call the branch <TypedField maxlength={200} placeholder={usualName} bind:text={typedName} />
    </label>
    <label class="row">Run until day <TypedField kind="integer" size={7} bind:text={typedDays} /></label>
  </div>
  {#if offersControl}
    <label class="row control">
      <input type="checkbox" bind:checked={wantsControl} />
      Also continue {isContinuedAsCopy(info) ? 'a copy of ' : ''}“{info.name}” without these events, as the control
    </label>
  {/if}
  {#if failure || obstacle}<p role="alert" class="problem">{failure || obstacle}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    <button type="button" class="primary" disabled={!isReady} onclick={start}>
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
  .control {
    flex-wrap: nowrap;
  }
</style>
