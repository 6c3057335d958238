// Where a food web's nodes and their labels go.
import { mean } from '../../../analysis/statistics/summaries.ts';
import type { Link, NodeKind } from '../../../analysis/webs/web.ts';
import type { WebArrangement } from './web-graph.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  radius: number;
}

/** `outward` is the unit vector toward the side where the node's label and loop belong. */
export interface PlacedNode extends Disc {
  outward: Point;
}

export interface Size {
  width: number;
  height: number;
}

export interface LabelBox extends Point, Size {
  /** Set off from its node, and so in need of a line to it. */
  distant: boolean;
}

/** The sheet is the figure's box, enlarged where the nodes need more room; it is then shown scaled down. */
export interface Sheet extends Size {
  largestRadius: number;
  /** The height of the tallest label. */
  labelHeight: number;
  /** What the axis of levels takes at the left. */
  axisWidth: number;
}

export const LABEL_HEIGHT = 16;
export const AXIS_WIDTH = 40;
/** Heavy cannibalism can push a level into the hundreds, which would flatten the rest of the web. */
export const HIGHEST_LEVEL_DRAWN = 6;
const TIER_OF: Record<NodeKind, number> = { fungus: 0, food: 0, grazer: 1, hunter: 2 };
const NARROWEST_SLOT = 20;
/** For the rightmost hunter's cannibal loop. */
const LOOP_ROOM = 20;

/** Nodes by kind, each row ordered to bring linked nodes near each other; ties keep the study's order. */
export function orderRows(kinds: readonly NodeKind[], links: readonly Link[]): number[][] {
  const rows = [0, 1, 2].map((tier) => [...kinds.keys()].filter((node) => TIER_OF[kinds[node]] === tier));
  const neighbours = kinds.map((): number[] => []);
  for (const { resource, consumer } of links) {
    if (kinds[resource] === kinds[consumer]) continue;
    neighbours[resource].push(consumer);
    neighbours[consumer].push(resource);
  }
  const places: number[] = [];
  const notePlaces = (row: number[]): void => row.forEach((node, slot) => (places[node] = (slot + 0.5) / row.length));
  rows.forEach(notePlaces);
  for (let sweep = 0; sweep < 4; sweep++) {
    for (const row of rows.toReversed()) {
      const pulls = new Map(
        row.map((node) => [node, mean(neighbours[node].map((other) => places[other])) ?? places[node]]),
      );
      row.sort((a, b) => Math.round(1e6 * (pulls.get(a)! - pulls.get(b)!)));
      notePlaces(row);
    }
  }
  return rows;
}

/** The least width in which a web with numbers for labels is not scaled down. */
export const leastWebWidth = (longestRow: number): number => AXIS_WIDTH + LOOP_ROOM + NARROWEST_SLOT * longestRow;

export function sheetFor(box: Size, rows: readonly number[][], largestLabel: Size, arrangement: WebArrangement): Sheet {
  const across = Math.max(1, box.width - AXIS_WIDTH - LOOP_ROOM);
  const ring = Math.PI * Math.max(1, Math.min(box.width, box.height) - Math.min(110, 40 + largestLabel.width));
  const slot =
    arrangement === 'circle'
      ? ring / (rows.flat().length + 3)
      : across / Math.max(1, ...rows.map(({ length }) => length));
  const enlargement = Math.max(1, Math.max(NARROWEST_SLOT, largestLabel.width / 2.2) / slot);
  const largestRadius = Math.min(32, 0.44 * slot * enlargement, (box.height * enlargement) / 15);
  const [width, height] = [box.width * enlargement, box.height * enlargement];
  const axisWidth = arrangement === 'circle' ? 0 : AXIS_WIDTH - 8;
  return { width, height, largestRadius, labelHeight: largestLabel.height, axisWidth };
}

/** No species lies between levels 1 and 2, so that step is drawn short. `headroom` is a share of the height. */
export function levelScale(
  sheet: Sheet,
  bottomLevel: number,
  topLevel: number,
  headroom: number,
): (level: number) => number {
  const floor = sheet.height - sheet.largestRadius - sheet.labelHeight - 4;
  const ceiling = Math.max(sheet.largestRadius + 4, headroom * sheet.height) + sheet.labelHeight + 4;
  const top = Math.min(HIGHEST_LEVEL_DRAWN, Math.max(2, topLevel));
  // The grazers' labels lie between the two lowest levels.
  const labelRoom = Math.min(0.6 * (floor - ceiling), 2 * sheet.largestRadius + sheet.labelHeight + 5);
  const step = Math.max(labelRoom, (floor - ceiling) * Math.max(0.29, 0.5 / (top - 1.5)));
  const second = bottomLevel > 1 ? floor : floor - step;
  return (level) =>
    level <= 2
      ? floor + (second - floor) * (level - 1)
      : second + ((ceiling - second) * (Math.min(level, top) - 2)) / Math.max(top - 2, 1e-9);
}

