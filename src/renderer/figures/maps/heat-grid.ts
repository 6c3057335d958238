// What a heat map shows, as plain data.
import type { NodeKind } from '../../../analysis/webs/web.ts';
import type { ColorScale } from '../color-scales.ts';

export interface Heading {
  label: string;
  /** A mark beside the label, in the shape of its kind. */
  color?: string;
  kind?: NodeKind;
  /** Greyed and marked with a dagger, for an extinct species. */
  muted?: boolean;
}

export interface HeatGrid {
  rows: readonly Heading[];
  columns: readonly Heading[];
  rowTitle: string;
  columnTitle: string;
  /** By row, then column. Null is no value. */
  values: readonly (readonly (number | null)[])[];
  scale: ColorScale;
  /** What the values are, for the key. */
  unit: string;
  /** Leaves cells of 0 uncoloured. */
  blankZeros?: boolean;
  /** Cells that get a dot, and what the dot means. */
  dotted?: { cells: readonly { row: number; column: number }[]; meaning: string };
  /** The text of a cell, shown where cells are large enough. */
  write?: (value: number) => string;
}

/** A row, a column, or the cell where they cross. */
export interface Spot {
  row: number | null;
  column: number | null;
}
