// The pages of docs/, built into the app and turned into HTML.
import { Marked, type Tokens } from 'marked';

const SOURCES = import.meta.glob<string>('../../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const IMAGES = import.meta.glob<string>('../../../docs/**/*.{png,jpg,svg,webp}', { import: 'default', eager: true });
const DOCS = '../../../docs/';

export const CONTENTS_PAGE = 'README.md';

export interface ManualPage {
  /** Its name in docs/. */
  file: string;
  title: string;
  source: string;
}

/** The contents page first, and then the others in the order that it links to them. */
function readPages(): ManualPage[] {
  const contents = SOURCES[DOCS + CONTENTS_PAGE];
  const rank = (file: string): number => (file === CONTENTS_PAGE ? -1 : contents.split(`](${file}`)[0].length);
  return Object.entries(SOURCES)
    .map(([path, source]) => {
      const file = path.slice(DOCS.length);
      return { file, source, title: source.match(/^# (.+)$/m)?.[1].replaceAll('`', '') ?? file };
    })
    .sort((a, b) => rank(a.file) - rank(b.file));
}
export const PAGES = readPages();

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** As GitHub makes them, so that a link to a heading works in both places. */
export const headingId = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_-]/gu, '')
    .replace(/\s/g, '-');

/** The page and heading that a link leads to, or undefined where it leaves the manual. */
export function resolveLink(href: string, from: string): { file: string; heading?: string } | undefined {
  const [path, heading] = href.replace(/^\.\//, '').split('#');
  const file = path || from;
  return PAGES.some((page) => page.file === file) ? { file, heading } : undefined;
}

export function renderPage({ file, source }: ManualPage): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }: Tokens.Heading) {
        return `<h${depth} id="manual-${escape(headingId(text))}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      // The app opens nothing outside itself, so any other address is shown, to be copied.
      link({ href, tokens, text }: Tokens.Link) {
        const label = this.parser.parseInline(tokens);
        if (resolveLink(href, file)) return `<a href="${escape(href)}">${label}</a>`;
        return /^https?:/.test(href) && text !== href ? `${label} (${escape(href)})` : label;
      },
      image({ href, text }: Tokens.Image) {
        const url = IMAGES[DOCS + href.replace(/^\.\//, '')];
        return url ? `<img src="${escape(url)}" alt="${escape(text)}">` : escape(text);
      },
      html: ({ text }: Tokens.HTML | Tokens.Tag) =>
        /^<\/?(sub|sup|kbd|br) ?\/?>$/.test(text) ? text : text.startsWith('<!--') ? '' : escape(text),
    },
  });
  return marked.parse(source, { async: false });
}
