// The keys of a food web: its sizes, its kinds of link, and the names of its numbers.
import type { KeyPath, LegendEntry } from '../drawing.ts';
import { GONE } from '../names.ts';
import { formatTick } from '../paint.ts';
import type { GraphLink, WebGraph } from './web-graph.ts';
import type { Scene } from './web-scene.ts';

type LinkLook = Pick<GraphLink, 'unused' | 'dashed' | 'falls'>;

const GREY = 'var(--line-strong)';

/** Without colour, a fall needs dashes of its own, because the head of a thin arrow is too small to see. */
export function dashOf({ unused, dashed, falls }: LinkLook, width: number, patterned: boolean): string | undefined {
  if (unused) return '2 3';
  const [long, short] = [(7 + width).toFixed(1), (1.2 + width / 3).toFixed(1)];
  if (patterned && falls) return dashed ? `${long} 2.5 ${short} 2.5` : `${short} 2`;
  return dashed ? `${long} 3` : undefined;
}

function circleEntry(label: string, radius: number, look: Omit<KeyPath, 'd'>): LegendEntry {
  const d = `M0.5 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;
  return { label, symbol: { width: 2 * radius + 1, height: 2 * radius, paths: [{ d, stroke: GREY, ...look }] } };
}

const lineEntry = (label: string, width: number, dash?: string): LegendEntry => ({
  label,
  symbol: { width: 18, paths: [{ d: 'M0 0h18', stroke: GREY, 'stroke-width': width, 'stroke-dasharray': dash }] },
});

/** `scale` is that at which the web is shown. A `brief` key has only the widest of the sample links. */
export function sizeLegend(graph: WebGraph, { sizeKey, weightKey }: Scene, scale = 1, brief = false): LegendEntry[] {
  const entries = [
    ...sizeKey.map(({ value, extent }) =>
      circleEntry(`${formatTick(value)} ${graph.sizeUnit ?? ''}`, extent * scale, { fill: 'var(--sunken)' }),
    ),
    ...weightKey.slice(brief ? -1 : 0).map(({ value, extent }, index, all) => {
      const unit = index === all.length - 1 ? ` ${graph.weightUnit ?? ''}` : '';
      return lineEntry(formatTick(value) + unit, extent * scale);
    }),
  ];
  if (graph.nodes.some(({ extinct }) => extinct))
    entries.push(circleEntry(`extinct${GONE}`, 5, { 'stroke-dasharray': '2.5 2' }));
  if (graph.links.some(({ unused, minor }) => unused && !minor)) entries.push(lineEntry('allowed, unused', 1, '2 3'));
  return entries;
}

function arrowEntry(label: string, color: string, look: LinkLook, patterned: boolean): LegendEntry {
  const shaft = { d: 'M0 0h26', stroke: color, 'stroke-width': 2, 'stroke-dasharray': dashOf(look, 2, patterned) };
  const head = { d: 'M26 -3.5l7 3.5l-7 3.5z', stroke: color, fill: look.falls ? 'var(--surface)' : color };
  return { label, symbol: { width: 34, paths: [shaft, head] } };
}

/** What the colours, dashes and heads of the arrows mean. */
export function linkLegend({ colorKey }: WebGraph, patterned: boolean): LegendEntry[] {
  if (!colorKey) return [];
  if ('kinds' in colorKey) return colorKey.kinds.map((kind) => arrowEntry(kind.label, kind.color, kind, patterned));
  const { color } = colorKey.scale;
  return patterned
    ? [arrowEntry('below 0', color(0), { falls: true }, true), arrowEntry('above 0', color(1), {}, true)]
    : [];
}

/** `numbers` has one for each name. */
export const numberLegend = (names: string[], numbers: number[]): LegendEntry[] =>
  names
    .map((label, node) => ({ label, number: numbers[node] }))
    .sort((a, b) => a.number - b.number)
    .map(({ label, number }) => ({ label, symbol: { width: names.length > 99 ? 19 : 13, text: String(number) } }));
