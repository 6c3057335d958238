// The curves of a food web's links.
import type { Disc, LabelBox, PlacedNode, Point } from './web-layout.ts';

type Curve = [Point, Point, Point, Point];

/** SVG path data: a line to stroke, and a head to fill. */
export interface Arrow {
  shaft: string;
  head: string;
}

const between = (a: Point, b: Point, t: number): Point => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);
const pair = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** The part of a cubic Bézier curve before t. */
function upTo([a, b, c, d]: Curve, t: number): Curve {
  const [ab, bc, cd] = [between(a, b, t), between(b, c, t), between(c, d, t)];
  const abc = between(ab, bc, t);
  return [a, ab, abc, between(abc, between(bc, cd, t), t)];
}

/** Cuts a curve where it comes within some distance of its end. */
function stopShort(curve: Curve, gap: number): Curve {
  let [outside, inside] = [0.35, 1];
  for (let halving = 0; halving < 12; halving++) {
    const t = (outside + inside) / 2;
    if (distance(upTo(curve, t)[3], curve[3]) > gap) outside = t;
    else inside = t;
  }
  return upTo(curve, outside);
}

function arrowAlong(curve: Curve, targetRadius: number, width: number): Arrow {
  const headLength = 3.8 + 1.1 * width;
  const tip = stopShort(curve, targetRadius + 2)[3];
  const [start, first, second, base] = stopShort(curve, targetRadius + 2 + headLength);
  const spread = (1.5 + 0.72 * width) / Math.max(distance(base, tip), 1e-6);
  const wing = (side: number): Point => ({
    x: base.x + side * spread * (tip.y - base.y),
    y: base.y - side * spread * (tip.x - base.x),
  });
  return {
    shaft: `M${pair(start)}C${pair(first)} ${pair(second)} ${pair(base)}`,
    head: `M${pair(tip)}L${pair(wing(1))}L${pair(wing(-1))}Z`,
  };
}

/** Leaves the prey upward, and reaches the predator from the prey's side so that arrowheads fan out. */
export function risingArrow(from: Disc, to: Disc, width: number): Arrow {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const first = { x: from.x + 0.12 * dx, y: from.y + 0.5 * dy };
  const second = { x: to.x - 0.3 * dx, y: to.y - 0.42 * dy };
  return arrowAlong([from, first, second, to], to.radius, width);
}

/** Branches from a fungus like a tree, and ends under the grazer's label instead of crossing it. */
export function grazingArrow(from: Disc, to: Point, width: number): Arrow {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return arrowAlong(
    [from, { x: from.x + 0.4 * dx, y: from.y + 0.2 * dy }, { x: to.x, y: from.y + 0.1 * dy }, to],
    -1,
    width,
  );
}

/** Between two hunters: an arch above their labels, clear of the arrows that rise from the grazers. */
export function archingArrow(from: LabelBox, to: LabelBox, width: number, span: number): Arrow {
  const dx = to.x - from.x;
  const share = Math.min(1, Math.abs(dx) / span);
  // Short arches stand on the near end of a label and long ones toward its middle, so that they nest.
  const foot = (label: LabelBox, side: number): Point => ({
    x: label.x + side * Math.sign(dx) * 12 * (1 - share) ** 3,
    y: label.y - label.height / 2 + 1,
  });
  const [start, end] = [foot(from, 1), foot(to, -1)];
  const top = Math.min(start.y, end.y);
  // Two species that eat each other get arches of different heights.
  const y = top - (dx < 0 ? 1 : 0.78) * Math.max(12, Math.min(1.28 * (top - 4), 0.3 * span) * share ** 0.62);
  return arrowAlong([start, { x: start.x + 0.13 * dx, y }, { x: end.x - 0.13 * dx, y }, end], -2, width);
}

/** Bows to the left of its direction, so that two species that eat each other get a curve each. */
export function bowedArrow(from: Disc, to: Disc, width: number): Arrow {
  const length = Math.max(distance(from, to), 1e-6);
  const bow = Math.min(0.3 * length, 14 + 0.13 * length) / length;
  const aside = (t: number): Point => {
    const { x, y } = between(from, to, t);
    return { x: x + bow * (to.y - from.y), y: y - bow * (to.x - from.x) };
  };
  return arrowAlong([from, aside(0.25), aside(0.75), to], to.radius, width);
}

/** Dips toward the middle of a circular layout, the more so the farther it goes. */
export function chordArrow(from: Disc, to: Disc, width: number, centre: Point): Arrow {
  const pull = Math.min(0.6, 0.2 + distance(from, to) / (5 * Math.max(1, distance(from, centre))));
  const second = between(between(to, from, 0.22), centre, pull * 0.8);
  return arrowAlong([from, between(from, centre, pull), second, to], to.radius, width);
}

/** Cannibalism: a loop on the node's shoulder, clear of its label. */
export function loopArrow(node: PlacedNode, width: number): Arrow {
  const facing = Math.atan2(node.outward.y, node.outward.x) + 1.45;
  const reach = 1.5 * node.radius + 24 + 2.5 * width;
  const handle = (turn: number): Point => ({
    x: node.x + reach * Math.cos(facing + turn),
    y: node.y + reach * Math.sin(facing + turn),
  });
  return arrowAlong([node, handle(-0.55), handle(0.55), node], node.radius - 1, width * 0.8);
}
