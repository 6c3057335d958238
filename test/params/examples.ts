import { readFileSync } from 'node:fs';
import { ANIMALS_PATH, checkDocument, readRunParams, withValue } from '../../src/params/index.ts';

export const exampleText = (name) =>
  readFileSync(new URL(`../../resources/examples/${name}/run_params`, import.meta.url), 'utf8');

/** An example of 0.1.0, which differs from today's in writing the per-animal files. */
export const releasedText = (name) =>
  readFileSync(new URL(`../fixtures/released-examples/${name}.json`, import.meta.url), 'utf8');

export const TEXT = releasedText('one_island');
export const { document: DOCUMENT, study: STUDY } = readRunParams(TEXT);

/** The path of a key of aca1, the second species. */
export const aca1 = (...path) => [...ANIMALS_PATH, 1, ...path];

/** The example with each `[path, value]` set. */
export const edited = (...edits) =>
  edits.reduce((document, [path, value]) => withValue(document, path, value), DOCUMENT);

export const problemsAfter = (...edits) => checkDocument(edited(...edits)).problems;

export const messages = (problems) => problems.map(({ message }) => message);

export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('“', '\x93').replaceAll('”', '\x94'), 'latin1'),
};
