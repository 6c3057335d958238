import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { PAGES, renderPage, resolveLink } from '../../src/renderer/help/manual.ts';
import { ROOT } from '../serve.ts';

function addressesIn(source) {
  const found = [];
  marked.walkTokens(marked.lexer(source), ({ type, href }) => {
    if ((type === 'link' || type === 'image') && !/^https?:/.test(href)) found.push(href);
  });
  return found;
}

test('the contents page links to every other page', () => {
  const [contents, ...others] = PAGES;
  expect(addressesIn(contents.source)).toEqual(expect.arrayContaining(others.map(({ file }) => file)));
});

test.each(PAGES)('every link and image in $file leads somewhere', ({ file, source }) => {
  const broken = addressesIn(source).filter((href) => {
    const link = resolveLink(href, file);
    if (!link) return !existsSync(join(ROOT, 'docs', href.split('#')[0]));
    const target = renderPage(PAGES.find((page) => page.file === link.file));
    return link.heading !== undefined && !target.includes(`id="manual-${link.heading}"`);
  });
  expect(broken).toEqual([]);
});

test('a page shows outside addresses and markup as text', () => {
  const html = renderPage({
    file: 'x.md',
    source: '[R](https://r.example) <species>_0 ![map](https://m.example/a.png)',
  });
  expect(html).toBe('<p>R (https://r.example) &#60;species&#62;_0 map</p>\n');
});
