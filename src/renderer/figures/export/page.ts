// A figure at a journal's size: from millimetres and points to the pixels that pictures are laid out in, and back.
import { Markup, markup } from '../../../analysis/markup.ts';
import type { Drawing } from '../drawing.ts';
import type { PrintStyle } from '../figure-content.ts';
import { resolveColor, textWidth } from '../paint.ts';
import { withItalics } from './italics.ts';

export const MM_PER_INCH = 25.4;
const POINTS_PER_INCH = 72;
/** The size of tick labels and keys in a picture, which is what the chosen font size stands for. */
const TEXT_PIXELS = 11;
const MARGIN = 4;
/** Faces of equal widths, one of which nearly every computer has. */
const PRINT_FONT = "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif";

export interface PageChoices {
  widthMm: number;
  /** Of the picture, without its title. */
  heightMm: number;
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
  const pixels = (mm: number): number => Math.round((((mm / MM_PER_INCH) * POINTS_PER_INCH) / points) * TEXT_PIXELS);
  return { width: pixels(widthMm) - 2 * MARGIN, height: pixels(heightMm), patterned };
}

function linesOf(text: string, width: number, size: number, weight: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, size, weight) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

interface Lettering {
  title?: string;
  subtitle?: string;
  italics: readonly string[];
}

export function pageOf(drawing: Drawing, widthMm: number, { title = '', subtitle = '', italics }: Lettering): Page {
  let top = MARGIN;
  const heading = [
    { text: title, size: 13, weight: 700, color: 'var(--text)' },
    { text: subtitle, size: TEXT_PIXELS, weight: 400, color: 'var(--muted)' },
  ].flatMap(({ text, size, weight, color }) =>
    linesOf(text, drawing.width, size, weight).map((line) => {
      top += size + 4;
      return markup`<text x="${MARGIN}" y="${top - 5}" font-size="${size}" font-weight="${weight}" fill="${resolveColor(color, 'light')}">${line}</text>`;
    }),
  );
  const [width, height] = [drawing.width + 2 * MARGIN, top + drawing.height + MARGIN];
  const heightMm = Number(((widthMm * height) / width).toFixed(2));
  const picture = new Markup(drawing.content.source.replace(/(<text [^>]*?) font-family="[^"]*"/g, '$1'));
  const { source } =
    markup`<svg xmlns="http://www.w3.org/2000/svg" width="${widthMm}mm" height="${heightMm}mm" viewBox="0 0 ${width} ${height}" font-family="${PRINT_FONT}"><rect width="${width}" height="${height}" fill="#ffffff"/>${heading}<g transform="translate(${MARGIN} ${top})">${picture}</g></svg>`;
  return { svg: withItalics(source, italics), widthMm, heightMm };
}
