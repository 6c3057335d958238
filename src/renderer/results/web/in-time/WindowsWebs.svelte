<!-- Some windows of a run, side by side or as the difference of two. -->
<script lang="ts">
  import { perDay } from '../../../../analysis/webs/community.ts';
  import { api } from '../../../state/api.svelte.ts';
  import Answered from '../../../shared/Answered.svelte';
  import EmptyState from '../../../shared/EmptyState.svelte';
  import { Query } from '../../../shared/query.svelte.ts';
  import { describeDays, type RunResults } from '../../run-results.ts';
  import { communityOf } from '../web-figures.ts';
  import DifferenceWeb from './DifferenceWeb.svelte';
  import WebPanels from './WebPanels.svelte';
  import type { NamedWindow } from './windows.ts';

  const { run, windows, isDifference }: { run: RunResults; windows: NamedWindow[]; isDifference: boolean } = $props();

  const query = new Query(
    () => ({ run, windows, isDifference }),
    ({ run, windows }) =>
      Promise.all(
        windows.map(async ({ name, from, to }) => ({
          ...perDay(communityOf(run, await api.results.web(run.id, { from, to })), to - from + 1),
          title: `${name ? `${name}: ` : ''}${describeDays({ from, to })}`,
        })),
      ),
  );
</script>

<Answered {query}>
  {#snippet children(communities, { isDifference })}
    {#if communities.length === 0}
      <EmptyState title="The run is too short to cut into windows" />
    {:else if isDifference}
      <DifferenceWeb first={communities[0]} second={communities[1]} source={run.name} />
    {:else}
      <WebPanels title="The web in time" {communities} source={run.name} />
    {/if}
  {/snippet}
</Answered>
