import { markup, type Markup } from '../../../analysis/markup.ts';
import { FONT_FAMILY, measureText } from '../paint.ts';

const round = (value: number): number => Math.round(value * 100) / 100;
const ANCHORS: Record<string, string> = { center: 'middle', right: 'end', end: 'end' };
/** In font sizes. Drawing programs disagree about `dominant-baseline`, so text is moved instead. */
const BASELINE_SHIFTS: Record<string, number> = { middle: 0.34, top: 0.8, bottom: -0.2 };

/** Stands in for a canvas and writes SVG instead. It has the part of the 2D context that our charts use. */
export class SvgRecorder {
  fillStyle = '#000000';
  strokeStyle = '#000000';
  globalAlpha = 1;
  lineWidth = 1;
  lineJoin = 'miter';
  font = '10px sans-serif';
  textAlign = 'start';
  textBaseline = 'alphabetic';
  dash: number[] = [];
  matrix = new DOMMatrix();
  clipId = '';

  readonly canvas: { width: number; height: number; getContext: () => SvgRecorder };
  #saved: object[] = [];
  #path: string[] = [];
  #elements: Markup[] = [];
  #clips = new Map<string, string>();

  constructor(width: number, height: number) {
    Object.defineProperty(this, 'canvas', { enumerable: false });
    this.canvas = { width, height, getContext: () => this };
  }

  get content(): Markup {
    const clips = [...this.#clips].map(([path, id]) => markup`<clipPath id="${id}"><path d="${path}"/></clipPath>`);
    return markup`<defs>${clips}</defs>${this.#elements}`;
  }

  save(): void {
    this.#saved.push({ ...this });
  }
  restore(): void {
    Object.assign(this, this.#saved.pop());
  }
  setLineDash(dash: number[]): void {
    this.dash = dash;
  }
  setTransform(...values: number[]): void {
    this.matrix = new DOMMatrix(values);
  }
  resetTransform(): void {
    this.matrix = new DOMMatrix();
  }
  translate(x: number, y: number): void {
    this.matrix = this.matrix.translate(x, y);
  }
  rotate(radians: number): void {
    this.matrix = this.matrix.rotate((radians * 180) / Math.PI);
  }
  /** Chart.js clears only the whole canvas. */
  clearRect(): void {
    this.#elements = [];
  }

  #point(x: number, y: number): string {
    const { a, b, c, d, e, f } = this.matrix;
    return `${round(a * x + c * y + e)} ${round(b * x + d * y + f)}`;
  }
  beginPath(): void {
    this.#path = [];
  }
  closePath(): void {
    if (this.#path.length > 0) this.#path.push('Z');
  }
  moveTo(x: number, y: number): void {
    this.#path.push(`M${this.#point(x, y)}`);
  }
  lineTo(x: number, y: number): void {
    this.#path.push(`${this.#path.length > 0 ? 'L' : 'M'}${this.#point(x, y)}`);
  }
  rect(x: number, y: number, width: number, height: number): void {
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }
  /** Clockwise, in two halves, since one SVG arc cannot close a circle. */
  arc(x: number, y: number, radius: number, start: number, end: number): void {
    this.lineTo(x + radius * Math.cos(start), y + radius * Math.sin(start));
    for (const angle of [(start + end) / 2, end]) {
      const target = this.#point(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      this.#path.push(`A${radius} ${radius} 0 0 1 ${target}`);
    }
  }

  clip(): void {
    const path = this.#path.join('');
    // Named by its shape, so that several charts in one page agree on what an id means.
    const hash = [...path].reduce((sum, character) => (Math.imul(sum, 31) + character.charCodeAt(0)) | 0, 0);
    this.clipId = `clip${hash >>> 0}`;
    this.#clips.set(path, this.clipId);
  }
  #add(element: Markup): void {
    this.#elements.push(this.clipId ? markup`<g clip-path="url(#${this.clipId})">${element}</g>` : element);
  }
  /** Not every drawing program reads #rrggbbaa. */
  #paint(property: 'fill' | 'stroke', color: string): Markup {
    const opacity = this.globalAlpha * (color.length === 9 ? parseInt(color.slice(7), 16) / 255 : 1);
    return markup`${property}="${color.slice(0, 7)}" ${property}-opacity="${round(opacity)}"`;
  }
  fill(): void {
    this.#add(markup`<path d="${this.#path.join('')}" ${this.#paint('fill', this.fillStyle)}/>`);
  }
  stroke(): void {
    this.#add(
      markup`<path d="${this.#path.join('')}" fill="none" ${this.#paint('stroke', this.strokeStyle)} stroke-width="${this.lineWidth}" stroke-linejoin="${this.lineJoin}" stroke-dasharray="${this.dash.join(' ') || 'none'}"/>`,
    );
  }

  measureText(text: string): TextMetrics {
    return measureText(text, this.font);
  }
  fillText(text: string, x: number, y: number): void {
    const [, weight = '400', size = '12'] = /(?:(\d00) )?([\d.]+)px/.exec(this.font) ?? [];
    const { a, b, c, d, e, f } = this.matrix.translate(x, y + Number(size) * (BASELINE_SHIFTS[this.textBaseline] ?? 0));
    this.#add(
      markup`<text transform="matrix(${[a, b, c, d, e, f].map(round).join(' ')})" font-family="${FONT_FAMILY}" font-size="${size}" font-weight="${weight}" text-anchor="${ANCHORS[this.textAlign] ?? 'start'}" ${this.#paint('fill', this.fillStyle)}>${text}</text>`,
    );
  }
}