/** Nodes of one row never touch, but a hunter that only grazes lands among the grazers: it moves along its level. */
function stepAside(node: Disc, others: readonly Disc[], sheet: Sheet): void {
  const isClear = (x: number): boolean =>
    others.every((other) => Math.hypot(other.x - x, other.y - node.y) >= other.radius + node.radius + 2);
  for (let shift = 0; shift < sheet.width; shift += 3) {
    const x = [node.x + shift, node.x - shift].find(
      (x) => x > AXIS_WIDTH && x < sheet.width - node.radius && isClear(x),
    );
    if (x !== undefined) return void (node.x = x);
  }
}

export function placeByLevel(
  sheet: Sheet,
  rows: readonly number[][],
  heights: readonly number[],
  radii: readonly number[],
): PlacedNode[] {
  const nodes: PlacedNode[] = [];
  const settled: Disc[] = [];
  rows.forEach((row, tier) => {
    row.forEach((node, slot) => {
      const x = AXIS_WIDTH + ((slot + 0.5) / row.length) * (sheet.width - AXIS_WIDTH - LOOP_ROOM);
      nodes[node] = {
        x,
        y: heights[node],
        radius: radii[node],
        outward: { x: 0, y: tier === TIER_OF.hunter ? -1 : 1 },
      };
      stepAside(nodes[node], settled, sheet);
      settled.push(nodes[node]);
    });
  });
  return nodes;
}

/** Clockwise from the fungi at the bottom, with a gap between kinds. */
export function placeOnCircle(
  sheet: Sheet,
  rows: readonly number[][],
  radii: readonly number[],
  widestLabel: number,
): PlacedNode[] {
  const centre = { x: sheet.width / 2, y: sheet.height / 2 };
  const ring =
    Math.min(centre.x - Math.min(widestLabel, centre.x / 2), centre.y - sheet.labelHeight) - sheet.largestRadius - 8;
  const seats = rows.flatMap((row) => (row.length > 0 ? [...row, -1] : []));
  const nodes: PlacedNode[] = [];
  seats.forEach((node, seat) => {
    if (node < 0) return;
    const angle = (2 * Math.PI * (seat - Math.max(0, rows[0].length - 1) / 2)) / seats.length;
    const outward = { x: -Math.sin(angle), y: Math.cos(angle) };
    nodes[node] = { x: centre.x + ring * outward.x, y: centre.y + ring * outward.y, radius: radii[node], outward };
  });
  return nodes;
}

/** Whether another node lies between a node and its label, which would then seem to belong to that one. */
function crossesAnother(nodes: readonly Disc[], index: number, label: Point): boolean {
  const from = nodes[index];
  const [dx, dy] = [label.x - from.x, label.y - from.y];
  return nodes.some(({ x, y, radius }, other) => {
    const along = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
    const gap = Math.hypot(from.x + along * dx - x, from.y + along * dy - y);
    return other !== index && along > 0 && along < 1 && gap < radius + 2;
  });
}

/** Gives each label the nearest spot, outward or else inward of its node, that is clear of nodes and other labels. */
export function placeLabels(sheet: Sheet, nodes: readonly PlacedNode[], sizes: readonly Size[]): LabelBox[] {
  const labels: LabelBox[] = [];
  const gapTo = (box: LabelBox, { x, y }: Point): number =>
    Math.hypot(Math.max(0, Math.abs(x - box.x) - box.width / 2), Math.max(0, Math.abs(y - box.y) - box.height / 2));
  const isClear = (box: LabelBox): boolean =>
    nodes.every((node) => gapTo(box, node) >= node.radius) &&
    labels.every(
      (other) =>
        Math.abs(other.x - box.x) >= (other.width + box.width) / 2 + 1 ||
        Math.abs(other.y - box.y) >= (other.height + box.height) / 2,
    );

  // Off a diagonal, a label turns its corner to the node.
  const lean = (component: number): number => Math.max(-1, Math.min(1, 1.6 * component));
  function search(index: number, mostSteps: number, isAllowed: (box: LabelBox) => boolean): LabelBox | undefined {
    const [{ x, y, radius, outward }, { width, height }] = [nodes[index], sizes[index]];
    for (let attempt = 0; attempt < 2 * mostSteps; attempt++) {
      // Inward lie the arrows, so that side is tried late.
      const [steps, side] = attempt % 2 === 0 ? [attempt / 2, 1] : [(attempt - 7) / 2, -1];
      if (steps < 0) continue;
      const reach = radius + 3 + steps * (LABEL_HEIGHT / 2);
      const middle = x + side * (outward.x * reach + (lean(outward.x) * width) / 2);
      const box = {
        x: Math.min(sheet.width - width / 2, Math.max(sheet.axisWidth + width / 2, middle)),
        y: y + side * (outward.y * reach + (lean(outward.y) * height) / 2),
        width,
        height,
        distant: steps > 0,
      };
      if (isAllowed(box)) return box;
    }
  }

  const isFree = (box: LabelBox): boolean =>
    box.y >= box.height / 2 && box.y <= sheet.height - box.height / 2 && isClear(box);
  const leftToRight = [...nodes.keys()].sort((a, b) => nodes[a].x - nodes[b].x);
  for (const index of leftToRight) {
    labels[index] =
      search(index, 14, (box) => isFree(box) && !crossesAnother(nodes, index, box)) ??
      search(index, 120, isFree) ??
      search(index, 1, () => true)!;
  }
  return labels;
}
