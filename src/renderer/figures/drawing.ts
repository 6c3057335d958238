// A figure as it leaves the app: vector markup in the light theme's colours, which needs no stylesheet.
import { Markup, markup, writableInXml } from '../../analysis/markup.ts';
import { FONT_FAMILY, resolveColor, textWidth } from './paint.ts';
import type { Pattern } from './patterns.ts';

export interface Drawing {
  width: number;
  height: number;
  content: Markup;
}

export interface LegendEntry {
  label: string;
  color: string;
  /** Without one, the key is a square of its colour. */
  pattern?: Pattern;
  hasPoints?: boolean;
}

const MARGIN = 16;
const ink = (color: string): string => resolveColor(color, 'light');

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

function patternKey({ dash, point, hollow }: Pattern, color: string, hasPoints = false): Markup {
  const line = markup`<path d="M0 0h26" stroke="${color}" stroke-width="1.75" stroke-dasharray="${dash.join(' ') || 'none'}"/>`;
  if (!hasPoints) return line;
  return markup`${line}<rect transform="translate(13 0) rotate(${point === 'rectRot' ? 45 : 0})" x="-3" y="-3" width="6" height="6" rx="${point === 'circle' ? 3 : 0}" fill="${hollow ? '#ffffff' : color}" stroke="${color}" stroke-width="1.25"/>`;
}

export function withLegend(drawing: Drawing, entries: readonly LegendEntry[]): Drawing {
  if (entries.length === 0) return drawing;
  let [x, y] = [0, drawing.height + 14];
  const keys = entries.map(({ label, color, pattern, hasPoints }) => {
    const indent = pattern ? 31 : 15;
    const width = indent + textWidth(label, 11) + 14;
    if (x > 0 && x + width > drawing.width) [x, y] = [0, y + 16];
    x += width;
    const swatch = pattern
      ? patternKey(pattern, ink(color), hasPoints)
      : markup`<rect y="-5" width="10" height="10" rx="2" fill="${ink(color)}"/>`;
    return markup`<g transform="translate(${x - width} ${y - 4})">${swatch}<text x="${indent}" y="4" font-size="11" fill="${ink('var(--text)')}">${label}</text></g>`;
  });
  return { width: drawing.width, height: y + 6, content: markup`${drawing.content}${keys}` };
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
