// Finds the sections of the user guide that answer a question, the best one first.
import { Marked, type Token } from 'marked';
import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';
import { headingId, type ManualPage } from './manual.ts';

export interface Section {
  file: string;
  pageTitle: string;
  title: string;
  /** The id of its heading. */
  heading: string;
  text: string;
}

/** Words that make a question, and say nothing about its subject. */
const COMMON_WORDS = new Set(
  (
    'a an and are as at be by can could do does for from get how i if in into is it its make me my of on or should ' +
    'so that the their there this to use want was we what when where which why will with would you your'
  ).split(' '),
);
const MOST_RESULTS = 12;
const QUOTED = /["“„«]([^"“”«»]*)(?:["“”»]|$)/g;

/** In small letters and without accents. A name such as `run_params` is two words. */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const stemOf = (word: string): string | undefined => (COMMON_WORDS.has(word) ? undefined : stemmer(word));
const stemsOf = (text: string): string[] => wordsOf(text).flatMap((word) => stemOf(word) ?? []);
const hasPhrase = (text: string, phrase: string): boolean => ` ${wordsOf(text).join(' ')} `.includes(` ${phrase} `);
const phrasesOf = (query: string): string[] =>
  [...query.matchAll(QUOTED)].map(([, phrase]) => wordsOf(phrase).join(' ')).filter(Boolean);

/** What a reader sees of a token, without the addresses of its links. */
const visibleText = ({ raw }: Token): string => raw.replace(/\]\([^)]*\)|<!--.*?-->/gs, ' ');

function sectionsOf({ file, title: pageTitle, source }: ManualPage): Section[] {
  const sections: Section[] = [];
  for (const token of new Marked().lexer(source)) {
    if (token.type === 'heading') {
      const title = token.text.replaceAll('`', '');
      sections.push({ file, pageTitle, title, heading: headingId(token.text), text: '' });
    } else if (sections.length > 0) sections.at(-1)!.text += visibleText(token);
  }
  return sections;
}

/** A section needs every phrase that is in quotes. Of the other words, it ranks higher the more it has. */
export function searchIn(pages: ManualPage[]): (query: string) => Section[] {
  const sections = pages.flatMap(sectionsOf);
  const index = new MiniSearch({ fields: ['title', 'pageTitle', 'text'], tokenize: wordsOf, processTerm: stemOf });
  index.addAll(sections.map((section, id) => ({ ...section, id })));

  return (query) => {
    const phrases = phrasesOf(query);
    const options = {
      boost: { title: 3 },
      // The last word may be half typed.
      prefix: (_term: string, at: number, terms: string[]) => at === terms.length - 1,
      fuzzy: (term: string) => (term.length >= 6 ? 1 : 0),
    };
    const ranked =
      stemsOf(query).length > 0
        ? index.search(query, options).map(({ id }) => sections[id])
        : phrases.length
          ? sections
          : [];
    return ranked
      .filter(({ title, text }) => phrases.every((phrase) => hasPhrase(title, phrase) || hasPhrase(text, phrase)))
      .slice(0, MOST_RESULTS);
  };
}

/** How well a paragraph matches: 0 for not at all. A phrase counts for more than all single words. */
export function matchScore(text: string, query: string): number {
  const [wanted, present] = [new Set(stemsOf(query)), new Set(stemsOf(text))];
  const phrases = phrasesOf(query).filter((phrase) => hasPhrase(text, phrase));
  return phrases.length * (wanted.size + 1) + [...wanted].filter((stem) => present.has(stem)).length;
}
