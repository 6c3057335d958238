<!-- Two runs' webs on the same scales, and what differs between them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { isOneSided, linkDifferences, perDay } from '../../../analysis/webs/community.ts';
  import { METRICS } from '../../../analysis/webs/metric-definitions.ts';
  import { findRenames, parameterDifferences } from '../../../analysis/parameters/differences.ts';
  import { partingDay } from '../../../analysis/runs/parting.ts';
  import { api } from '../../state/api.svelte.ts';
  import Figure from '../../figures/Figure.svelte';
  import FoodWeb from '../../figures/webs/FoodWeb.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { formatNumber, plural } from '../../../analysis/format.ts';
  import Answered from '../../shared/Answered.svelte';
  import { followRun } from '../followed-run.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { describeDays, type RunResults } from '../run-results.ts';
  import { view } from '../view.svelte.ts';
  import {
    communityOf,
    greatestIn,
    LINK_MEASURES,
    linkTable,
    thresholdOf,
    webCaption,
    webExports,
    webGraph,
  } from '../web/web-figures.ts';
  import DifferenceWeb from '../web/in-time/DifferenceWeb.svelte';
  import WebControls from '../web/WebControls.svelte';
  import CurvePair from './CurvePair.svelte';
  import DifferenceTable from './DifferenceTable.svelte';
  import PartingSummary from './PartingSummary.svelte';

  interface Props {
    first: RunResults;
    secondId: string;
    /** The second run is the control of the first, which is a branch. */
    isControl: boolean;
    shown: NonNullable<typeof view.compared>;
  }
  const { first, secondId, isControl, shown }: Props = $props();

  const second = untrack(() => followRun(secondId));
  const firstId = $derived(first.id);
  const studies = $derived([first.study, second.results?.study]);
  const parting = $derived(studies[0] && studies[1] && partingDay(studies[0], studies[1]));
  const eventCounts = $derived(studies.map((study) => study?.events?.length ?? 0));
  /** Differences are B minus A, so the run without the events must be A. */
  const isSecondA = $derived(isControl || (parting !== undefined && eventCounts[1] < eventCounts[0]));
  const inOrder = <Item,>(items: Item[]): Item[] => (isSecondA ? items.toReversed() : items);
  const ids = $derived(inOrder([firstId, secondId]));
  const pair = $derived(second.results && inOrder([first, second.results]));
  const isParted = $derived(pair?.every(({ lastDay }) => lastDay >= (parting ?? 0)));

  const parameters = new Query(
    () => ids,
    async (ids) => {
      const [a, b] = await Promise.all(ids.map((id) => api.runs.parameters(id)));
      const renames = findRenames(a, b);
      return { renames, differences: parameterDifferences(a, b, renames) };
    },
  );
  const webs = new Query(
    () => (pair ? { pair, from: parting ?? 1, sharedOnly: view.sharedDaysOnly } : undefined),
    ({ pair, from, sharedOnly }) => {
      const lastShared = Math.min(...pair.map(({ lastDay }) => lastDay));
      return Promise.all(
        pair.map(async (run) => {
          const web = await api.results.web(run.id, {
            from,
            to: Math.max(from, sharedOnly ? lastShared : run.lastDay),
          });
          return { run, web, community: communityOf(run, web) };
        }),
      );
    },
  );

  const graphs = $derived(webs.answer?.map(({ community }) => webGraph(community, view)) ?? []);
  const scaleTo = $derived(greatestIn(...graphs));
  const threshold = $derived(thresholdOf(view.strictness, ...graphs));

  /** By its name in A, since the two runs may number their species differently. */
  const isolated = $state<Record<'selected' | 'hovered', string | null>>({ selected: null, hovered: null });
  function nameOf(run: RunResults, node?: number | null): string | null {
    const name = run.nodes[node ?? -1]?.name;
    return (run.id === ids[1] ? parameters.answer?.renames.get(name) : undefined) ?? name ?? null;
  }
  const nodeOf = (run: RunResults, name: string | null): number | null =>
    run.nodes.find(({ id }) => nameOf(run, id) === name)?.id ?? null;
  const describeName = ([a, b]: (string | null)[]): string =>
    a && b ? 'Taken to be the same, renamed' : `In ${a ? 'A' : 'B'} alone`;
  const describeOwners = (owners: string[]): string =>
    owners.length > 3 ? `${owners.length} species: ` : owners.length > 0 ? `${owners.join(', ')}: ` : '';
</script>

