// What a cell of a table of counts holds. Each function refuses a bad cell by its row and column.
import { type DecimalMark, otherMark } from '../cell-table.ts';
import { isMissingWord, numberIn } from '../cells.ts';
import { mayMarkThousands } from '../grid.ts';
import { printable, quote } from '../problem.ts';
import { Refusal } from '../refusal.ts';
import type { Stage } from './count.ts';

export interface Place {
  /** Both from 1, as in a spreadsheet. */
  line: number;
  column: number;
  heading?: string;
}

export const columnName = (column: number, heading?: string): string =>
  `column ${column}${heading ? ` (${printable(heading)})` : ''}`;

export class BadCell extends Refusal {
  constructor({ line, column, heading }: Place, text: string, fault: string) {
    super(`Row ${line}, ${columnName(column, heading)}: ${text === '' ? 'The blank cell' : quote(text)} ${fault}.`);
  }
}

/** No soil holds this many animals, so a larger number is a mistake. */
const LARGEST = 1e15;

/** Without a `mark`, a number such as `1,250` is refused. */
function amountIn(text: string, mark: DecimalMark | undefined, place: Place, noun: string): number | null {
  const value = numberIn(text, mark && otherMark(mark));
  if (Number.isNaN(value)) {
    if (isMissingWord(text) && !/inf$/i.test(text)) return null;
    throw new BadCell(place, text, `is not a number. Write the ${noun} as a number, or leave the cell blank`);
  }
  if (!mark && mayMarkThousands(text)) {
    const [whole, fraction] = [text.replace(/[.,]/, ''), text.replace(',', '.')];
    throw new BadCell(
      place,
      text,
      `may be ${whole} or about ${Math.round(+fraction)}. Write it as ${whole} or as ${text}0`,
    );
  }
  if (value < 0) throw new BadCell(place, text, `is negative. If the ${noun} is missing, leave the cell blank`);
  if (value > LARGEST) throw new BadCell(place, text, 'is too large');
  return value + 0;
}

/** Null for a blank, `NA` or another mark for a missing value. */
export const countIn = (text: string, mark: DecimalMark | undefined, place: Place): number | null =>
  amountIn(text, mark, place, 'count');

export function areaIn(text: string, mark: DecimalMark | undefined, place: Place): number | undefined {
  const area = amountIn(text, mark, place, 'area');
  if (area === 0) throw new BadCell(place, text, 'is not an area above 0');
  return area ?? undefined;
}

const STAGE_WORDS: [Stage, RegExp][] = [
  ['animals', /^(|animals?|all|total|both|individuals?)$/i],
  ['adults', /^(ad\.?|adult[eos]?s?|imago|imagines|grown|mature|(fe)?males?)$/i],
  ['juveniles', /^(juv\.?|juvenil(es?)?|young|immatures?|larva[es]?|nymphs?|sub-?adults?|hatchlings?)$/i],
  ['eggs', /^(eggs?|eier|ova)$/i],
];

export const stageNamed = (text: string): Stage | undefined => STAGE_WORDS.find(([, words]) => words.test(text))?.[0];

/** The stage in a name such as "Folsomia juv." */
export function stageInName(name: string): Stage {
  const stages = new Set(name.split(/[^\p{L}]+/u).flatMap((word) => stageNamed(word) ?? []));
  stages.delete('animals');
  return stages.size === 1 ? [...stages][0] : 'animals';
}
