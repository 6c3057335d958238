<!-- Every link of one species, in figures. -->
<script lang="ts">
  import { isGrazing, type Community } from '../../../analysis/webs/community.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { formatCount, formatNumber, formatPercent } from '../../../analysis/format.ts';
  import Swatch from '../../shared/Swatch.svelte';
  import { killRateOf, sidesOf } from '../../../analysis/webs/species-links.ts';
  import { colorsOf } from './web-figures.ts';
  import type { LinkMeasure } from '../../../analysis/webs/web.ts';

  interface Props extends Answerable {
    community: Community;
    node: number;
    measure: LinkMeasure;
  }
  const { community, node, measure, done }: Props = $props();

  const colors = $derived(colorsOf(community));
  const isRun = $derived(community.measures.includes('encounters'));
</script>

<Dialog title="{community.members[node].name} in {community.title}" width={860} onclose={done} onsubmit={done}>
  <!-- It scrolls, so the keyboard must be able to reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="sides small" tabindex="0" role="group" aria-label="Links">
    {#each sidesOf(community, node, measure) as { title, partners } (title)}
      <table>
        <thead>
          <tr>
            <th>{title}</th><th>Kills</th>
            {#if isRun}<th>Encounters</th><th>Kill rate</th><th>Eaten, mg</th>{/if}
          </tr>
        </thead>
        <tbody>
          {#each partners as { id, name, link } (id)}
            {@const grazing = isGrazing(community, link)}
            <tr>
              <td><Swatch member={{ role: community.members[id].kind, color: colors[id] }} /> {name}</td>
              <td>{formatCount(grazing && isRun ? null : link.kills)}</td>
              {#if isRun}
                <td>{formatCount(grazing ? null : link.encounters)}</td>
                <td>{formatPercent(killRateOf([link]), 1)}</td>
                <td>{formatNumber(link.biomass)}</td>
              {/if}
            </tr>
          {:else}
            <tr><td class="muted">nothing</td></tr>
          {/each}
        </tbody>
      </table>
    {/each}
  </div>
  {#snippet actions()}<button type="submit">Close</button>{/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 32px;
    max-height: 70vh;
    overflow-y: auto;
  }
  th,
  td {
    padding: 2px 0 2px 10px;
    border-bottom: 1px solid var(--line);
    text-align: right;
    white-space: nowrap;
  }
  tr > :first-child {
    padding-left: 0;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
