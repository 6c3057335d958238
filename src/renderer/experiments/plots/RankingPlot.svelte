<script lang="ts">
  import { cumsum, max } from 'd3-array';
  import { scaleLinear } from 'd3-scale';
  import type { FactorOutline, Ranking } from '../../../workbench/api/types.ts';
  import { thinnedTicks } from '../../figures/charts/chart-axes.ts';
  import { drawingOf } from '../../figures/drawing.ts';
  import { offerForExport } from '../../figures/figure-content.ts';
  import { formatTick, formatValue, LINE_HEIGHT, TEXT_SIZE, textWidth, wrapText } from '../../figures/paint.ts';

  const { factors, ranking }: { factors: FactorOutline[]; ranking: Ranking } = $props();

  const [ROW, AXIS, VALUES] = [22, 40, 112];
  let svg: SVGSVGElement;
  let width = $state(600);

  const rows = $derived(
    factors
      .map((factor, index) => ({ ...factor, ...ranking.factors[index] }))
      .sort((a, b) => (b.muStar ?? -1) - (a.muStar ?? -1)),
  );
  const floor = $derived(ranking.noiseFloor ?? 0);
  const widest = $derived(max(rows, ({ label }) => textWidth(label, TEXT_SIZE)) ?? 0);
  /** In a narrow picture, each factor's name stands above its bar. */
  const isStacked = $derived(width - VALUES - Math.min(widest, 0.4 * width) < 190);
  const left = $derived(isStacked ? 6 : 12 + Math.min(widest, 0.4 * width));
  const right = $derived(Math.max(left + 60, width - VALUES));
  const names = $derived(rows.map(({ label }) => wrapText(label, isStacked ? width - left : left - 11)));
  const heights = $derived(
    names.map(({ length }) => (isStacked ? ROW + LINE_HEIGHT * length : ROW + LINE_HEIGHT * (length - 1))),
  );
  const tops = $derived(cumsum([AXIS, ...heights]));
  const bottom = $derived(tops[rows.length]);
  const x = $derived(
    scaleLinear([0, max(rows, ({ interval, muStar }) => interval?.[1] ?? muStar) || 1], [left, right]).nice(5),
  );

  const ticks = $derived.by(() => {
    const all = x.ticks(5);
    return thinnedTicks(all, Math.floor((right - left) / (textWidth(formatTick(all.at(-1)!), TEXT_SIZE) + 14)));
  });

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
      <text x={right + VALUES / 2 + 4} y={AXIS - 8} text-anchor="end">μ</text>
      <text x={right + VALUES - 4} y={AXIS - 8} text-anchor="end">σ</text>
      <rect x={left} y={AXIS} width={x(floor) - left} height={bottom - AXIS} fill="var(--muted)" fill-opacity="0.15" />
      {#each ticks as tick (tick)}
        <path d="M{x(tick)} {AXIS - 4}V{bottom}" stroke="var(--line)" />
        <text x={x(tick)} y={AXIS - 8}>{formatTick(tick)}</text>
      {/each}
    </g>
    {#each rows as { parameter, muStar, mu, sigma, interval }, row (parameter)}
      {@const y = isStacked ? tops[row + 1] - ROW / 2 - 2 : tops[row] + heights[row] / 2}
      <g font-size={TEXT_SIZE} fill="var(--text)" text-anchor="end">
        {#each names[row] as line, index (index)}
          <text
            x={isStacked ? left + 2 : left - 8}
            y={tops[row] + 15 + LINE_HEIGHT * index - (isStacked ? 2 : 0)}
            text-anchor={isStacked ? 'start' : 'end'}
          >
            {line}
          </text>
        {/each}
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
        <text x={right + VALUES / 2 + 4} y={y + 4}>{formatValue(mu)}</text>
        <text x={right + VALUES - 4} y={y + 4}>{formatValue(sigma)}</text>
      </g>
    {/each}
  </svg>
</div>

<style>
  div {
    height: 100%;
    overflow: hidden auto;
  }
  svg {
    display: block;
  }
</style>
