<!-- Chooses a response, and whatever else that response needs to know. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { ANY } from '../../../analysis/experiments/grouping.ts';
  import type { ResponseDefinition } from '../../../analysis/experiments/response-definition.ts';
  import { commonResponses, type Response, responsesOffered } from '../../../analysis/experiments/responses.ts';
  import Choice from '../../shared/Choice.svelte';
  import CountingChoices from '../../shared/CountingChoices.svelte';
  import CelsiusField from '../../shared/fields/CelsiusField.svelte';
  import WholeNumberField from '../../shared/fields/WholeNumberField.svelte';
  import { view } from '../view.svelte.ts';

  const { response }: { response: Response } = $props();

  const MORE = 'more';
  let showsAll = $state(false);

  const plot = $derived(view.plot);
  const { asks, query } = $derived(response);
  const { outline, days, period, event, celsius, species: chosen = ANY, prey = ANY } = $derived(response.setting);
  const species = $derived(outline.species.map((label, value) => ({ label, value })));

  async function choose(list: HTMLSelectElement): Promise<void> {
    if (list.value !== MORE) return void (plot.measure = list.value);
    showsAll = true;
    await tick();
    list.value = query.id;
    if (navigator.userActivation.isActive) list.showPicker();
  }

  function setDay(end: 'from' | 'to', day: number): void {
    plot.days =
      end === 'from' ? { from: day, to: Math.max(day, days.to) } : { from: Math.min(day, days.from), to: day };
  }
</script>

{#snippet options(responses: ResponseDefinition[])}
  {#each responses as { id, name, needs } (id)}
    {@const lacking = needs?.(outline)}
    <option value={id} disabled={lacking !== undefined}>{name}{lacking && ` (needs ${lacking})`}</option>
  {/each}
{/snippet}

<label class="muted small">
  Show
  <select value={query.id} onchange={({ currentTarget }) => choose(currentTarget)}>
    {#if showsAll}
      {#each Map.groupBy(responsesOffered(outline), ({ group }) => group) as [group, members] (group)}
        <optgroup label={group}>{@render options(members)}</optgroup>
      {/each}
    {:else}
      {@render options(commonResponses(outline, query.id))}
      <option value={MORE}>More…</option>
    {/if}
  </select>
</label>
{#if asks.includes('hunter and prey')}
  <Choice
    label="Predator"
    options={species.filter(({ value }) => outline.hunts[value])}
    bind:value={() => chosen, (index) => (plot.species = index)}
  />
  <Choice
    label="Prey"
    options={[{ value: ANY, label: 'all' }, ...species]}
    bind:value={() => prey, (index) => (plot.prey = index)}
  />
{:else if asks.includes('species') || asks.includes('one species')}
  <Choice
    label="Species"
    options={asks.includes('species') ? [{ value: ANY, label: 'all' }, ...species] : species}
    bind:value={() => chosen, (index) => (plot.species = index)}
  />
{/if}
{#if asks.includes('counting')}<CountingChoices />{/if}
{#if asks.includes('window')}
  <Choice
    label="Over"
    options={[
      { value: 'whole', label: 'the whole run' },
      { value: 'end', label: 'its last tenth' },
    ]}
    bind:value={plot.window}
  />
{/if}
{#if asks.includes('period')}
  <Choice
    label="When"
    bare
    options={[
      { value: 'last day' as const, label: 'On the last day' },
      { value: 'days' as const, label: 'Over some days' },
    ]}
    bind:value={() => period, (wanted) => (plot.period = wanted)}
  />
{/if}
{#if period === 'days'}
  <span class="muted small">
    Days
    <WholeNumberField
      label="First day"
      value={days.from}
      min={0}
      max={outline.lastDay}
      onchange={(day) => setDay('from', day)}
    />
    to
    <WholeNumberField
      label="Last day"
      value={days.to}
      min={0}
      max={outline.lastDay}
      onchange={(day) => setDay('to', day)}
    />
  </span>
{/if}
{#if asks.includes('celsius')}
  <div class="muted small">
    <CelsiusField label="Temperature of the common garden" {celsius} onchange={(typed) => (plot.celsius = typed)}>
      {#snippet before()}Reared at{/snippet}
    </CelsiusField>
  </div>
{/if}
{#if event}
  {#if outline.events.length > 1}
    <Choice
      label="Event"
      options={outline.events.map(({ name }) => ({ value: name, label: name }))}
      bind:value={() => event.name, (name) => (plot.event = name)}
    />
  {/if}
  <Choice
    label="Plot"
    options={[
      { value: true, label: 'by day' },
      { value: false, label: 'means' },
    ]}
    bind:value={plot.byDay}
  />
{/if}

<style>
  select {
    max-width: 220px;
    min-height: 26px;
    margin-left: 3px;
    padding-block: 1px;
    color: var(--text);
  }
  :is(span, div) :global(input) {
    min-height: 26px;
    padding-block: 1px;
    color: var(--text);
  }
  div > :global(div) {
    margin-bottom: 0;
  }
</style>
