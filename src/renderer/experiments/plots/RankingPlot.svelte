<script lang="ts">
  import { max } from 'd3-array';
  import { scaleLinear } from 'd3-scale';
  import type { FactorOutline, Ranking } from '../../../workbench/api/types.ts';
  import { drawingOf } from '../../figures/drawing.ts';
  import { offerForExport } from '../../figures/figure-content.ts';
  import { formatTick, formatValue, textWidth } from '../../figures/paint.ts';

  const { factors, ranking }: { factors: FactorOutline[]; ranking: Ranking } = $props();

  const [ROW, AXIS, VALUES] = [22, 40, 130];
  let svg: SVGSVGElement;
  let width = $state(600);

  const rows = $derived(
    factors
      .map((factor, index) => ({ ...factor, ...ranking.factors[index] }))
      .sort((a, b) => (b.muStar ?? -1) - (a.muStar ?? -1)),
  );
  const floor = $derived(ranking.noiseFloor ?? 0);
  const left = $derived(12 + (max(rows, ({ label }) => textWidth(label, 12)) ?? 0));
  const right = $derived(Math.max(left + 120, width - VALUES));
  const bottom = $derived(AXIS + ROW * rows.length);
  const x = $derived(
    scaleLinear([0, max(rows, ({ interval, muStar }) => interval?.[1] ?? muStar) || 1], [left, right]).nice(5),
  );

  offerForExport({
    drawing: () => drawingOf(svg),
    table: () => [
      ['Factor', 'Parameter', 'μ*', '95% low', '95% high', 'μ', 'σ', 'Steps', 'Trajectories'],
      ...rows.map(({ label, parameter, muStar, interval, mu, sigma, steps, trajectories }) => [
        label,
        parameter,
        muStar,
        ...(interval ?? [null, null]),
        mu,
        sigma,
        steps,
        trajectories,
      ]),
    ],
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div bind:clientWidth={width} role="group" aria-label="Ranking" tabindex="0">
  <svg
    bind:this={svg}
    width={right + VALUES}
    height={bottom + 4}
    viewBox="0 0 {right + VALUES} {bottom + 4}"
    role="img"
    aria-label="Factors by μ*: {rows
      .slice(0, 5)
      .map(({ label }) => label)
      .join(', ')}"
  >
    <g font-size="11" fill="var(--muted)" text-anchor="middle">
      <text x={(left + right) / 2} y="12" font-size="12">μ*, for the whole range</text>
      <text x={right + 70} y={AXIS - 8} text-anchor="end">μ</text>
      <text x={right + VALUES - 4} y={AXIS - 8} text-anchor="end">σ</text>
      <rect x={left} y={AXIS} width={x(floor) - left} height={bottom - AXIS} fill="var(--muted)" fill-opacity="0.15" />
      {#each x.ticks(5) as tick (tick)}
        <path d="M{x(tick)} {AXIS - 4}V{bottom}" stroke="var(--line)" />
        <text x={x(tick)} y={AXIS - 8}>{formatTick(tick)}</text>
      {/each}
    </g>
    {#each rows as { label, parameter, muStar, mu, sigma, interval }, row (parameter)}
      {@const y = AXIS + ROW * (row + 0.5)}
      <g font-size="12" fill="var(--text)" text-anchor="end">
        <text x={left - 8} y={y + 4}>{label}</text>
        <rect
          x={left}
          y={y - 6}
          width={x(muStar ?? 0) - left}
          height="12"
          fill={(muStar ?? 0) > floor ? 'var(--accent)' : 'var(--line-strong)'}
        />
        {#if interval}<path
            d="M{x(interval[0])} {y - 4}v8m0-4H{x(interval[1])}m0-4v8"
            fill="none"
            stroke="var(--text)"
          />{/if}
        <text x={right + 70} y={y + 4}>{formatValue(mu)}</text>
        <text x={right + VALUES - 4} y={y + 4}>{formatValue(sigma)}</text>
      </g>
    {/each}
  </svg>
</div>

<style>
  div {
    height: 100%;
    overflow: auto;
  }
  svg {
    display: block;
  }
</style>
