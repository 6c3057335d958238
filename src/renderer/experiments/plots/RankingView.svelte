<!-- The factors of a screening, by how much they move a response. -->
<script lang="ts">
  import type { ExperimentOutline, Ranking } from '../../../workbench/api/types.ts';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import { formatCount, plural } from '../../../analysis/format.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { missingValuesInWords } from '../../../analysis/experiments/effect-table.ts';
  import type { Response } from '../../../analysis/experiments/responses.ts';
  import RankingPlot from './RankingPlot.svelte';

  const { outline, response, done }: { outline: ExperimentOutline; response: Response; done: number } = $props();

  const query = new Query(
    () => ({ ...response, done }),
    (asked) => api.experiments.ranking(outline.name, asked.query),
  );
  const stepsIn = ({ factors }: Ranking): number => factors.reduce((total, { steps }) => total + steps, 0);
</script>

<Answered {query}>
  {#snippet children(ranking, { label })}
    <Figure title="Which parameters matter" subtitle={label} source={outline.name}>
      <RankingPlot factors={outline.factors} {ranking} />
    </Figure>
    <p class="muted small">
      μ* is the mean size of the change that a factor’s whole range makes. Whiskers are 95% intervals over the
      trajectories.
      {#if ranking.noiseFloor !== null}
        In the shaded area, a factor does no more than a change of seed.
      {:else}This design has no noise factor, so it cannot say what chance alone would give.{/if}
      {formatCount(stepsIn(ranking))} of {plural(ranking.steps, 'step')} have a value.
      <b>{missingValuesInWords(ranking).join(' ')}</b>
      {#if ranking.failedSteps > 0}<b>Failed runs have dropped {plural(ranking.failedSteps, 'step')}.</b>{/if}
    </p>
  {/snippet}
</Answered>
