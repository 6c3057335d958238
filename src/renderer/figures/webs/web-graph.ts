// What a food-web figure shows, as plain data.
import type { Link, NodeKind } from '../../../analysis/webs/web.ts';
import type { ColorScale } from '../color-scales.ts';

export interface GraphNode {
  name: string;
  kind: NodeKind;
  color: string;
  /** Sets the node's area. Without it the node has a standard size. */
  size?: number;
  /** Without it the level follows from the links, all counting alike. */
  level?: number;
  extinct?: boolean;
  /** It stands for several species, and opens on a click. */
  isGroup?: boolean;
}

export interface GraphLink extends Link {
  /** Sets the link's width. Without it the link is thin. */
  weight?: number;
  /** Allowed, but nothing passed along it. */
  unused?: boolean;
  /** Drawn only around the isolated node. */
  minor?: boolean;
  /** In place of its prey's colour. The link is then drawn at full strength. */
  color?: string;
  dashed?: boolean;
  /** It stands for a decrease, or a value below 0. Its head is hollow. */
  falls?: boolean;
  /** Added to its tooltip. */
  note?: string;
}

export interface WebGraph {
  nodes: readonly GraphNode[];
  links: readonly GraphLink[];
  /** The links that decide the order of nodes from left to right; keep them fixed and the nodes hold their order. */
  orderBy?: readonly Link[];
  /** The units of size and weight in the key, such as "animals" and "kills". */
  sizeUnit?: string;
  weightUnit?: string;
  /** What the links' own colours mean. */
  colorKey?:
    | { scale: ColorScale; label: string }
    | { kinds: { color: string; dashed?: boolean; falls?: boolean; label: string }[] };
  /** Fixes the scales, where figures are to be compared. Greater values in the graph still fit. */
  scaleTo?: { size?: number; weight?: number; level?: number };
}

export type WebArrangement = 'levels' | 'circle';

/** More would be unreadable, and slow to draw. */
export const MOST_LINKS_DRAWN = 1000;
