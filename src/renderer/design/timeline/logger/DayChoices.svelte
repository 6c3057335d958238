<!-- What to do with incomplete days, long gaps and temperatures that the model does not take. -->
<script lang="ts">
  import { isoDate, lengthOf, LONGEST_QUIET_GAP } from '../../../../tables/dated/index.ts';
  import {
    daysIn,
    describeStretch,
    describeStretches,
    type WeatherChoices,
    type WeatherPlan,
  } from '../../../../params/edits/logged-weather.ts';
  import { plural } from '../../../../analysis/format.ts';

  let { plan, choices = $bindable() }: { plan: WeatherPlan; choices: WeatherChoices } = $props();
  const id = $props.id();
</script>

{#if plan.partDays.length > 0}
  {@const them = plan.partDays.length > 1 ? 'them' : 'it'}
  <fieldset class="small">
    <legend>Only part of {plan.partDays.map(isoDate).join(' and of ')} was logged</legend>
    <label><input type="radio" name="{id}-parts" value="drop" bind:group={choices.partDays} />Leave {them} out</label>
    <label>
      <input type="radio" name="{id}-parts" value="keep" bind:group={choices.partDays} />Keep {them}, with the mean of
      the hours logged
    </label>
  </fieldset>
{/if}
{#if plan.gaps.length > 0}
  <fieldset class="small">
    <legend>More than {LONGEST_QUIET_GAP} days in a row are missing: {describeStretches(plan.gaps, 2)}</legend>
    {#if plan.longest}
      <label>
        <input type="radio" name="{id}-gaps" value="longest" bind:group={choices.longGaps} />
        Use only the longest stretch, {describeStretch(plan.longest)} ({plural(lengthOf(plan.longest), 'day')})
      </label>
    {/if}
    <label>
      <input type="radio" name="{id}-gaps" value="interpolate" bind:group={choices.longGaps} />
      Fill the {plural(daysIn(plan.gaps), 'day')} along straight lines
    </label>
  </fieldset>
{/if}
{#if plan.weather?.clamped}
  <fieldset class="small">
    <legend>
      On {plural(plan.weather.clamped, 'day')} the mean is outside the model’s −20 to 60 °C
    </legend>
    <label><input type="checkbox" bind:checked={choices.clamp} />The unit is right: use the nearer limit</label>
  </fieldset>
{/if}

<style>
  fieldset {
    margin: 0 0 10px;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
    font-weight: 600;
  }
  label {
    display: flex;
    align-items: start;
    gap: 4px;
    padding-top: 4px;
  }
  input {
    margin-block: 2px;
  }
</style>
