// XML, SVG and HTML are built with one template tag, so that no name or note can become markup.

export class Markup {
  readonly source: string;
  constructor(source: string) {
    this.source = source;
  }
}

type Insert = Markup | string | number | readonly Insert[];

/** XML has no way to write these, not even as references. */
// eslint-disable-next-line no-control-regex
const UNWRITABLE = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;

export function writableInXml(text: string): string {
  return text.toWellFormed().replace(UNWRITABLE, '\ufffd');
}

function write(insert: Insert): string {
  if (insert instanceof Markup) return insert.source;
  if (typeof insert === 'object') return insert.map(write).join('');
  return writableInXml(String(insert)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes everything inserted into the template, except other results of this tag. */
export function markup(parts: TemplateStringsArray, ...inserts: Insert[]): Markup {
  return new Markup(parts.reduce((source, part, index) => source + write(inserts[index - 1]) + part));
}
