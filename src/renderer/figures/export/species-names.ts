// Writes the names of species in an exported picture: with spaces for underscores, and in italics if the user wishes.
import { withSpaces } from '../names.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** The text in pieces, of which every second is one of the names, standing as a word of its own. */
export function splitAtNames(text: string, names: readonly string[]): string[] {
  const patterns = names
    .filter(Boolean)
    .flatMap((name) => [name, withSpaces(name)])
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  if (patterns.length === 0) return [text];
  return text.split(new RegExp(`(?<![\\p{L}\\p{N}_])(${patterns.join('|')})(?![\\p{L}\\p{N}_])`, 'u'));
}

export interface Piece {
  text: string;
  isName: boolean;
}

/** The pieces of each line. The lines are searched together, because a name may continue on the next. */
export function piecesOfLines(lines: readonly string[], names: readonly string[]): Piece[][] {
  let end = 0;
  const pieces = splitAtNames(lines.join(' '), names).map((piece, index) => {
    const isName = index % 2 === 1;
    return { start: (end += piece.length) - piece.length, text: isName ? withSpaces(piece) : piece, isName };
  });
  let next = 0;
  return lines.map(({ length }) => {
    const from = next;
    next += length + 1;
    return pieces
      .map(({ start, text, isName }) => ({
        text: text.slice(Math.max(0, from - start), Math.max(0, from + length - start)),
        isName,
      }))
      .filter(({ text }) => text);
  });
}

export const parseSvg = (source: string): Element =>
  new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;

function spanOf({ text, isName }: Piece): Element {
  const span = document.createElementNS(SVG, 'tspan');
  // Drawing programs drop a plain space at the end of a span.
  span.textContent = text.replace(/^ | $/g, '\u00a0');
  if (isName) span.setAttribute('font-style', 'italic');
  return span;
}

export function withSpeciesNames(source: string, names: readonly string[], italic: boolean): string {
  if (names.length === 0) return source;
  const svg = parseSvg(source);
  const elements = [...svg.querySelectorAll('text')];
  const lines = elements.map(({ textContent }) => textContent.trim());
  piecesOfLines(lines, names).forEach((pieces, index) => {
    if (!pieces.some(({ isName }) => isName)) return;
    elements[index].replaceChildren(...(italic ? pieces.map(spanOf) : [pieces.map(({ text }) => text).join('')]));
  });
  return new XMLSerializer().serializeToString(svg);
}
