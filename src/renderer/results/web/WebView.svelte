<script lang="ts">
  import { api } from '../../state/api.svelte.ts';
  import Answered from '../../shared/Answered.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { describeDays, type RunResults } from '../run-results.ts';
  import TimeWindow from '../TimeWindow.svelte';
  import { view } from '../view.svelte.ts';
  import { communityOf } from './web-figures.ts';
  import WebExplorer from './WebExplorer.svelte';

  const { run }: { run: RunResults } = $props();

  const wholeRun = new Query(
    () => run,
    ({ id }) => api.results.web(id),
  );
  const part = new Query(
    () => (view.window ? { run, days: { ...view.window } } : undefined),
    ({ run, days }) => api.results.web(run.id, days),
  );
  const shown = $derived(view.window && (part.current || part.error) ? part : wholeRun);
  const dayCount = ({ from, to }: { from: number; to: number }): number => to - from + 1;
  const whole = $derived(
    shown === part && part.answer && wholeRun.answer
      ? { community: communityOf(run, wholeRun.answer), share: dayCount(part.answer) / dayCount(wholeRun.answer) }
      : undefined,
  );
</script>

<Answered query={shown as typeof part}>
  {#snippet children(web)}
    <WebExplorer
      community={communityOf(run, web)}
      {whole}
      source={run.name}
      subtitle={describeDays(web)}
      bind:selected={view.species}
    />
    <TimeWindow lastDay={run.lastDay} />
  {/snippet}
</Answered>