{#if second.error || second.results === null}
  <EmptyState title="That run cannot be compared" message={second.error ?? 'It has no results yet.'} />
{:else}
  {#if pair && parting}<PartingSummary {pair} from={parting} control={isSecondA ? second.info : undefined} />{/if}
  <Answered query={webs}>
    {#snippet children(sides)}
      {@const links = linkDifferences(
        sides[0].community,
        sides[1].community,
        view.linkMeasure,
        parameters.answer?.renames,
      )}
      {@const onlyIn = (side: number): number => links.filter((link) => isOneSided(link) && link.amounts[side]).length}
      {@const names = sides.map(({ run }) => run.name)}
      {#if shown === 'populations' || shown === 'traits'}
        <div class="one" class:short={parting}>
          <CurvePair
            pair={sides.map(({ run }) => run)}
            renames={parameters.answer?.renames}
            ofTraits={shown === 'traits'}
          />
        </div>
      {:else if !isParted}
        <EmptyState title="No webs to compare yet" message="Both runs must reach the day on which they part." />
      {:else if shown === 'difference'}
        {@const [a, b] = sides.map(({ community, web }) => perDay(community, web.to - web.from + 1))}
        <div class="one" class:short={parting}>
          <DifferenceWeb first={a} second={b} renames={parameters.answer?.renames} source={names.join(' and ')} />
        </div>
      {:else}
        <WebControls {graphs} {threshold} />
        <div class="webs">
          {#each sides as { run, web, community }, side (side)}
            <Figure
              title="{'AB'[side]}: {run.name}"
              subtitle={webCaption(describeDays(web), graphs[side], threshold)}
              table={() => linkTable(community)}
              exports={webExports(community, view.linkMeasure)}
            >
              <FoodWeb
                graph={{ ...graphs[side], scaleTo }}
                arrangement={view.arrangement}
                {threshold}
                bind:selected={() => nodeOf(run, isolated.selected), (node) => (isolated.selected = nameOf(run, node))}
                bind:hovered={() => nodeOf(run, isolated.hovered), (node) => (isolated.hovered = nameOf(run, node))}
              />
            </Figure>
          {/each}
        </div>
      {/if}
      <div class="differences">
        <Answered query={parameters}>
          {#snippet children({ differences })}
            <DifferenceTable
              {names}
              title="Parameters"
              summary={differences.length > 0 ? plural(differences.length, 'difference') : 'Both runs used the same.'}
              heading="Parameter"
              rows={differences.map(({ label, unit, key, owners, values }) => ({
                label:
                  key === 'name' ? describeName(values) : `${describeOwners(owners)}${label}${unit && ` (${unit})`}`,
                detail: key,
                values: values.map((value) => value ?? '–'),
              }))}
            />
          {/snippet}
        </Answered>
        {#if isParted}<DifferenceTable
            {names}
            title="Links"
            summary={links.length > 0
              ? `${onlyIn(0)} used in A alone, and ${onlyIn(1)} in B alone.`
              : 'The same in both runs.'}
            heading={`Prey → predator, ${LINK_MEASURES[view.linkMeasure].unit}`}
            rows={links
              .filter(({ resource, consumer }) => [null, resource, consumer].includes(isolated.selected))
              .map(({ resource, consumer, amounts }) => ({
                label: `${resource} → ${consumer}`,
                values: amounts.map((amount) => (amount === null ? 'not in diet' : formatNumber(amount))),
                exact: amounts,
              }))}
          />
          <DifferenceTable
            {names}
            title="Metrics"
            summary="For {[...new Set(sides.map(({ web }) => describeDays(web)))].join(' and ')}."
            heading="Metric"
            rows={METRICS.map(({ key, label }) => ({
              label,
              values: sides.map(({ web }) => formatNumber(web.metrics[key], 4)),
              exact: sides.map(({ web }) => web.metrics[key]),
            }))}
          />{/if}
      </div>
    {/snippet}
  </Answered>
{/if}

<style>
  .webs,
  .differences {
    display: grid;
    flex: none;
    gap: 10px;
  }
  .one {
    display: flex;
    flex: 0 0 max(460px, 100vh - 260px);
    flex-direction: column;
    gap: 10px;
  }
  .short {
    flex-basis: max(400px, 100vh - 320px);
  }
  .webs {
    grid-template: max(390px, 100vh - 330px) / repeat(2, minmax(0, 1fr));
  }
  .differences {
    grid-template-columns: minmax(0, 3fr) repeat(2, minmax(0, 2fr));
    padding-bottom: 20px;
  }
</style>
