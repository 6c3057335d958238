// Bytes that are not UTF-8 do not say what they are, so they are read by a guess that the user is told of.
import { type Problem, quote, warning } from './problem.ts';

// Bytes 0x80 to 0x9f. Node's own decoder for this code page has read them as Latin-1 in some releases.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** These three match text that has one character for each byte. */
const UTF8_RUN = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]/g;
const HIGH_BYTE = /[\x80-\xff]/g;
const RUN_OR_BYTE = new RegExp(`${UTF8_RUN.source}|${HIGH_BYTE.source}`, 'g');

/** A comment, or else a name, a key or a cell. */
const COMMENT_OR_FIELD = /(?:^|\s)(?:\/\/|#).*|[^\s",;:{}[\]\x93\x94][^\t\r\n",;:{}[\]\x93\x94]*/gm;
const MOST_SHOWN = 3;
const CHUNK_BYTES = 8192;

function byteString(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES)));
  }
  return chunks.join('').replace(/^\xef\xbb\xbf/, '');
}

const utf8 = new TextDecoder();
const fromUtf8 = (run: string): string => utf8.decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0)));
const fromWindows1252 = (raw: string): string =>
  raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
const fromEither = (raw: string): string =>
  raw.replace(RUN_OR_BYTE, (found) => (found.length > 1 ? fromUtf8(found) : fromWindows1252(found)));

/** A code page forms a UTF-8 character only by chance, so a file in which those are half or more is UTF-8. */
function isMostlyUtf8(raw: string): boolean {
  let lead = 0;
  for (const [found] of raw.matchAll(RUN_OR_BYTE)) lead += found.length > 1 ? 1 : -1;
  return lead >= 0;
}

export function decodeLegacy(bytes: Uint8Array): { text: string; problems: Problem[] } {
  const raw = byteString(bytes);
  const isMixed = isMostlyUtf8(raw);
  const read = isMixed ? fromEither : fromWindows1252;
  const guessed = new Set<string>();
  let line: number | undefined;
  for (const { 0: field, index } of raw.matchAll(COMMENT_OR_FIELD)) {
    if (/^\s?(\/\/|#)/.test(field) || (isMixed ? field.replace(UTF8_RUN, '') : field).search(HIGH_BYTE) < 0) continue;
    line ??= raw.slice(0, index).split(/\r\n?|\n/).length;
    if (guessed.add(quote(read(field).trim())).size === MOST_SHOWN) break;
  }
  const how = isMixed ? 'Some of the file is not UTF-8, and that part' : 'The file is not UTF-8, and';
  const giving = guessed.size > 0 ? `, which gives ${[...guessed].join(', ')}` : '';
  const message = `${how} was read as Windows-1252 (Western European)${giving}. If that is not what you wrote, save the file as UTF-8 (in Excel, as CSV UTF-8) and open it again.`;
  return { text: read(raw), problems: [{ ...warning([], message), line }] };
}
