// JSON as people save it: with comments, trailing commas, curly quotes, and bare values such as .5 or TRUE, which
// JSON libraries refuse. Values stay text, and every node knows where it stands.
import { LIMITS } from './limits.ts';
import { quote } from '../tables/problem.ts';
import { parseBoolean, parseNumber } from '../tables/values.ts';

export interface Entry {
  key: string;
  offset: number;
  value: Syntax;
}

export type Syntax =
  | { kind: 'value'; offset: number; text: string | null }
  | { kind: 'list'; offset: number; items: Syntax[] }
  | { kind: 'section'; offset: number; entries: Entry[] };

export class SyntaxFault extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

const SPACE = /[\s\u200b]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const BARE_WORD = /[^\s,:{}[\]"“”„/]*/y;
const QUOTES = '"“”„‟″«»';
const UNQUOTED_RUN = /[^"“”„‟″«»\\\r\n]*/y;
/** What follows a closing quote: the rest of a sentence does not. */
const AFTER_STRING = /[^\S\r\n]*(?:[\r\n}\]]|$|\/[/*]|[:,]\s*(?:["“”„‟″«»{}[\]]|\/[/*])|:\s*[^\s,"]{1,40}\s*[,}\r\n])/y;
const ESCAPES: Record<string, string> = { '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

class Parser {
  private readonly text: string;
  /** Whether a curly quote can close a string that a straight one opened. */
  private readonly mixedQuotes: boolean;
  private at = 0;
  private values = 0;

  constructor(text: string, mixedQuotes: boolean) {
    this.text = text;
    this.mixedQuotes = mixedQuotes;
  }

  file(): Syntax {
    if (this.peek() === undefined) throw new SyntaxFault(0, 'The file is empty.');
    if (this.peek() !== '{') throw this.unexpected('the { that opens the file');
    const root = this.value(1);
    if (this.peek() !== undefined) throw this.unexpected('nothing after the } that closes the file');
    return root;
  }

  private take(pattern: RegExp): string {
    const from = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(from, this.at);
  }

  /** The next character that is neither space nor comment. */
  private peek(): string | undefined {
    for (;;) {
      this.take(SPACE);
      if (this.text[this.at] === '#' || this.text.startsWith('//', this.at)) this.take(REST_OF_LINE);
      else if (this.text.startsWith('/*', this.at)) {
        const end = this.text.indexOf('*/', this.at + 2);
        if (end < 0) throw new SyntaxFault(this.at, 'This comment is never closed with */.');
        this.at = end + 2;
      } else return this.text[this.at];
    }
  }

  private unexpected(expected: string, hint = ''): SyntaxFault {
    const offset = this.at;
    const found = offset < this.text.length ? quote(this.take(BARE_WORD) || this.text[offset]) : 'the end of the file';
    return new SyntaxFault(offset, `Expected ${expected}, but found ${found === '"""' ? 'a quote' : found}.${hint}`);
  }

  private value(depth: number): Syntax {
    const first = this.peek();
    const offset = this.at;
    if (++this.values > LIMITS.valuesInFile) {
      throw new SyntaxFault(offset, `The file has more than ${LIMITS.valuesInFile} values, which is the limit.`);
    }
    if (first === '{' || first === '[') {
      if (depth > LIMITS.nesting) {
        throw new SyntaxFault(offset, `Brackets are nested more than ${LIMITS.nesting} deep, which is the limit.`);
      }
      return first === '{'
        ? { kind: 'section', offset, entries: this.sequence('}', () => this.entry(depth)) }
        : { kind: 'list', offset, items: this.sequence(']', () => this.value(depth + 1)) };
    }
    if (first !== undefined && QUOTES.includes(first)) return { kind: 'value', offset, text: this.string() };
    const word = this.take(BARE_WORD);
    if (word.toLowerCase() === 'null') return { kind: 'value', offset, text: null };
    // A number too large to hold is left to the field's own check.
    const isNumber = parseNumber(word.replace(/e[+-]?\d+$/i, '')) !== undefined;
    if (isNumber || parseBoolean(word) !== undefined) return { kind: 'value', offset, text: word };
    this.at = offset;
    throw this.unexpected('a value', word && ' Text needs double quotes around it.');
  }

  private sequence<Item>(closer: string, item: () => Item): Item[] {
    const opening = this.at++;
    const items: Item[] = [];
    for (let next = this.peek(); next !== closer; next = this.peek()) {
      if (next === undefined) {
        throw new SyntaxFault(opening, `The file ends before this ${this.text[opening]} is closed with ${closer}.`);
      }
      items.push(item());
      const after = this.peek();
      if (after === ',') this.at++;
      else if (after !== closer && after !== undefined) throw this.unexpected(`a comma or ${closer}`);
    }
    this.at++;
    return items;
  }

  private entry(depth: number): Entry {
    const offset = this.at;
    if (!QUOTES.includes(this.text[offset])) {
      const splitNumber = offset > 1 && /^\d,\d/.test(this.text.slice(offset - 2, offset + 1));
      const hint = splitNumber ? ' A number with a decimal comma needs quotes around it, as in "0,25".' : '';
      throw this.unexpected('a key in double quotes', hint);
    }
    const key = this.string();
    if (this.peek() !== ':') throw this.unexpected(`a colon after ${quote(key)}`);
    this.at++;
    return { key, offset, value: this.value(depth + 1) };
  }

  private string(): string {
    const opening = this.at++;
    const curlyCloses = this.mixedQuotes || this.text[opening] !== '"';
    const pieces: string[] = [];
    for (;;) {
      pieces.push(this.take(UNQUOTED_RUN));
      const character = this.text[this.at++];
      if (character === undefined || character === '\r' || character === '\n') {
        throw new SyntaxFault(opening, 'This quote is not closed on its line.');
      }
      AFTER_STRING.lastIndex = this.at;
      if (character === '"' || (character !== '\\' && curlyCloses && AFTER_STRING.test(this.text))) {
        return pieces.join('');
      }
      pieces.push(character === '\\' ? this.escape() : character);
      if (pieces.length > LIMITS.valuesInFile) throw new SyntaxFault(opening, 'This text is too long.');
    }
  }

  /** A backslash that starts no escape stands for itself, as in a Windows path. */
  private escape(): string {
    const code = this.take(/u[\da-fA-F]{4}|["\\/bfnrt]/y);
    return code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : code ? ESCAPES[code] : '\\';
  }
}

/** Throws a SyntaxFault at the first thing that cannot be read. */
export function parseSyntax(text: string): Syntax {
  try {
    return new Parser(text, false).file();
  } catch (fault) {
    // Editing in Word leaves strings with one straight quote and one curly.
    if (!/[“”„‟″«»]/.test(text)) throw fault;
    return new Parser(text, true).file();
  }
}

/** Lines and columns, both from 1, of offsets in ascending order. */
export function positionsOf(text: string, offsets: readonly number[]): { line: number; column: number }[] {
  let [at, line, lineStart] = [0, 1, 0];
  return offsets.map((offset) => {
    for (; at < offset; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) {
        line++;
        lineStart = at + 1;
      }
    }
    return { line, column: offset - lineStart + 1 };
  });
}
