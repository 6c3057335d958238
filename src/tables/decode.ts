// Turns a file's bytes into text, for every reader of users' files.
import { READING_LIMITS } from './limits.ts';
import { error, type Problem } from './problem.ts';
import { decodeLegacy } from './legacy-encoding.ts';

export interface Decoded {
  /** Absent where a problem is an error. */
  text?: string;
  problems: Problem[];
}

const NOT_TEXT: [signature: string, kind: string][] = [
  ['PK\x03\x04', 'a zip archive, or a Word or Excel document'],
  ['\xd0\xcf\x11\xe0', 'a Word or Excel document in an old format, or one with a password'],
  ['%PDF', 'a PDF'],
  ['{\\rtf', 'rich text (RTF)'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\xff\xfe\x00\x00', 'UTF-32 text'],
];

/** The message for a file past the size limit, which callers can ask for before they read it. */
export function sizeProblem(byteLength: number, limit: number = READING_LIMITS.fileBytes): Problem | undefined {
  if (byteLength <= limit) return undefined;
  const megabytes = (bytes: number): number => Math.ceil((10 * bytes) / 2 ** 20) / 10;
  return error([], `The file is ${megabytes(byteLength)} MB, and the limit is ${megabytes(limit)} MB.`);
}

/** By its byte-order mark, or else by the zero halves of its ASCII characters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 256);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[1] - zeros[0]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): Required<Decoded> {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes), problems: [] };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), problems: [] };
  } catch {
    return decodeLegacy(bytes);
  }
}

/** Reads UTF-8, UTF-16 or Windows-1252. Text that is already a string, as from the clipboard, is only measured. */
export function decodeText(input: Uint8Array | string, maxBytes?: number): Decoded {
  const tooLarge = sizeProblem(input.length, maxBytes);
  if (tooLarge) return { problems: [tooLarge] };
  if (typeof input !== 'string') {
    const start = String.fromCharCode(...input.subarray(0, 8));
    const kind = NOT_TEXT.find(([signature]) => start.startsWith(signature))?.[1];
    if (kind) return { problems: [error([], `The file is ${kind}. Save its contents as plain text in UTF-8.`)] };
  }
  const { text, problems } = typeof input === 'string' ? { text: input, problems: [] } : decode(input);
  const unmarked = text.replace(/^\ufeff+/, '');
  // Old Windows tools end a text file with Ctrl-Z.
  return { text: unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked, problems };
}

/** For the editor, which holds a document and no longer knows the bytes that it came from. */
export function encodingWarning(bytes: Uint8Array): string | undefined {
  return decodeText(bytes).problems.find(({ severity }) => severity === 'warning')?.message;
}
