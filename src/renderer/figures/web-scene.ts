// Everything that a food-web figure draws, worked out from its data and its box.
import { max } from 'd3-array';
import { linkKey } from '../../analysis/web.ts';
import { bowedArrow, chordArrow, grazingArrow, loopArrow, risingArrow, type Arrow } from './web-arrows.ts';
import type { GraphLink, WebArrangement, WebGraph } from './web-graph.ts';
import {
  HIGHEST_LEVEL_DRAWN,
  KEY_HEIGHT,
  LABEL_HEIGHT,
  levelScale,
  placeByLevel,
  placeLabels,
  placeOnCircle,
  sheetFor,
  type LabelBox,
  type PlacedNode,
  type Point,
  type Sheet,
} from './web-layout.ts';

export interface SceneLink extends GraphLink, Arrow {
  key: string;
  width: number;
  opacity: number;
}

export interface Scene {
  sheet: Sheet;
  nodes: PlacedNode[];
  labels: LabelBox[];
  /** Weakest first, so that the strong lie on top. */
  links: SceneLink[];
  levelLines: { label: string; y: number }[];
  /** Round values for the key, with the radius or the width that each would have. */
  sizeKey: { value: number; extent: number }[];
  weightKey: { value: number; extent: number }[];
}

export interface SceneInput {
  graph: WebGraph;
  rows: readonly number[][];
  levels: readonly number[];
  labelWidths: readonly number[];
  box: { width: number; height: number };
  arrangement: WebArrangement;
  dragged: ReadonlyMap<number, Point>;
}

const SMALLEST_RADIUS = 4;
const [THINNEST, WIDEST] = [0.5, 9];

/** Powers of ten up to a greatest value, smallest first, as far down as they are drawn to scale. */
function keyOf(greatest: number, extentOf: (value: number) => number, least: number): Scene['sizeKey'] {
  if (greatest <= 0) return [];
  const top = 10 ** Math.floor(Math.log10(greatest));
  return [top / 100, top / 10, top]
    .map((value) => ({ value, extent: extentOf(value) }))
    .filter(({ value, extent }) => value === top || (extent > least && (value >= 1 || greatest < 1)));
}

export function composeScene({ graph, rows, levels, labelWidths, box, arrangement, dragged }: SceneInput): Scene {
  const widestLabel = max(labelWidths) ?? 0;
  const sheet = sheetFor(box, rows, widestLabel, arrangement);

  const greatestSize = Math.max(graph.scaleTo?.size ?? 0, max(graph.nodes, ({ size }) => size) ?? 0);
  const radiusOf = (size: number): number =>
    Math.max(SMALLEST_RADIUS, sheet.largestRadius * Math.sqrt(size > 0 ? size / greatestSize : 0));
  const radii = graph.nodes.map(({ size }) =>
    size === undefined ? Math.min(12, sheet.largestRadius) : radiusOf(size),
  );

  const topLevel = Math.max(graph.scaleTo?.level ?? 0, ...levels);
  const heightOf = levelScale(sheet, topLevel);
  const isCircle = arrangement === 'circle';
  const nodes = (
    isCircle ? placeOnCircle(sheet, rows, radii, widestLabel) : placeByLevel(sheet, rows, levels.map(heightOf), radii)
  ).map((node, index) => ({ ...node, ...dragged.get(index) }));

  const greatestWeight = Math.max(graph.scaleTo?.weight ?? 0, max(graph.links, ({ weight }) => weight) ?? 0);
  const widthOf = (weight: number): number => Math.max(THINNEST, WIDEST * Math.sqrt(weight / greatestWeight));
  const plainOpacity = greatestWeight > 0 ? 0.6 : Math.min(0.8, Math.max(0.3, 5 / Math.sqrt(graph.links.length)));
  const centre = { x: sheet.width / 2, y: (sheet.height - KEY_HEIGHT) / 2 };
  const labels = placeLabels(sheet, nodes, labelWidths);
  const links = graph.links.map((link): SceneLink => {
    const [from, to] = [nodes[link.resource], nodes[link.consumer]];
    const width = link.weight ? widthOf(link.weight) : link.unused ? 0.75 : greatestWeight > 0 ? 1.5 : 1.1;
    const opacity = link.weight
      ? 0.16 + 0.66 * (link.weight / greatestWeight) ** 0.4
      : link.unused
        ? 0.4
        : plainOpacity;
    const sameKind = graph.nodes[link.resource].kind === graph.nodes[link.consumer].kind;
    const label = labels[link.consumer];
    const foot = { x: to.x, y: Math.max(to.y + to.radius, label.distant ? 0 : label.y + LABEL_HEIGHT / 2 - 2) };
    const isGrazing = graph.nodes[link.resource].kind === 'fungus';
    let arrow: Arrow;
    if (from === to) arrow = loopArrow(from, width);
    else if (isCircle) arrow = chordArrow(from, to, width, centre);
    else if (isGrazing && from.y - foot.y > 20) arrow = grazingArrow(from, foot, width);
    else arrow = (sameKind || from.y - to.y < 30 ? bowedArrow : risingArrow)(from, to, width);
    return { ...link, ...arrow, key: linkKey(link), width, opacity };
  });

  const linesDrawn = isCircle ? 0 : Math.floor(Math.min(HIGHEST_LEVEL_DRAWN, Math.max(2, topLevel)) + 1e-9);
  return {
    sheet,
    nodes,
    labels,
    links: links.sort((a, b) => a.width - b.width),
    levelLines: Array.from({ length: linesDrawn }, (_, below) => ({
      label: `${below + 1}${below + 1 === HIGHEST_LEVEL_DRAWN ? '+' : ''}`,
      y: heightOf(below + 1),
    })),
    sizeKey: keyOf(greatestSize, radiusOf, SMALLEST_RADIUS).slice(0, 1),
    weightKey: keyOf(greatestWeight, widthOf, THINNEST),
  };
}
