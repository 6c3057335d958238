// Turns the theme's colours and font into what a canvas, or a file that stands alone, can use.
import { formatNumber } from '../../analysis/format.ts';

export type Scheme = 'light' | 'dark';

/** Fonts of equal widths, one of which nearly every computer has. Text therefore fits wherever a figure is opened. */
export const FONT_FAMILY = "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif";
/** The size of tick labels and keys, in pixels, and the distance between their lines. */
export const TEXT_SIZE = 11;
export const LINE_HEIGHT = 13;

let scratch: CanvasRenderingContext2D | undefined;
function scratchCanvas(): CanvasRenderingContext2D {
  return (scratch ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!);
}

const resolved = new Map<string, string>();

/** Any opaque CSS colour, `var()` and `light-dark()` included, as #rrggbb. */
export function resolveColor(color: string, scheme: Scheme): string {
  const key = `${scheme} ${color}`;
  if (!resolved.has(key)) {
    const probe = document.body.appendChild(document.createElement('span'));
    Object.assign(probe.style, { colorScheme: scheme, color });
    const canvas = scratchCanvas();
    canvas.fillStyle = getComputedStyle(probe).color;
    probe.remove();
    canvas.fillRect(0, 0, 1, 1);
    const channels = [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    resolved.set(key, `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`);
  }
  return resolved.get(key)!;
}

/** A colour as it is on paper. */
export const ink = (color: string): string => resolveColor(color, 'light');

export function cssFont(size: number, weight = 400): string {
  return `${weight} ${size}px ${FONT_FAMILY}`;
}

export function measureText(text: string, font: string): TextMetrics {
  const canvas = scratchCanvas();
  canvas.font = font;
  return canvas.measureText(text);
}

export function textWidth(text: string, size: number, weight = 400): number {
  return measureText(text, cssFont(size, weight)).width;
}

/** Breaks text into lines between its words. A single word that is wider than `width` stays whole. */
export function wrapText(text: string, width: number, size = TEXT_SIZE, weight = 400): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, size, weight) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** A number on an axis or in a key, with figures enough to tell close ticks apart. */
export const formatTick = (value: number): string => formatNumber(value, 7);

/** A value in a tooltip or a table. */
export const formatValue = (value: number | null | undefined): string => formatNumber(value, 4);
