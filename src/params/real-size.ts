// Cells as centimetres, and counts as densities. A soil without `cellMillimetres` has neither.
import type { Soil } from './study.ts';

/** The species types were made for cells of this side, and new projects have it. */
export const USUAL_CELL_MILLIMETRES = 10;

export interface RealSize {
  cellCentimetres: number;
  /** Of the whole surface, width × length, dry cells included. */
  squareMetres: number;
}

export function realSizeOf({ size, cellMillimetres }: Pick<Soil, 'size' | 'cellMillimetres'>): RealSize | undefined {
  if (cellMillimetres === undefined || !(cellMillimetres > 0)) return undefined;
  return {
    cellCentimetres: cellMillimetres / 10,
    squareMetres: (size.width * size.length * cellMillimetres ** 2) / 1e6,
  };
}

export const toCentimetres = (cells: number, real: RealSize): number => cells * real.cellCentimetres;
export const toCells = (centimetres: number, real: RealSize): number => centimetres / real.cellCentimetres;
export const toPerSquareMetre = (count: number, real: RealSize): number => count / real.squareMetres;
export const toCount = (perSquareMetre: number, real: RealSize): number => perSquareMetre * real.squareMetres;
