import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { PAGES, renderPage, resolveLink } from '../../src/renderer/help/manual.ts';
import { matchScore, searchIn } from '../../src/renderer/help/search.ts';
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

test('a question in the reader’s own words finds its section of the guide', () => {
  const search = searchIn(PAGES);
  expect(search('how to do a cluster run')[0].title).toMatch(/cluster/i);
  expect(search('"free up space"')[0].title).toBe('Free up space');
});

test.each([
  ['Why do my mites starve?', ['Starving', 'Eggs']],
  ['"lay eggs"', ['Eggs']],
  ['“lay eggs” starve', ['Eggs']],
  ['"lay eggs', ['Eggs']],
  ['"eggs lay"', []],
  ['"how to"', ['Starving']],
  ['acaros', ['Eggs']],
  ['temperat', ['Starving']],
  ['temprature', ['Starving']],
  ['hidden', []],
  ['the "" (', []],
])('a search for %j finds %j', (query, titles) => {
  const source =
    '# Eggs\nMites (ácaros) **lay** [eggs](hidden.md).\n## Starving\nHow to starve a mite at any temperature.';
  const search = searchIn([{ file: 'x.md', title: 'Eggs', source }]);
  expect(search(query).map(({ title }) => title)).toEqual(titles);
});

test('the paragraph with the phrase is marked before one with more of the words', () => {
  const query = '"lay eggs" warm soil';
  expect(matchScore('They lay eggs.', query)).toBeGreaterThan(matchScore('Eggs lay in warm soil.', query));
  expect(matchScore('Nothing of it.', query)).toBe(0);
});
