// A figure as it leaves the app: vector markup in the light theme's colours, which needs no stylesheet.
import { Markup, markup, writableInXml } from '../../analysis/markup.ts';
import { FONT_FAMILY, ink, textWidth } from './paint.ts';

/** The attributes of an SVG path. */
export interface KeyPath {
  d: string;
  fill?: string;
  stroke?: string;
  'stroke-width'?: number;
  'stroke-dasharray'?: string;
}

export interface LegendEntry {
  label: string;
  /** Its paths lie between x = 0 and `width`, and are centred on y = 0. A text, such as a number, may take their place. */
  symbol?: { width: number; height?: number; paths?: KeyPath[]; text?: string };
}

export interface Drawing {
  width: number;
  height: number;
  content: Markup;
  /** Groups of entries that `withLegends` will put under the picture. Panels share those that are the same. */
  legends?: LegendEntry[][];
  /** Sentences for the export dialog, about what this picture cannot show. */
  warnings?: string[];
}

const MARGIN = 16;

/** Copies an SVG whose look is set by attributes alone, leaving out the parts marked `data-screen-only`. */
export function drawingOf(svg: SVGSVGElement): Drawing {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  for (const element of copy.querySelectorAll('[data-screen-only]')) element.remove();
  for (const element of copy.querySelectorAll('*')) {
    for (const name of ['class', 'style', 'tabindex', 'role', 'aria-pressed']) element.removeAttribute(name);
    for (const name of ['fill', 'stroke', 'stop-color']) {
      const paint = element.getAttribute(name);
      if (paint && paint !== 'none' && !paint.startsWith('url(')) element.setAttribute(name, ink(paint));
    }
  }
  const serializer = new XMLSerializer();
  const source = [...copy.children].map((child) => serializer.serializeToString(child)).join('');
  const { width, height } = svg.viewBox.baseVal;
  return { width, height, content: new Markup(writableInXml(source.replaceAll('<!---->', ''))) };
}

/** Puts a drawing on white paper, under its title. */
export function onPaper(drawing: Drawing, title: string, subtitle = ''): Drawing {
  const top = MARGIN + (subtitle ? 42 : 26);
  const widest = Math.max(drawing.width, textWidth(title, 15, 600), textWidth(subtitle, 12));
  const [width, height] = [Math.ceil(widest + 2 * MARGIN), Math.ceil(top + drawing.height + MARGIN)];
  const content = markup`<title>${title}</title>
    <rect width="${width}" height="${height}" fill="#ffffff"/>
    <text x="${MARGIN}" y="${MARGIN + 13}" font-size="15" font-weight="600" fill="${ink('var(--text)')}">${title}</text>
    <text x="${MARGIN}" y="${MARGIN + 31}" font-size="12" fill="${ink('var(--muted)')}">${subtitle}</text>
    <svg x="${MARGIN}" y="${top}" width="${drawing.width}" height="${drawing.height}">${drawing.content}</svg>`;
  return { width, height, content };
}

export function svgDocument({ width, height, content }: Drawing): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT_FAMILY}">${content}</svg>`;
}
