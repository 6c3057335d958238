// Finds the text of a page that would be cut off, overprinted or too small on paper.
import { min } from 'd3-array';
import { plural } from '../../../analysis/format.ts';
import { MM_PER_INCH, type Page, POINTS_PER_INCH } from './page.ts';
import { parseSvg } from './species-names.ts';

/** The smallest text that most journals accept. */
const LEAST_POINTS = 6;
/** What is left of an A4 page inside its margins. */
export const PAGE_HEIGHT_MM = 250;
/** How far letters reach above and below their baseline, in font sizes. */
const [ASCENT, DESCENT] = [0.73, 0.21];

export interface Legibility {
  /** Parts of a sentence, such as "3 labels overlap others". None for a page that is fit to print. */
  faults: string[];
  /** How many labels are cut or overlap. */
  misplaced: number;
  smallestPoints: number;
}

interface Label {
  /** In pixels of the screen. A label may be turned. */
  corners: DOMPoint[];
  pixels: number;
}

function labelOf(text: SVGTextElement): Label {
  const matrix = text.getScreenCTM()!;
  const size = parseFloat(getComputedStyle(text).fontSize);
  const { x: left, y } = text.getStartPositionOfChar(0);
  const right = left + text.getComputedTextLength();
  const [top, bottom] = [y - ASCENT * size, y + DESCENT * size];
  const corners = [left, right, right, left].map((x, corner) => new DOMPoint(x, corner < 2 ? top : bottom));
  return {
    corners: corners.map((corner) => corner.matrixTransform(matrix)),
    pixels: size * Math.hypot(matrix.a, matrix.b),
  };
}

/** Two rectangles are apart if all corners of one lie outside one side of the other. */
const isOutside = (own: DOMPoint[], other: DOMPoint[]): boolean =>
  own.some((from, side) => {
    const to = own[(side + 1) % 4];
    return other.every(({ x, y }) => (to.x - from.x) * (y - from.y) <= (to.y - from.y) * (x - from.x));
  });
const overlap = (a: Label, b: Label): boolean => !isOutside(a.corners, b.corners) && !isOutside(b.corners, a.corners);

export function legibilityOf(page: Page): Legibility {
  const holder = document.body.appendChild(document.createElement('div'));
  Object.assign(holder.style, { position: 'fixed', visibility: 'hidden', textRendering: 'geometricPrecision' });
  try {
    const svg = holder.appendChild(parseSvg(page.svg));
    const edges = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll('text')].filter((text) => text.getNumberOfChars() > 0).map(labelOf);
    const cut = labels.filter(({ corners }) =>
      corners.some(({ x, y }) => x < edges.left || x > edges.right || y < edges.top || y > edges.bottom),
    );
    const overprinted = labels.filter((label) => labels.some((other) => other !== label && overlap(label, other)));
    const pointsPerPixel = (page.widthMm / edges.width / MM_PER_INCH) * POINTS_PER_INCH;
    const smallestPoints = Math.round(100 * pointsPerPixel * (min(labels, ({ pixels }) => pixels) ?? Infinity)) / 100;
    const faults = [
      cut.length > 0 && `the edge of the page cuts ${plural(cut.length, 'label')}`,
      overprinted.length > 0 && `${overprinted.length} labels overlap`,
      smallestPoints < LEAST_POINTS - 0.02 &&
        `some text is ${Math.floor(10 * smallestPoints) / 10} pt, and journals ask for at least ${LEAST_POINTS} pt`,
    ];
    return {
      faults: faults.filter((fault) => fault !== false),
      misplaced: cut.length + overprinted.length,
      smallestPoints,
    };
  } finally {
    holder.remove();
  }
}
