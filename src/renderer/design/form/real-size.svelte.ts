// The real size of the study that is being edited. It is there while other parts of the study are in error.
import { DIMENSIONS_PATH, numberAt, numberText } from '../../../params/edits/index.ts';
import { type Field, parseNumber } from '../../../params/index.ts';
import { type RealSize, realSizeOf, toCells, toCentimetres } from '../../../params/real-size.ts';
import { editor } from '../../state/editor.svelte.ts';

/** Its area is NaN while the width or the length is not a number. */
export function realSize(): RealSize | undefined {
  const [width, length, depth, cellMillimetres] = ['width', 'length', 'depth', 'cellMillimetres'].map((key) =>
    numberAt(editor.document, [...DIMENSIONS_PATH, key]),
  );
  return realSizeOf({ size: { width, length, depth }, cellMillimetres });
}

/** How a field shows the text of the document in another unit, and stores what is typed. */
export interface Conversion {
  unit: string;
  shown(stored: string): string;
  stored(typed: string): string;
}

/** Text that is not a number is left as it is, so that the checker can quote it. */
export const converting =
  (convert: (value: number) => number) =>
  (text: string): string => {
    const value = convert(parseNumber(text) ?? NaN);
    return Number.isFinite(value) ? numberText(value) : text;
  };

/** Undefined unless the field is a length in cells, in a world that has a real size. */
export function inCentimetres({ unit, kind }: Pick<Field, 'unit' | 'kind'>): Conversion | undefined {
  const real = unit === 'cells' && realSize();
  if (!real) return undefined;
  const round = kind === 'integer' ? Math.round : Number;
  return {
    unit: 'cm',
    shown: converting((cells) => toCentimetres(cells, real)),
    stored: converting((centimetres) => round(toCells(centimetres, real))),
  };
}

/** What stands beside a length in cm, such as `cm (30 cells)`. */
export function unitWithCells(stored: string): string {
  const cells = parseNumber(stored);
  return cells === undefined ? 'cm' : `cm\n(${Number(cells.toPrecision(5))} ${cells === 1 ? 'cell' : 'cells'})`;
}
