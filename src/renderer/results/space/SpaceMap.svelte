<script lang="ts">
  import type { Snippet } from 'svelte';
  import { api } from '../../state/api.svelte.ts';
  import Figure from '../../figures/Figure.svelte';
  import GridMap from '../../figures/maps/GridMap.svelte';
  import Answered from '../../shared/Answered.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import type { RunResults } from '../run-results.ts';
  import { describeMap, loadMap, type MapRequest } from './map-figures.ts';

  interface Props extends Omit<MapRequest, 'runId'> {
    run: RunResults;
    title: string;
    controls?: Snippet;
  }
  const { run, title, kind, subject, depth, day, controls }: Props = $props();

  // Finding the peak reads many maps, so it is kept while only the day changes.
  let scale = { of: '', peak: 0 };
  const map = new Query(
    () => ({ runId: run.id, title, kind, subject, depth, day, latest: run.frames.at(-1) }),
    async (request) => {
      const of = JSON.stringify([request.subject, request.depth, request.latest]);
      if (scale.of !== of)
        scale = { of, peak: await api.results.mapPeak(request.runId, request.subject, request.depth) };
      return loadMap(request, scale.peak);
    },
  );
</script>

<Answered query={map}>
  {#snippet children(grid, request)}
    <Figure title={request.title} subtitle={describeMap(request)} source={run.name} shape={0.9} {controls}>
      <GridMap {grid} description="{request.title} from above, {describeMap(request)}" />
    </Figure>
  {/snippet}
</Answered>
