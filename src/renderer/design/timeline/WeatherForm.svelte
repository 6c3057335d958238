<!-- Where the temperature comes from, what is added to it, and the run's days. -->
<script lang="ts">
  import { type WeatherSource, weatherSourceOf, withWeatherSource } from '../../../params/edits/index.ts';
  import {
    type Climate,
    CLIMATE_FIELDS,
    CLIMATE_PATH,
    type Field,
    getAt,
    SIMULATION_FIELDS,
    SOIL_FIELDS,
  } from '../../../params/index.ts';
  import { attempt } from '../../shared/messages.svelte.ts';
  import { editor, pathKey } from '../../state/editor.svelte.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import FieldRow from '../form/FieldRow.svelte';
  import DailyList from './DailyList.svelte';
  import { importLoggerFile } from './logger/import-logger.ts';

  let { climate, lastDay }: { climate?: Climate; lastDay: number } = $props();

  const SOURCES: Record<WeatherSource, string> = { constant: 'Constant', seasons: 'Seasons', file: 'From a file' };
  const fields = (...keys: string[]): Field[] =>
    keys.map((key) => [...CLIMATE_FIELDS, ...SOIL_FIELDS, ...SIMULATION_FIELDS].find((one) => one.key === key)!);
  const [TEMPERATURE, CHEMOSTAT, ORIGIN] = fields('temperature', 'increaseForChemostatEffect', 'source');
  const SEASONS = fields('seasonalAmplitude', 'warmestDay');

  const id = $props.id();
  const source = $derived(weatherSourceOf(editor.document));
  const isGiven = ({ path }: Field): boolean => getAt(editor.document, path) !== undefined;
  const isFaulted = ({ path }: Field): boolean => editor.problemsUnder(path).length > 0;

  /** Once the chemostat has been warned of, its field stays, so that typing 0 does not take it away. */
  const seen = { masking: false };
  const showsChemostat = $derived((seen.masking ||= isFaulted(CHEMOSTAT)));

  /** The buttons show the document, which a cancelled import leaves as it was. */
  function choose(event: Event, chosen: WeatherSource): void {
    if (chosen === source) return;
    if (chosen === 'file') {
      event.preventDefault();
      attempt(importLoggerFile);
    } else editor.edit(SOURCES[chosen], (document) => withWeatherSource(document, chosen), { path: CLIMATE_PATH });
  }
</script>

{#snippet row(field: Field)}
  <FieldRow {field} compact placeholder={field.key === 'startDate' ? 'yyyy-mm-dd' : undefined} />
{/snippet}

<div class="card scrolls" tabindex="-1" data-path={pathKey(CLIMATE_PATH)} onfocusout={() => editor.endGesture()}>
  <FieldGroup title="Weather" fields={[]}>
    <div class="row" role="radiogroup" aria-label="Where the temperature comes from">
      {#each Object.keys(SOURCES) as WeatherSource[] as one (one)}
        <label>
          <input type="radio" name={id} checked={one === source} onclick={(event) => choose(event, one)} />{SOURCES[
            one
          ]}
        </label>
      {/each}
    </div>
    {#if source !== 'file' || isFaulted(TEMPERATURE)}
      {@render row(source === 'seasons' ? { ...TEMPERATURE, label: 'Mean temperature' } : TEMPERATURE)}
    {/if}
    <DailyList key="temperatures" numbers={climate?.temperatures} {lastDay} />
    <DailyList key="wetness" numbers={climate?.wetness} {lastDay} />
    {#if source === 'file' || isGiven(ORIGIN)}{@render row(ORIGIN)}{/if}
    {#if SEASONS.some(isGiven)}
      {#each SEASONS as field (field.key)}{@render row(field)}{/each}
    {/if}
  </FieldGroup>
  <FieldGroup title="Warming" fields={fields('warming', 'warmingPerYear')} {row} />
  <FieldGroup title="Days" fields={fields('runDays', 'startDate')} {row} />
  {#if showsChemostat}<FieldGroup title="Renewal of fungus (chemostat)" fields={[CHEMOSTAT]} {row} />{/if}
</div>

<style>
  .card {
    flex: none;
    width: clamp(300px, 25vw, 400px);
    padding: 12px 14px 6px;
    outline: none;
  }
  .row {
    justify-content: space-between;
    margin: 4px 0 2px;
    font-size: 13px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
  }
  input {
    margin: 0;
  }
</style>
