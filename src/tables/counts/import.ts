// Turns a user's table into tidy counts: entries.ts finds the cells, this file converts them, and samples.ts gathers them.
import { type CellTable, type DecimalMark, findDecimalMark } from '../cell-table.ts';
import { mayMarkThousands } from '../grid.ts';
import { counted, Refusal } from '../refusal.ts';
import { areaIn, BadCell, columnName, countIn, stageInName, stageNamed } from './cell-values.ts';
import { type Answers, ask, type Findings, isOpen, type Layout, type NameMatch } from './choices.ts';
import { type Count, joinSpecies } from './count.ts';
import { columnsWith, type Entries, listEntries } from './entries.ts';
import { areaUnitIn, mayBeDensity } from './heading-words.ts';
import { gatherCounts, type NamedCount } from './samples.ts';
import { daysOf, hasDates } from './times.ts';

/** What must be given before the counts are right, besides the answers to `questions`. */
export type Need = 'countColumn' | 'speciesColumn' | 'time' | 'dayZero' | 'area' | 'stages';

export interface Reading extends Findings {
  needs: Need[];
  /** Why the table cannot be read with these choices. */
  problem?: string;
  /** The names of species in the table, and the words in its column of stages. */
  names: string[];
  stageWords: string[];
  hasDates: boolean;
  /** The earliest date. */
  firstDate?: string;
  /** Provisional while there is an open question or a need. Empty where there is a problem. */
  counts: Count[];
}

type MatchOf = (name: string) => NameMatch;

const CM2_IN_M2 = 10_000;
const MOST_NAMED_CELLS = 5;

function decimalMarkOf({ entries }: Entries, table: CellTable, answers: Answers, reading: Reading): DecimalMark {
  const cells = new Set<string>();
  for (const { count, area } of entries) cells.add(count).add(area);
  const mark = findDecimalMark(cells, table.separator);
  if (mark && !answers.decimalMark) return mark;
  const example = [...cells].find(mayMarkThousands);
  if (!example) return mark ?? '.';
  const meaning = (decimal: string): string =>
    example.includes(decimal) ? `about ${Math.round(+example.replace(',', '.'))}` : example.replace(/[.,]/, '');
  return ask(reading, answers, {
    key: 'decimalMark',
    text: `Which number is ${example}?`,
    options: [
      ['.', `${meaning('.')}: decimals follow a point`],
      [',', `${meaning(',')}: decimals follow a comma`],
    ],
  });
}

/** The cm² that one number in the table refers to, if it is a density, and the cm² in one unit of its areas. */
function unitsOf(
  { headings }: Entries,
  layout: Layout,
  answers: Answers,
  reading: Reading,
): { per?: number; area: number } {
  const density = columnsWith(layout, 'count').find((column) => mayBeDensity(headings[column]));
  const unit = ask(reading, answers, {
    key: 'unit',
    text:
      density === undefined ? 'The numbers are' : `The numbers in ${columnName(density + 1, headings[density])} are`,
    options: [
      ['count', 'animals counted'],
      ['per-m2', 'animals per m²'],
      ['per-cm2', 'animals per cm²'],
    ],
    usual: density === undefined ? 'count' : undefined,
  });
  const [areas] = columnsWith(layout, 'area');
  const areaUnit =
    areas !== undefined &&
    ask(reading, answers, {
      key: 'areaUnit',
      text: `The areas in ${columnName(areas + 1, headings[areas])} are in`,
      options: [
        ['cm2', 'cm²'],
        ['m2', 'm²'],
      ],
      // The tidy form calls its cm² "area".
      usual: areaUnitIn(headings[areas]) ?? (headings[areas] === 'area' ? 'cm2' : undefined),
    });
  if (unit !== 'count' && areas === undefined && answers.area === undefined) reading.needs.push('area');
  return {
    per: { count: undefined, 'per-m2': CM2_IN_M2, 'per-cm2': 1 }[unit],
    area: areaUnit === 'm2' ? CM2_IN_M2 : 1,
  };
}

