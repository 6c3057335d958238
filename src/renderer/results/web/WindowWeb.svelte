<!-- The web of one window of days. -->
<script lang="ts">
  import { TRAITS } from '../../../params/index.ts';
  import { api } from '../../state/api.svelte.ts';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { describeDays, type RunResults } from '../run-results.ts';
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

  const colors = $derived([
    { value: null, label: 'Colour: the prey’s' },
    ...run.traits.map((key) => ({ value: key, label: `Push on ${TRAITS[key].label.toLowerCase()}` })),
  ]);
  const pushed = $derived(run.traits.find((trait) => trait === view.pushed) ?? null);
  const pushes = new Query(
    () => (pushed && shown.answer ? { trait: pushed, from: shown.answer.from, to: shown.answer.to } : undefined),
    async ({ trait, ...days }) => {
      const answer = await api.results.linkPushes(run.id, trait, days);
      return answer && { ...answer, trait };
    },
  );
</script>

<Answered query={shown as typeof part}>
  {#snippet children(web)}
    <WebExplorer
      community={communityOf(run, web)}
      {whole}
      source={run.name}
      subtitle={describeDays(web)}
      {run}
      pushes={(pushed && pushes.answer) || undefined}
      bind:selected={view.species}
    >
      <span class="colors">
        <Choice
          label="Arrow colour"
          bare
          options={colors}
          bind:value={() => pushed, (trait) => (view.pushed = trait)}
        />
      </span>
    </WebExplorer>
    {#if pushed && (pushes.error || pushes.answer === null)}
      <p class="small" role="status">
        {pushes.error ??
          'No pushes are recorded for these days. A run writes them every few days, and a run from an early version has none.'}
      </p>
    {/if}
  {/snippet}
</Answered>

<style>
  .colors :global(select) {
    max-width: 160px;
  }
</style>
