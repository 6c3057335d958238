<!-- The answer to "What if…": how each species differs after two runs have parted. -->
<script lang="ts">
  import { formatCount } from '../../../analysis/format.ts';
  import { extinctionWithin } from '../../../analysis/losses/presence.ts';
  import { describeChange, rankChanges, type SpeciesOutcome } from '../../../analysis/runs/parting.ts';
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import { attempt } from '../../shared/messages.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import type { RunResults } from '../run-results.ts';
  import { canContinue, continueRun } from '../runs/continuing.ts';
  import { view } from '../view.svelte.ts';

  /** `control` is the record of A, where A is the run without the events. */
  const { pair, from, control }: { pair: RunResults[]; from: number; control?: RunInfo } = $props();

  const MOST_NAMED = 7;
  const to = $derived(Math.min(...pair.map(({ lastDay }) => lastDay)));
  const changes = new Query(
    () => (from <= to ? { pair, from, to } : undefined),
    async ({ pair, ...days }) => {
      const webs = await Promise.all(pair.map(({ id }) => api.results.web(id, days)));
      const outcomeOf = (side: number, id: number): SpeciesOutcome => ({
        mean: webs[side].abundance[id],
        lostOn: extinctionWithin(pair[side].nodes[id], days.from, days.to),
      });
      const ranked = rankChanges(
        pair[0].animals.map(({ id, name }) => ({ name, outcomes: [outcomeOf(0, id), outcomeOf(1, id)] })),
      );
      return { ...days, ranked };
    },
  );
  const continued = $derived(control && !project.current?.readOnly && canContinue(control, pair[1].lastDay) && control);
</script>

<section class="card small" aria-label="What changed">
  <p>
    A is “{pair[0].name}” and B is “{pair[1].name}”. They are the same before day {formatCount(from)}.
    {#if from > to}
      {pair[0].lastDay === to ? 'A' : 'B'} has only reached day {formatCount(to)}, so no day can be compared.
    {:else}
      After that they also differ by chance. An experiment gives the effect with an interval.
    {/if}
    {#if continued}
      <button
        class="small"
        onclick={() => attempt(async () => (view.comparedId = await continueRun(continued, pair[1].lastDay)))}
      >
        Continue A to day {formatCount(pair[1].lastDay)}
      </button>
    {/if}
  </p>
  {#if from <= to && changes.answer}
    {@const { ranked, ...days } = changes.answer}
    <p>
      <b>Mean animals and eggs in B compared with A, days {formatCount(days.from)} to {formatCount(days.to)}:</b>
      {ranked.slice(0, MOST_NAMED).map(describeChange).join(', ') || 'no difference'}{ranked.length > MOST_NAMED
        ? `, and ${ranked.length - MOST_NAMED} more species`
        : ''}.
    </p>
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    gap: 2px;
    padding: 6px 14px;
  }
</style>
