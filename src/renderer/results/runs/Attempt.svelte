<!-- Three cells of a run's row: what changed from the run before, who survived, and its populations in small. -->
<script lang="ts">
  import { max } from 'd3-array';
  import { type ParameterDifference, parameterDifferences } from '../../../analysis/parameters/differences.ts';
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { runResults } from '../run-results.ts';

  const { info, before }: { info: RunInfo; before?: RunInfo } = $props();

  const [WIDTH, HEIGHT, POINTS, MOST_NAMED] = [120, 34, 60, 2];
  /** Nothing is read for a row until it is scrolled to. */
  let isSeen = $state(false);
  function watch(cell: Element): () => void {
    const observer = new IntersectionObserver((entries) => (isSeen ||= entries.some((one) => one.isIntersecting)));
    observer.observe(cell);
    return () => observer.disconnect();
  }

  const pair = $derived(isSeen && info.record && before?.record ? `${before.id}\n${info.id}` : undefined);
  const changes = new Query(
    () => pair,
    async (ids) => {
      const [then, now] = await Promise.all(ids.split('\n').map((id) => api.runs.parameters(id)));
      return parameterDifferences(then, now).filter(({ key }) => key !== 'simulation.seed');
    },
  );
  const stamp = $derived(isSeen ? info.record?.summary?.days : undefined);
  const course = new Query(
    () => stamp,
    async () => {
      const [outline, { days, series }] = await Promise.all([
        api.results.outline(info.id),
        api.results.census(info.id, 'population', POINTS),
      ]);
      const { animals } = runResults(info.id, info.name, outline!);
      const top = Math.log1p(max(animals, ({ id }) => max(series[id])) || 1);
      const pointOf = (count: number, at: number): string =>
        `${(WIDTH * days[at]) / (days.at(-1) || 1)},${HEIGHT - 1 - ((HEIGHT - 2) * Math.log1p(count)) / top}`;
      return animals.map(({ id, color }) => ({ color, points: Array.from(series[id], pointOf).join(' ') }));
    },
  );

  const species = $derived(info.record?.summary?.species ?? []);
  const lost = $derived(species.filter(({ population }) => population === 0).map(({ name }) => name));

  function describe({ owners, key, label, values: [then, now] }: ParameterDifference): string {
    if (key === 'name') return then && now ? `${then} renamed ${now}` : now ? `${now} added` : `${then} deleted`;
    const whose = owners.length > 1 ? `${owners.length} species: ` : owners.length > 0 ? `${owners[0]}: ` : '';
    return `${whose}${label} ${then ?? 'none'} → ${now ?? 'none'}`;
  }
</script>

<td class="changes small" {@attach watch} title={changes.answer?.slice(0, 30).map(describe).join('\n')}>
  {#if !before}
    <span class="muted">The first run</span>
  {:else if changes.answer?.length === 0}
    <span class="muted">{info.record?.seed === before.record?.seed ? 'Nothing' : 'The seed alone'}</span>
  {:else if changes.answer}
    {#each changes.answer.slice(0, MOST_NAMED) as change, index (index)}<p>{describe(change)}</p>{/each}
    {#if changes.answer.length > MOST_NAMED}<p class="muted">and {changes.answer.length - MOST_NAMED} more</p>{/if}
  {/if}
</td>
<td class="alive">
  {#if species.length > 0}{species.length - lost.length} of {species.length}{/if}
  {#if lost.length > 0}<p class="muted small" title={lost.join(', ')}>not {lost.join(', ')}</p>{/if}
</td>
<td>
  <svg width={WIDTH} height={HEIGHT} role="img" aria-label="Populations of {info.name}, on a log scale">
    {#each course.answer ?? [] as { color, points }, index (index)}<polyline
        {points}
        stroke={color}
        fill="none"
      />{/each}
  </svg>
</td>

<style>
  td {
    padding: 4px 8px;
    white-space: nowrap;
  }
  .changes {
    width: 36%;
    max-width: 0;
  }
  .alive {
    max-width: 120px;
  }
  p {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  svg {
    display: block;
  }
</style>
