// Single values as people type them.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** No key, name or number is this long, so such text is refused or ignored without being worked on. */
const LONGEST_TEXT = 10_000;

/** Without padding, and with one spelling for accents and for spaces. */
export function tidy(text: string): string {
  if (text.length > LONGEST_TEXT) return text.trim().length > LONGEST_TEXT ? text : tidy(text.trim());
  if (!/[^!-~]/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** A number's text with a decimal point and a plain minus sign, and without the spaces of `20 000`. */
export function plainNumber(text: string): string {
  return tidy(text)
    .replace(/^\d{1,3}( \d{3}){1,9}(?!\d)/, (digits) => digits.replaceAll(' ', ''))
    .replace(',', '.')
    .replace(/[\u2010-\u2013\u2212]/g, '-');
}

/** Takes `0.25`, `0,25`, `.25` and `2.5E-01`. Undefined for anything that is not a finite number. */
export function parseNumber(text: string): number | undefined {
  const plain = DECIMAL.test(text) ? text : plainNumber(text);
  const value = DECIMAL.test(plain) ? Number(plain) : NaN;
  // Adding 0 turns −0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** `20,000` and `20.000` are twenty thousand to some people and twenty to others. */
export function isAmbiguousWhole(text: string): boolean {
  return /^[+-]?\d[\d.]*,[\d.,]*$|^[1-9]\d{0,2}(\.\d{3})+$/.test(tidy(text));
}

/** As a whole list, `18,22` is two numbers to some people and one to others. Nobody starts a second number `05`. */
export function isAmbiguousList(text: string): boolean {
  return /^[+-]?\d+,(0|[1-9]\d*)$/.test(tidy(text));
}

export function parseBoolean(text: string): boolean | undefined {
  const word = tidy(text).toLowerCase();
  return word === 'true' ? true : word === 'false' ? false : undefined;
}

/** What two spellings of a keyword have in common: `sit-and-wait`, `Sit and wait` and `sitandwait` are one. */
export function foldKeyword(text: string): string {
  if (text.length > LONGEST_TEXT) return text;
  return tidy(text)
    .toLowerCase()
    .replace(/[\s_\u2010-\u2013-]/g, '');
}
