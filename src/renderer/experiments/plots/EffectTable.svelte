<script lang="ts">
  import type { Estimate } from '../../../analysis/experiments/intervals.ts';
  import type { ExperimentOutline, Measurements } from '../../../workbench/api/types.ts';
  import Choice from '../../shared/Choice.svelte';
  import { formatNumber } from '../../../analysis/format.ts';
  import TableCard from '../../shared/TableCard.svelte';
  import { view } from '../view.svelte.ts';
  import { classesAcross, effectRows, effectTable } from '../../../analysis/experiments/effect-table.ts';
  import { type Grouping, withUnit } from '../../../analysis/experiments/grouping.ts';
  import type { Response } from '../../../analysis/experiments/responses.ts';

  interface Props {
    outline: ExperimentOutline;
    grouping: Grouping;
    response: Response;
    measured: Measurements;
    control: number;
  }
  const { outline, grouping, response, measured, control }: Props = $props();

  const MOST_SHOWN = 120;
  const { across } = $derived(view.plot);
  const factor = $derived(outline.factors[across]);
  const classes = $derived(classesAcross(outline, across));
  const rows = $derived(effectRows(outline, across, grouping, response, measured, control).flat());
  const hasContrasts = $derived(classes.length > 1);
  const levelOf = (label: string): string => (factor ? withUnit(factor, label) : label);
</script>

{#snippet estimate({ mean, low, high }: Estimate, isSigned = false)}
  <td>
    <b>{isSigned && mean! > 0 ? '+' : ''}{formatNumber(mean)}</b>
    {#if low !== null}<span class="muted">{formatNumber(low)} to {formatNumber(high)}</span>{/if}
  </td>
{/snippet}

<TableCard
  title="Effects"
  source={outline.name}
  table={() => effectTable(outline, across, grouping.heading, response, rows)}
>
  {#snippet controls()}
    {#if hasContrasts}
      <Choice
        label="Control"
        options={classes.map(({ label }, value) => ({ label: levelOf(label), value }))}
        bind:value={() => control, (chosen) => (view.plot.control = chosen)}
      />
    {/if}
  {/snippet}
  <table>
    <thead>
      <tr>
        <th>{factor?.label ?? 'Treatment'}</th><th>n</th>
        {#if response.censoredAs}<th>{response.censoredAs}</th>{/if}
        <th>Mean</th>
        {#if hasContrasts}<th>Difference</th><th>Log response ratio</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, MOST_SHOWN) as { line, level, runs, censored, summary, contrast }, index (index)}
        <tr>
          <td>
            {levelOf(level.label)}{#if grouping.lines.length > 1}<span class="muted">
                {line}
              </span>{/if}
          </td>
          <td>{summary.count}</td>
          {#if response.censoredAs}<td>{censored} of {runs}</td>{/if}
          {@render estimate(summary)}
          {#if contrast}
            {@render estimate(contrast.difference, true)}
            {@render estimate(contrast.logRatio, true)}
          {:else if hasContrasts}
            <td class="muted" colspan="2">the control</td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted">
    With 95% intervals{!hasContrasts
      ? ''
      : outline.isPaired
        ? '; differences are paired by replicate'
        : '; treatments are independent'}.
    {#if rows.length > MOST_SHOWN}The CSV has all {rows.length} rows.{/if}
  </p>
</TableCard>

<style>
  td span {
    display: block;
  }
  td:not(:first-child) {
    white-space: nowrap;
  }
  p {
    margin-top: 6px;
  }
</style>
