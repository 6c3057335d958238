// A figure at a journal's size: from millimetres and points to the pixels that pictures are laid out in, and back.
import { Markup, markup } from '../../../analysis/markup.ts';
import type { Drawing } from '../drawing.ts';
import type { PrintStyle } from '../figure-content.ts';
import { FONT_FAMILY, ink, TEXT_SIZE, wrapText } from '../paint.ts';
import { withSpeciesNames } from './species-names.ts';

export const MM_PER_INCH = 25.4;
export const POINTS_PER_INCH = 72;
const MARGIN = 4;

export interface PageChoices {
  widthMm: number;
  /** Of the picture, without its title. */
  heightMm: number;
  /** The size of tick labels and keys. */
  points: number;
  patterned: boolean;
}

export interface PictureBox extends PrintStyle {
  width: number;
  height: number;
}

export interface Page {
  svg: string;
  widthMm: number;
  heightMm: number;
}

export function pictureBox({ widthMm, heightMm, points, patterned }: PageChoices): PictureBox {
  const pixels = (mm: number): number => Math.round((((mm / MM_PER_INCH) * POINTS_PER_INCH) / points) * TEXT_SIZE);
  return { width: pixels(widthMm) - 2 * MARGIN, height: pixels(heightMm), patterned };
}

interface Lettering {
  title?: string;
  subtitle?: string;
  species: readonly string[];
  italic: boolean;
}

export function pageOf(
  drawing: Drawing,
  widthMm: number,
  { title = '', subtitle = '', species, italic }: Lettering,
): Page {
  let top = MARGIN;
  const heading = [
    { text: title, size: 13, weight: 700, color: 'var(--text)' },
    { text: subtitle, size: TEXT_SIZE, weight: 400, color: 'var(--muted)' },
  ].flatMap(({ text, size, weight, color }) =>
    wrapText(text, drawing.width, size, weight).map((line) => {
      top += size + 4;
      return markup`<text x="${MARGIN}" y="${top - 5}" font-size="${size}" font-weight="${weight}" fill="${ink(color)}">${line}</text>`;
    }),
  );
  const [width, height] = [drawing.width + 2 * MARGIN, top + drawing.height + MARGIN];
  const heightMm = Number(((widthMm * height) / width).toFixed(2));
  const picture = new Markup(drawing.content.source.replace(/(<text [^>]*?) font-family="[^"]*"/g, '$1'));
  const { source } =
    markup`<svg xmlns="http://www.w3.org/2000/svg" width="${widthMm}mm" height="${heightMm}mm" viewBox="0 0 ${width} ${height}" font-family="${FONT_FAMILY}"><rect width="${width}" height="${height}" fill="#ffffff"/>${heading}<g transform="translate(${MARGIN} ${top})">${picture}</g></svg>`;
  return { svg: withSpeciesNames(source, species, italic), widthMm, heightMm };
}
