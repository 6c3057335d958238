// Everything that a food-web figure draws, worked out from its data and its box.
import { max, range } from 'd3-array';
import { isBasal, type Link, linkKey } from '../../../analysis/webs/web.ts';
import { LINE_HEIGHT } from '../paint.ts';
import {
  archingArrow,
  bowedArrow,
  chordArrow,
  grazingArrow,
  loopArrow,
  risingArrow,
  type Arrow,
} from './web-arrows.ts';
import type { GraphLink, WebArrangement, WebGraph } from './web-graph.ts';
import {
  HIGHEST_LEVEL_DRAWN,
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
  type Size,
} from './web-layout.ts';

export interface SceneLink extends GraphLink {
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
  /** Worked out on demand, since a large web draws few of its links. */
  arrowOf(link: SceneLink): Arrow;
  /** A label is empty where it would lie on its neighbours. */
  levelLines: { label: string; y: number }[];
  /** Round values for the key, with the radius or the width that each would have. */
  sizeKey: { value: number; extent: number }[];
  weightKey: { value: number; extent: number }[];
}

export interface SceneInput {
  graph: WebGraph;
  rows: readonly number[][];
  levels: readonly number[];
  labelSizes: readonly Size[];
  box: Size;
  arrangement: WebArrangement;
  /** Where the user has put nodes, as shares of the sheet's sides. */
  dragged: ReadonlyMap<number, Point>;
}

const SMALLEST_RADIUS = 4;
const THINNEST = 0.5;

/** Powers of ten up to a greatest value, smallest first, as far down as they are drawn to scale. */
function keyOf(greatest: number, extentOf: (value: number) => number, least: number): Scene['sizeKey'] {
  if (greatest <= 0) return [];
  const top = 10 ** Math.floor(Math.log10(greatest));
  return [top / 100, top / 10, top]
    .map((value) => ({ value, extent: extentOf(value) }))
    .filter(({ value, extent }) => value === top || (extent > least && (value >= 1 || greatest < 1)));
}

export function composeScene({ graph, rows, levels, labelSizes, box, arrangement, dragged }: SceneInput): Scene {
  const widestLabel = max(labelSizes, ({ width }) => width) ?? 0;
  const tallestLabel = max(labelSizes, ({ height }) => height) ?? LABEL_HEIGHT;
  const sheet = sheetFor(box, rows, { width: widestLabel, height: tallestLabel }, arrangement);

  const greatestSize = Math.max(graph.scaleTo?.size ?? 0, max(graph.nodes, ({ size }) => size) ?? 0);
  const radiusOf = (size: number): number =>
    Math.max(SMALLEST_RADIUS, sheet.largestRadius * Math.sqrt(size > 0 ? size / greatestSize : 0));
  const radii = graph.nodes.map(({ size }) =>
    size === undefined ? Math.min(12, sheet.largestRadius) : radiusOf(size),
  );

  const bottomLevel = rows[0].length > 0 ? 1 : 2;
  const topLevel = Math.max(graph.scaleTo?.level ?? 0, ...levels);
  const isIntraguild = ({ resource, consumer }: Link): boolean =>
    resource !== consumer && graph.nodes[resource].kind === 'hunter';
  const arches = (graph.orderBy ?? graph.links).filter(isIntraguild).length;
  const heightOf = levelScale(sheet, bottomLevel, topLevel, Math.min(0.16, 0.03 + 0.015 * arches));
  const isCircle = arrangement === 'circle';
  const nodes = (
    isCircle ? placeOnCircle(sheet, rows, radii, widestLabel) : placeByLevel(sheet, rows, levels.map(heightOf), radii)
  ).map((node, index) => {
    const place = dragged.get(index);
    return place ? { ...node, x: place.x * sheet.width, y: place.y * sheet.height } : node;
  });

  const greatestWeight = Math.max(graph.scaleTo?.weight ?? 0, max(graph.links, ({ weight }) => weight) ?? 0);
  const widthOf = (weight: number): number =>
    Math.max(THINNEST, 0.33 * sheet.largestRadius * Math.sqrt(weight / greatestWeight));
  // Grazing outweighs all predation in biomass, and would leave every other link pale.
  const strongestHunt = max(graph.links, (link) =>
    isBasal(graph.nodes[link.resource].kind) ? undefined : link.weight,
  );
  const opacityOf = ({ weight, unused, color }: GraphLink): number => {
    if (color) return 0.85;
    if (unused) return strongestHunt ? 0.25 : 0.6;
    if (weight) return 0.24 + 0.6 * Math.min(1, weight / (strongestHunt ?? weight)) ** 0.4;
    return greatestWeight > 0 ? 0.65 : Math.min(0.8, Math.max(0.3, 5 / Math.sqrt(graph.links.length)));
  };
  const centre = { x: sheet.width / 2, y: sheet.height / 2 };
  const labels = placeLabels(sheet, nodes, labelSizes);
  const arrowOf = (link: SceneLink): Arrow => {
    const { width } = link;
    const [from, to] = [nodes[link.resource], nodes[link.consumer]];
    if (from === to) return loopArrow(from, width);
    if (isCircle) return chordArrow(from, to, width, centre);
    const [fromLabel, toLabel] = [labels[link.resource], labels[link.consumer]];
    const foot = { x: to.x, y: Math.max(to.y + to.radius, toLabel.distant ? 0 : toLabel.y + toLabel.height / 2 - 2) };
    if (isBasal(graph.nodes[link.resource].kind) && from.y - foot.y > 20) return grazingArrow(from, foot, width);
    if (from.y - to.y > (isIntraguild(link) ? Math.max(50, 0.35 * Math.abs(to.x - from.x)) : 30))
      return risingArrow(from, to, width);
    const isOpenAbove = fromLabel.y < from.y && toLabel.y < to.y;
    return isIntraguild(link) && isOpenAbove
      ? archingArrow(fromLabel, toLabel, width, sheet.width)
      : bowedArrow(from, to, width);
  };
  const links = graph.links.map((link): SceneLink => {
    const width = link.weight ? widthOf(link.weight) : link.unused ? 0.75 : greatestWeight > 0 ? 1.5 : 1.1;
    return { ...link, key: linkKey(link), width, opacity: opacityOf(link) };
  });

  const topLine = isCircle ? 0 : Math.floor(Math.min(HIGHEST_LEVEL_DRAWN, Math.max(2, topLevel)) + 1e-9);
  return {
    sheet,
    nodes,
    labels,
    links: links.sort((a, b) => a.width - b.width),
    arrowOf,
    levelLines: range(bottomLevel, topLine + 1).map((level) => ({
      label:
        level > 2 && level % 2 === 1 && heightOf(2) - heightOf(3) < LINE_HEIGHT
          ? ''
          : `${level}${level === HIGHEST_LEVEL_DRAWN ? '+' : ''}`,
      y: heightOf(level),
    })),
    sizeKey: keyOf(greatestSize, radiusOf, SMALLEST_RADIUS).slice(0, 1),
    weightKey: keyOf(greatestWeight, widthOf, THINNEST),
  };
}
