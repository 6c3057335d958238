const SVG = 'http://www.w3.org/2000/svg';

/** The text in pieces, of which every second is one of the names, standing as a word of its own. */
export function splitAtNames(text: string, names: readonly string[]): string[] {
  const patterns = names
    .filter(Boolean)
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  if (patterns.length === 0) return [text];
  return text.split(new RegExp(`(?<![\\p{L}\\p{N}_])(${patterns.join('|')})(?![\\p{L}\\p{N}_])`, 'u'));
}

export const parseSvg = (source: string): Element =>
  new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;

export function withItalics(source: string, names: readonly string[]): string {
  if (names.length === 0) return source;
  const svg = parseSvg(source);
  for (const text of svg.querySelectorAll('text')) {
    const pieces = splitAtNames(text.textContent.trim(), names);
    if (pieces.length === 1) continue;
    const spans = pieces.flatMap((piece, index) => {
      // Drawing programs drop a plain space at the end of a span.
      const span = Object.assign(document.createElementNS(SVG, 'tspan'), {
        textContent: piece.replace(/^ | $/g, '\u00a0'),
      });
      if (index % 2 === 1) span.setAttribute('font-style', 'italic');
      return piece ? span : [];
    });
    text.replaceChildren(...spans);
  }
  return new XMLSerializer().serializeToString(svg);
}
