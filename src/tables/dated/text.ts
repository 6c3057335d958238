import { READING_LIMITS } from '../limits.ts';
import { decodeText, sizeProblem } from '../decode.ts';
import { Refusal } from '../refusal.ts';
import type { Work } from '../work.ts';

const PIECE_BYTES = 2 ** 18;
const LINE_FEED = 10;

/**
 * Decodes whole lines at a time, since one stray byte would send all the file the slow way. A guessed code page can
 * change the letters of a heading but never a number, so its warning is not passed on.
 */
export function* textOf(bytes: Uint8Array): Work<string> {
  const tooLarge = sizeProblem(bytes.length, READING_LIMITS.loggerBytes);
  if (tooLarge) throw new Refusal(tooLarge.message);
  const mayBeUtf16 = bytes.subarray(0, 4096).includes(0);
  const pieces: string[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = (!mayBeUtf16 && bytes.indexOf(LINE_FEED, start + PIECE_BYTES) + 1) || bytes.length;
    const { text, problems } = decodeText(bytes.subarray(start, end), READING_LIMITS.loggerBytes);
    if (text === undefined) throw new Refusal(problems[0].message);
    pieces.push(text);
    yield 0;
  }
  if (!pieces.some((piece) => /\S/.test(piece))) throw new Refusal('The file is empty.');
  return pieces.join('');
}
