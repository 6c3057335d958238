// The legend of an exported chart.
import type { KeyPath, LegendEntry } from '../drawing.ts';
import type { ChartSpec, Series } from './chart-spec.ts';
import { DASHED, hatchLines, MARKER_DOT, type Pattern, patternsOf } from './patterns.ts';

const LINE_WIDTH = 26;
const MIDDLE = LINE_WIDTH / 2;
const WHITE = '#ffffff';
const POINT_PATHS = {
  circle: `M${MIDDLE - 3.5} 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z`,
  rect: `M${MIDDLE - 3} -3h6v6h-6z`,
  rectRot: `M${MIDDLE - 4.5} 0l4.5-4.5l4.5 4.5l-4.5 4.5z`,
};

const linePath = (color: string, dash: number[]): KeyPath => ({
  d: `M0 0h${LINE_WIDTH}`,
  stroke: color,
  'stroke-width': 1.75,
  'stroke-dasharray': dash.join(' ') || 'none',
});
const outline = (corners: number[][]): string =>
  `M${corners.map(([x, y]) => `${(MIDDLE + x).toFixed(2)} ${y.toFixed(2)}`).join('L')}z`;

function areaSymbol(color: string, { hatch }: Pattern): LegendEntry['symbol'] {
  if (!hatch) return { width: 10, paths: [{ d: 'M0 -5h10v10h-10z', fill: color }] };
  const lines = hatchLines(hatch, 0, -5.5, 18, 5.5).map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`);
  const fill = `color-mix(in srgb, ${color} 30%, white)`;
  return {
    width: 18,
    paths: [{ d: `M0 -5.5h18v11h-18z${lines.join('')}`, fill, stroke: 'var(--text)', 'stroke-width': 0.6 }],
  };
}

function lineSymbol(members: Series[], { dash, point, hollow, marker }: Pattern): LegendEntry['symbol'] {
  const { color } = members[0];
  const paths = members.some(({ kind }) => kind !== 'points') ? [linePath(color, dash)] : [];
  const dots = members.find(({ kind = 'line' }) => kind !== 'line');
  if (dots) paths.push({ d: POINT_PATHS[dots.marker ?? point], fill: hollow ? WHITE : color, stroke: color });
  else if (marker) {
    paths.push({ d: outline(marker.corners), fill: marker.fill === 'solid' ? color : WHITE, stroke: color });
    if (marker.fill === 'dotted') paths.push({ d: outline(MARKER_DOT), fill: 'var(--text)' });
  }
  return { width: LINE_WIDTH, paths };
}

export function seriesLegend(spec: ChartSpec): LegendEntry[] {
  const patterns = patternsOf(spec);
  const drawn = spec.series.filter(({ x }) => x.length > 0);
  return [...Map.groupBy(drawn, ({ label }) => label)].map(([label, members]) => {
    const [first] = members;
    const pattern = patterns[spec.series.indexOf(first)];
    const isArea = spec.stacked || first.kind === 'bars';
    return { label, symbol: isArea ? areaSymbol(first.color, pattern) : lineSymbol(members, pattern) };
  });
}

export function lineStyleLegend({ lineStyles }: ChartSpec): LegendEntry[] {
  const entry = (label: string, dash: number[]): LegendEntry => ({
    label,
    symbol: { width: LINE_WIDTH, paths: [linePath('var(--text)', dash)] },
  });
  return lineStyles ? [entry(lineStyles.solid, []), entry(lineStyles.dashed, DASHED)] : [];
}
