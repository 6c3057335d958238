// Sentences that are true of a whole set of studies. Each is worded for one study at a time, and the wordings are
// then merged, so that no sentence can give one study's value as the value of all.
import { formatNumber } from '../analysis/format.ts';
import type { Study } from '../params/index.ts';
import { paragraph } from './blocks.ts';

/** A number as it is written, with the singular and the plural of what it counts, if it counts something. */
interface Amount {
  text: string;
  noun?: [one: string, many: string];
}

/** Fixed words, and the amounts that may differ between studies. */
export type Phrase = (string | Amount)[];

/** With more values than this, only their range is given. */
const MOST_VALUES = 4;

/** Ends a sentence whose amounts differ between studies. */
export const BY_TREATMENT = ', by treatment';

export const rounded = (value: number): Phrase => [{ text: formatNumber(value) }];

export const counted = (count: number, one: string, many = `${one}s`): Phrase => [
  { text: formatNumber(count), noun: [one, many] },
];

/** Inserted numbers become amounts. Inserted text is fixed words. */
export const phrase = (words: TemplateStringsArray, ...inserts: (string | number | Phrase)[]): Phrase =>
  words.flatMap((word, index) => {
    const insert = inserts[index] ?? [];
    return [word, typeof insert === 'number' ? { text: formatNumber(insert, 6) } : insert].flat();
  });

/** a, b and c */
export const joined = (items: readonly Phrase[]): Phrase =>
  items.flatMap((item, index) => [index === 0 ? '' : index === items.length - 1 ? ' and ' : ', ', ...item]);

const numberIn = (text: string): number => Number.parseFloat(text.replaceAll(',', '').replace('−', '-'));
const isNumber = (text: string): boolean => /^[−-]?[\d.,]+(e[−+-]?\d+)?$/.test(text);

/** The different values among these: `5`, `5 or 30`, `5 to 30`, `Clonal; or Two sexes`. */
export function alternatives(values: readonly string[]): string {
  const distinct = [...new Set(values)];
  const numbers = distinct.filter(isNumber).sort((a, b) => numberIn(a) - numberIn(b));
  const words = distinct.filter((text) => !isNumber(text));
  const ofNumbers =
    numbers.length > MOST_VALUES
      ? `${numbers[0]} to ${numbers.at(-1)}`
      : new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(numbers);
  const ofWords = words.length > MOST_VALUES ? [`more than ${MOST_VALUES} different values`] : words;
  return [ofNumbers, ...ofWords].filter(Boolean).join('; or ');
}

/** The phrases have the same fixed words. */
function merged(phrases: Phrase[]): string {
  let isVaried = false;
  const parts = phrases[0].map((part, index) => {
    if (typeof part === 'string') return part;
    const texts = phrases.map((one) => (one[index] as Amount).text);
    isVaried ||= texts.some((text) => text !== texts[0]);
    const noun = part.noun?.[texts.every((text) => numberIn(text) <= 1) && texts.includes('1') ? 0 : 1];
    return alternatives(texts) + (noun ? ` ${noun}` : '');
  });
  return parts.join('') + (isVaried ? BY_TREATMENT : '');
}

const fixedWordsOf = (one: Phrase): string => JSON.stringify(one.map((part) => typeof part === 'string' && part));

/**
 * One sentence for each different wording. `describe` gives a phrase that starts in lower case and has no full stop,
 * or nothing for a study of which there is nothing to say.
 */
export function sentence(studies: readonly Study[], describe: (study: Study) => Phrase | false | undefined): string {
  const wordings = [
    ...Map.groupBy(
      studies.map(describe).filter((one) => Array.isArray(one)),
      fixedWordsOf,
    ).values(),
  ];
  if (wordings[0]?.length === studies.length)
    return `${merged(wordings[0]).replace(/^./, (first) => first.toUpperCase())}.`;
  return paragraph(
    ...wordings.map((phrases, index) => `${index === 0 ? 'In some treatments' : 'In others'}, ${merged(phrases)}.`),
  );
}