function convert(
  table: CellTable,
  layout: Layout,
  listed: Entries,
  answers: Answers,
  reading: Reading,
  matchOf: MatchOf,
): NamedCount[] {
  const { entries, times, headings } = listed;
  const { dayOf, firstDate } = times.size > 0 ? daysOf(times, answers, reading) : { dayOf: new Map<string, number>() };
  reading.firstDate = firstDate;
  const mark = decimalMarkOf(listed, table, answers, reading);
  const units = unitsOf(listed, layout, answers, reading);
  const [areaColumn] = columnsWith(layout, 'area');
  const subjects = new Map(
    reading.names.map((name) => {
      const { species, stage = stageInName(name) } = matchOf(name);
      return [name, { species: joinSpecies(species), stage }];
    }),
  );
  const chosenStages = new Map(answers.stages?.map(({ word, stage }) => [word, stage]));
  const stages = new Map(
    reading.stageWords.map((word) => [word, chosenStages.has(word) ? chosenStages.get(word) : stageNamed(word)]),
  );
  if ([...stages.values()].includes(undefined)) reading.needs.push('stages');

  const faults: string[] = [];
  let [faultCount, blanks] = [0, 0];
  const counts = entries.map((entry): NamedCount => {
    const { treatment, replicate, line, column } = entry;
    const subject = subjects.get(entry.name)!;
    const stage = entry.stage === '' ? subject.stage : stages.get(entry.stage);
    const species = stage ? subject.species : '';
    let [count, area]: [number | null, number | undefined] = [null, answers.area];
    try {
      if (species) count = countIn(entry.count, mark, { line, column: column + 1, heading: headings[column] });
      if (areaColumn !== undefined) {
        const place = { line, column: areaColumn + 1, heading: headings[areaColumn] };
        const written = areaIn(entry.area, mark, place);
        if (written === undefined && count !== null)
          throw new BadCell(place, entry.area, 'gives no area for its count');
        area = written && written * units.area;
      }
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      if (faultCount++ < MOST_NAMED_CELLS) faults.push(error.message);
      // A table that is all text must be refused quickly too.
      if (faultCount > 1000) throw new Refusal([...new Set(faults), 'Over 1,000 cells are wrong.'].join('\n'));
    }
    if (species && count === null) {
      blanks++;
      if (answers.blankCounts === 'zeros') count = 0;
    }
    if (count !== null && units.per && area) count *= area / units.per;
    const day = dayOf.get(entry.time) ?? answers.day ?? 0;
    return {
      treatment,
      replicate,
      day,
      species,
      stage: stage ?? 'animals',
      count,
      area,
      line,
      written: `${entry.name}\0${entry.stage}`,
    };
  });
  if (faultCount > faults.length) faults.push(`In all, ${counted(faultCount, 'cell')} are wrong.`);
  if (faultCount > 0) throw new Refusal([...new Set(faults)].join('\n'));
  if (blanks > 0) {
    ask(reading, answers, {
      key: 'blankCounts',
      text: `${counted(blanks, 'cell')} ${blanks === 1 ? 'is' : 'are'} blank or NA.`,
      options: [
        ['missing', 'They were not counted'],
        ['zeros', 'They are zeros'],
      ],
      usual: 'missing',
    });
  }
  return counts;
}

function matchesIn({ names }: Answers): MatchOf {
  const matches = new Map(names?.map((match) => [match.name, match]));
  return (name) => matches.get(name) ?? { name, species: [name] };
}

/** Never throws for a bad table: what was found before the `problem` helps the user to change a choice. */
export function readCounts(
  table: CellTable,
  layout: Layout,
  answers: Answers = {},
  matchOf = matchesIn(answers),
): Reading {
  const reading: Reading = {
    questions: [],
    notes: [...table.notes],
    needs: [],
    names: [],
    stageWords: [],
    hasDates: false,
    counts: [],
  };
  const has = (role: Layout['roles'][number]): boolean => layout.roles.includes(role);
  if (!has('count')) reading.needs.push('countColumn');
  if (layout.shape === 'long' && !has('species')) reading.needs.push('speciesColumn');
  if (reading.needs.length > 0) return reading;
  if (layout.shape !== 'dates-across' && !has('time') && answers.day === undefined) reading.needs.push('time');
  try {
    const listed = listEntries(table, layout, answers, reading);
    reading.names = [...new Set(listed.entries.map(({ name }) => name))];
    reading.stageWords = [...new Set(listed.entries.map(({ stage }) => stage))].filter(Boolean);
    reading.hasDates = hasDates(listed.times);
    if (reading.hasDates && answers.dayZero === undefined) reading.needs.push('dayZero');
    reading.counts = gatherCounts(
      convert(table, layout, listed, answers, reading, matchOf),
      has('species'),
      answers,
      reading,
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    reading.problem = error.message;
  }
  return reading;
}

export const isComplete = ({ problem, needs, questions }: Reading, answers: Answers): boolean =>
  !problem && needs.length === 0 && !questions.some((question) => isOpen(question, answers));
