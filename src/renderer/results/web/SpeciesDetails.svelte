<!-- The isolated species' diet and predators, or with none a word on the whole web. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isGrazing, type Community } from '../../../analysis/webs/community.ts';
  import type { LinkMeasure } from '../../../analysis/webs/web.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import { formatNumber, formatPercent, plural } from '../../../analysis/format.ts';
  import LinksDialog from './LinksDialog.svelte';
  import { describeLinks, killRateOf, sidesOf, totalOf } from '../../../analysis/webs/species-links.ts';
  import { colorsOf } from './web-figures.ts';

  interface Props {
    community: Community;
    measure: LinkMeasure;
    node: number | null;
    /** Buttons beside a species' name. */
    children?: Snippet;
  }
  const { community, measure, node, children }: Props = $props();

  const showDialog = useDialogs();
  const colors = $derived(colorsOf(community));
  const hunts = $derived(community.links.filter((link) => link.kills > 0 && !isGrazing(community, link)));

  const overview = $derived.by(() => {
    const { links, members, measures } = community;
    if (!measures.includes('encounters')) return '';
    const fatal = hunts.length > 0 ? `, ${formatPercent(killRateOf(links), 1)} fatal` : '';
    const extinct = members.filter(({ extinct }) => extinct).length;
    return `${plural(totalOf(links, 'encounters'), 'encounter')}${fatal}.${extinct > 0 ? ` ${extinct} species extinct.` : ''}`;
  });

  function describe(node: number): string {
    const { extinct, abundance, biomass } = community.members[node];
    const means = [
      abundance === undefined ? '' : `${formatNumber(abundance)} animals`,
      biomass === undefined ? '' : `${formatNumber(biomass)} mg`,
    ].filter(Boolean);
    return `${extinct ? 'extinct; ' : ''}${means.length > 0 ? `mean ${means.join(', ')}` : ''}`;
  }
</script>

<section class="card small" aria-label="Species details">
  {#if node === null || !community.members[node]}
    <h3>
      {hunts.length > 0
        ? `${plural(totalOf(hunts, 'kills'), 'kill')} along ${plural(hunts.length, 'link')} among animals`
        : 'No animal was killed'}
    </h3>
    <p>{overview}</p>
    {#if overview}<p>{describeLinks(community)}</p>{/if}
    <p class="muted">Point at a species to see only its links. Click a species or a link for details.</p>
  {:else}
    <div class="line">
      <h3 class="cut">{community.members[node].name}</h3>
      <span class="cut rest muted" title={describe(node)}>{describe(node)}</span>
      {@render children?.()}
      <button class="quiet" onclick={() => showDialog(LinksDialog, { community, node, measure })}>All links…</button>
    </div>
    {#each sidesOf(community, node, measure) as { title, sharedBy, partners, killRate } (title)}
      {@const eaten = partners.filter(({ share }) => share > 0)}
      {@const text = eaten
        .slice(0, 6)
        .map(({ name, share }) => `${name} ${formatPercent(share)}`)
        .join(', ')}
      <div>
        <p class="cut" title="Shares of {sharedBy}: {text}"><strong>{title}</strong> {text || 'nothing'}</p>
        <div class="line">
          <div class="shares rest" aria-hidden="true">
            {#each eaten as { id, name, share } (id)}
              <span
                style:flex-grow={share}
                style:background={colors[id]}
                title="{name}: {formatPercent(share)} of {sharedBy}"
              ></span>
            {/each}
          </div>
          {#if killRate !== null}
            <span class="rate muted">
              {title === 'Eats' ? 'kills' : 'dies'} in {formatPercent(killRate)} of encounters
            </span>
          {/if}
        </div>
      </div>
    {/each}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 2px;
    padding: 4px 12px;
    overflow: hidden;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 17px;
  }
  .cut {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .rest {
    flex: 1;
  }
  strong {
    font-weight: 600;
  }
  .line :global(button) {
    flex: none;
    min-height: 24px;
    margin-right: -6px;
    padding: 0 6px;
    color: var(--accent);
  }
  .shares {
    display: flex;
    height: 9px;
    overflow: hidden;
    border-radius: 3px;
  }
  .shares span {
    box-shadow: inset -1px 0 var(--surface);
  }
  .rate {
    min-width: 152px;
    text-align: right;
  }
</style>
