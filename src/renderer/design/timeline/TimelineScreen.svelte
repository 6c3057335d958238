<script lang="ts">
  import { untrack } from 'svelte';
  import { eventsOf, eventTargetsOf, numberAt, withEvents } from '../../../params/edits/index.ts';
  import { checkEventList, CLIMATE_PATH, climateOf, EVENTS_PATH, LIMITS, weatherOf } from '../../../params/index.ts';
  import { eventMark } from '../../figures/charts/event-marks.ts';
  import Figure from '../../figures/Figure.svelte';
  import { clockOf, type TimeUnit } from '../../figures/charts/time-axis.ts';
  import { timeDisplay } from '../../figures/charts/time-display.svelte.ts';
  import Choice from '../../shared/Choice.svelte';
  import { attempt } from '../../shared/messages.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { cast } from '../form/cast.svelte.ts';
  import Screen from '../form/Screen.svelte';
  import { selection } from '../form/selection.svelte.ts';
  import EventLanes from './EventLanes.svelte';
  import { type EventChange, moveEvent } from './events/changes.ts';
  import EventsEditor from './events/EventsEditor.svelte';
  import { limitsOf } from './limits.ts';
  import { importLoggerFile } from './logger/import-logger.ts';
  import TimelinePlot from './TimelinePlot.svelte';
  import WeatherForm from './WeatherForm.svelte';
  import { Zoom } from './zoom.svelte.ts';

  const UNITS: { value: TimeUnit; label: string }[] = [
    { value: 'days', label: 'Days' },
    { value: 'dates', label: 'Dates' },
    { value: 'years', label: 'Years' },
  ];
  let eventsEditor = $state<EventsEditor>();
  let showsLimits = $state(false);

  /** While the length of the run is half typed, the plot keeps the last one that made sense. */
  let soundDays = 365;
  const lastDay = $derived.by(() => {
    const days = numberAt(editor.document, ['simulation', 'runDays']);
    return (soundDays = Number.isInteger(days) && days >= 1 && days <= LIMITS.days ? days : soundDays);
  });
  const zoom = new Zoom(() => lastDay);

  const species = $derived(cast.animals.map(({ name }) => name));
  const foods = $derived(cast.foods.map(({ name }) => name));
  const events = $derived(eventsOf(editor.document));
  const targets = $derived(eventTargetsOf(editor.document));
  const checked = $derived(checkEventList(events, targets).events);
  const marks = $derived(checked.map((event) => event && eventMark(event, species, foods)));
  const selected = $derived(Math.min(selection.event, events.length - 1));
  const problems = $derived(
    editor.problemsUnder(EVENTS_PATH).map((problem) => ({ ...problem, path: problem.path.slice(EVENTS_PATH.length) })),
  );

  const forecast = $derived(climateOf(editor.document));
  const { climate } = $derived(forecast);
  const weather = $derived(weatherOf({ ...forecast, events: checked.filter((event) => event !== undefined) }, lastDay));
  const startDate = $derived(
    editor.problemsUnder([...CLIMATE_PATH, 'startDate']).length > 0 ? undefined : climate?.startDate,
  );
  const clock = $derived(clockOf(timeDisplay.unit, startDate));
  const limits = $derived(limitsOf(cast.animals));
  const subtitle = $derived.by(() => {
    const faults = editor.problemsUnder(CLIMATE_PATH, EVENTS_PATH).filter(({ severity }) => severity === 'error');
    if (faults.some(({ path }) => path.at(-1) !== 'startDate')) return 'without what is in error';
    return climate?.warmPatches.length ? 'outside the warm patches' : '';
  });

  $effect(() => {
    const [first, last] = [chosenFrom, chosenUntil];
    if (first !== undefined && last !== undefined) untrack(() => zoom.show(first, last));
  });
  const chosenFrom = $derived(marks[selected]?.day);
  const chosenUntil = $derived(marks[selected]?.untilDay);

  function zoomBy(factor: number): void {
    const isInView = chosenFrom !== undefined && chosenFrom >= zoom.from && chosenFrom <= zoom.to;
    zoom.scale(factor, isInView ? chosenFrom : zoom.from + zoom.span / 2);
  }

  function apply({ events, label, path, gesture }: EventChange): void {
    editor.edit(label, (document) => withEvents(document, events), { path: [...EVENTS_PATH, ...path], gesture });
  }
</script>

<Screen title="Timeline" lead="The weather of the run, and what happens on which day.">
  {#snippet actions()}<button onclick={() => attempt(importLoggerFile)}>Import a logger file…</button>{/snippet}
  <div class="days">
    <Figure title="Weather" {subtitle}>
      {#snippet controls()}
        <label title={limits.length > 0 ? undefined : 'No species has a cold or a heat limit.'}>
          <input type="checkbox" bind:checked={showsLimits} disabled={limits.length === 0} />Species’ limits
        </label>
        <Choice
          label="Time axis"
          bare
          options={UNITS.filter(({ value }) => value !== 'dates' || startDate)}
          bind:value={() => clock.unit, (unit) => (timeDisplay.unit = unit)}
        />
        <span>
          <button
            class="quiet zoom"
            aria-label="Zoom out"
            title="Zoom out"
            disabled={zoom.isWhole}
            onclick={() => zoomBy(3)}
          >
            −
          </button>
          <button
            class="quiet zoom"
            aria-label="Zoom in"
            title="Zoom in"
            disabled={zoom.isClosest}
            onclick={() => zoomBy(1 / 3)}
          >
            +
          </button>
        </span>
      {/snippet}
      <div class="plot">
        <TimelinePlot
          {weather}
          {climate}
          {marks}
          chosen={marks[selected]}
          {clock}
          {zoom}
          limits={showsLimits ? limits : []}
          speciesCount={species.length}
        >
          {#snippet lanes(x, top)}
            <EventLanes
              {marks}
              schedules={checked}
              {x}
              {top}
              {lastDay}
              {selected}
              onpick={(index) => {
                selection.event = index;
                eventsEditor?.focus();
              }}
              onmove={(index, days) => apply(moveEvent(events, index, days, 'drag an event'))}
              ondrop={() => editor.endGesture()}
            />
          {/snippet}
        </TimelinePlot>
        {#if !zoom.isWhole}
          <input type="range" aria-label="First day in view" min="0" max={lastDay - zoom.span} bind:value={zoom.from} />
        {/if}
      </div>
    </Figure>
    <div class="card" onfocusout={() => editor.endGesture()}>
      <EventsEditor
        bind:this={eventsEditor}
        {events}
        {targets}
        {lastDay}
        {startDate}
        {problems}
        path={EVENTS_PATH}
        bind:selected={selection.event}
        onchange={apply}
      />
    </div>
  </div>
  <WeatherForm {climate} {lastDay} />
</Screen>

<style>
  .days {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) clamp(190px, 30vh, 320px) / minmax(0, 1fr);
    gap: 10px;
  }
  .card {
    min-height: 0;
    padding: 8px 9px 6px 12px;
  }
  .plot {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  label {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .zoom {
    width: 28px;
    padding: 0;
    font-size: 16px;
  }
  [type='range'] {
    height: 14px;
    margin: 2px 14px 0 52px;
  }
</style>
