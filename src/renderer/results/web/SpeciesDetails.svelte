<!-- The isolated species' diet and predators, or with none a word on the whole web. -->
<script lang="ts">
  import { isGrazing, type Community } from '../../../analysis/community.ts';
  import { sum } from '../../../analysis/statistics.ts';
  import type { LinkMeasure, LinkTotals } from '../../../analysis/web.ts';
  import type { WebGraph } from '../../figures/web-graph.ts';
  import { formatCount, formatNumber, formatPercent, plural } from '../../shared/format.ts';

  interface Props {
    community: Community;
    graph: WebGraph;
    measure: LinkMeasure;
    node: number | null;
  }
  const { community, graph, measure, node }: Props = $props();

  const isRun = $derived(community.measures.includes('encounters'));
  const total = (links: LinkTotals[], of: LinkMeasure): number => sum(links.map((link) => link[of]));
  const killRate = (links: LinkTotals[]): string =>
    formatPercent(total(links, 'kills') / total(links, 'encounters'), 1);

  const sides = $derived(
    (
      [
        { title: 'Eats', own: 'consumer', other: 'resource', outcome: 'kills in' },
        { title: 'Eaten by', own: 'resource', other: 'consumer', outcome: 'dies in' },
      ] as const
    ).map((side) => {
      const links = community.links.filter((link) => link[side.own] === node);
      // Grazing has no kills, so a side that includes it is shared out by biomass.
      const by = links.some((link) => isGrazing(community, link)) ? 'biomass' : measure;
      return { ...side, by, links: links.sort((a, b) => b[by] - a[by]) };
    }),
  );
  const hunts = $derived(community.links.filter((link) => link.kills > 0));
  const extinctCount = $derived(community.members.filter(({ extinct }) => extinct).length);
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="card small" aria-label="Species details" tabindex="0">
  {#if node === null || !community.members[node]}
    <h3>
      {hunts.length > 0
        ? `${plural(total(hunts, 'kills'), 'kill')} along ${plural(hunts.length, 'link')}`
        : 'No animal was killed'}
    </h3>
    {#if isRun}
      <p>
        {plural(total(community.links, 'encounters'), 'encounter')}{hunts.length > 0
          ? `, ${killRate(community.links)} of them fatal`
          : ''}. {extinctCount > 0 ? `${extinctCount} species extinct.` : ''}
      </p>
    {/if}
    <p class="muted">Point at a species to isolate it, and click to keep it. Drag to move or pan; scroll to zoom.</p>
  {:else}
    {@const { name, kind, extinct, abundance, biomass } = community.members[node]}
    <div class="name">
      <h3>{name}</h3>
      <span class="muted">
        {extinct ? 'extinct' : ''}
        {kind}{#if abundance !== undefined}, mean {formatNumber(abundance)} animals{/if}{#if biomass !== undefined}, {formatNumber(
            biomass,
          )} mg{/if}
      </span>
    </div>
    {#each sides as { title, other, outcome, by, links } (title)}
      {@const all = total(links, by)}
      <div class="side">
        <span>{title} {all > 0 ? `${links.filter((link) => link[by] > 0).length} species` : 'nothing'}</span>
        {#if total(links, 'encounters') > 0}<span class="muted">{outcome} {killRate(links)} of encounters</span>{/if}
      </div>
      {#if all > 0}
        <div class="shares" aria-hidden="true">
          {#each links as link (link[other])}
            <span
              style:flex-grow={link[by] / all}
              style:background={graph.nodes[link[other]].color}
              title="{graph.nodes[link[other]].name}: {formatPercent(link[by] / all)} of {by}"
            ></span>
          {/each}
        </div>
      {/if}
    {/each}
    {#each sides.filter(({ links }) => links.length > 0) as { title, other, links } (title)}
      <table>
        <thead>
          <tr>
            <th>{title}</th><th>Kills</th>
            {#if isRun}<th>Encounters</th><th>Kill rate</th><th>mg</th>{/if}
          </tr>
        </thead>
        <tbody>
          {#each links as link (link[other])}
            {@const grazing = isGrazing(community, link)}
            <tr>
              <td>
                <span class="dot" style:background={graph.nodes[link[other]].color}></span>{graph.nodes[link[other]]
                  .name}
              </td>
              <td>{formatCount(grazing ? null : link.kills)}</td>
              {#if isRun}
                <td>{formatCount(grazing ? null : link.encounters)}</td>
                <td>{killRate([link])}</td>
                <td>{formatNumber(link.biomass)}</td>
              {/if}
            </tr>
          {/each}
        </tbody>
      </table>
    {/each}
  {/if}
</section>

<style>
  section {
    padding: 8px 12px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  p {
    margin-top: 2px;
  }
  .name,
  .side {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    column-gap: 8px;
  }
  .side {
    margin-top: 4px;
  }
  .shares {
    display: flex;
    height: 10px;
    overflow: hidden;
    border-radius: 3px;
  }
  .shares span {
    box-shadow: inset -1px 0 var(--surface);
  }
  table {
    width: 100%;
    margin-top: 8px;
  }
  th,
  td {
    padding: 1px 0 1px 6px;
    font-size: 11px;
    text-align: right;
    white-space: nowrap;
  }
  tr > :first-child {
    padding-left: 0;
    text-align: left;
    white-space: normal;
  }
  .dot {
    display: inline-block;
    width: 7px;
    height: 7px;
    margin-right: 5px;
    border-radius: 50%;
  }
</style>
