import { type CellTable, readCellTable } from '../tables/cell-table.ts';
import { columnName, stageNamed } from '../tables/counts/cell-values.ts';
import {
  type Answers,
  coreArea,
  isOpen,
  type Layout,
  type NameMatch,
  type Question,
  type Role,
  type Shape,
  SHAPE_NAMES,
} from '../tables/counts/choices.ts';
import { type Count, STAGES } from '../tables/counts/count.ts';
import { columnsWith } from '../tables/counts/entries.ts';
import { guessLayout, headingsOf } from '../tables/counts/guess.ts';
import { type Need, readCounts, type Reading } from '../tables/counts/import.ts';
import { writeTidyCounts } from '../tables/counts/tidy-csv.ts';
import { READING_LIMITS } from '../tables/limits.ts';
import { quote, suggestion } from '../tables/problem.ts';
import { Refusal } from '../tables/refusal.ts';
import { withSheetOf } from './table-file.ts';

const COLUMN_FLAGS = {
  treatment: 'treatment',
  replicate: 'replicate',
  time: 'time',
  species: 'species',
  stage: 'stage',
  count: 'count',
  areaColumn: 'area',
  ignore: 'ignored',
} as const satisfies Record<string, Role>;
type ColumnFlag = keyof typeof COLUMN_FLAGS;

interface Flags extends Omit<Answers, 'names' | 'stages'>, Partial<Record<ColumnFlag, string>> {
  sheet?: string;
  shape?: Shape;
  headingRow?: number;
  timeRow?: number;
  treatmentRow?: number;
  replicateRow?: number;
  coreDiameter?: number;
  name?: string[];
  stageOf?: string[];
  json?: boolean;
}

const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Numbers from 1, ranges such as 3-9, or headings, with commas between them. */
function columnsIn(list: string, headings: string[], flag: string): number[] {
  if (list === 'none') return [];
  return (headings.includes(list) && !/^[\d,-]+$/.test(list) ? [list] : list.split(',')).flatMap((item) => {
    const [, from, to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(item) ?? [];
    if (from && +from >= 1 && +from <= +to && +to <= headings.length) {
      return Array.from({ length: +to - +from + 1 }, (_, step) => +from - 1 + step);
    }
    const exact = headings.indexOf(item.trim());
    const column =
      exact >= 0 ? exact : headings.findIndex((heading) => heading.toLowerCase() === item.trim().toLowerCase());
    if (column >= 0) return column;
    throw new Refusal(
      `${flag} names ${quote(item)}, which is not one of the ${headings.length} columns.${suggestion(item, headings)}`,
    );
  });
}

function chooseLayout(table: CellTable, flags: Flags): { layout: Layout; doubts: string[] } {
  const headingRow = flags.headingRow ?? guessLayout(table).layout.headingRow;
  const headings = headingsOf(table, headingRow);
  const keys = Object.keys(COLUMN_FLAGS) as ColumnFlag[];
  const named = keys.filter((key) => flags[key] !== undefined);
  const given = new Map(
    named.flatMap((key) =>
      columnsIn(flags[key]!, headings, flagOf(key)).map((column) => [column, COLUMN_FLAGS[key]] as const),
    ),
  );
  const shape = flags.shape ?? (flags.timeRow ? 'dates-across' : flags.species === 'none' ? 'wide' : undefined);
  const without = named.filter((key) => flags[key] === 'none').map((key) => COLUMN_FLAGS[key]);
  const { layout, doubts } = guessLayout(table, {
    shape,
    headingRow,
    given,
    without,
    prefersDates: flags.dayZero !== undefined,
  });
  const { time, treatment, replicate } = layout.labelRows;
  const labelRows = {
    time: flags.timeRow ?? time,
    treatment: flags.treatmentRow ?? treatment,
    replicate: flags.replicateRow ?? replicate,
  };
  return {
    layout: { ...layout, labelRows },
    doubts: keys
      .filter((key) => doubts.includes(COLUMN_FLAGS[key]))
      .map(
        (key) =>
          `It is not clear where the ${COLUMN_FLAGS[key]} is. Give ${flagOf(key)} and a column's number or heading.`,
      ),
  };
}

function describeLayout(table: CellTable, layout: Layout): string {
  const headings = headingsOf(table, layout.headingRow);
  const lines = Object.values(COLUMN_FLAGS).flatMap((role) => {
    const columns = columnsWith(layout, role).map((column) => columnName(column + 1, headings[column]));
    const row = layout.shape === 'dates-across' && layout.labelRows[role as 'time'];
    const places = [
      ...(columns.length > 20 ? [`${columns.length} columns, from ${columns[0]}`] : columns),
      ...(row ? [`row ${row}`] : []),
    ];
    return places.length > 0 ? `  ${role}: ${places.join(', ')}` : [];
  });
  return [`The table is read as ${SHAPE_NAMES[layout.shape]}.`, ...lines].join('\n');
}

function pairsIn(texts: string[] = [], known: string[], flag: string): [string, string][] {
  return texts.map((text) => {
    const at = text.lastIndexOf('=');
    if (at < 0) throw new Refusal(`${flag} needs an equals sign in ${quote(text)}.`);
    const name = text.slice(0, at).trim();
    if (!known.includes(name))
      throw new Refusal(`${flag} names ${quote(name)}, which is not in the table.${suggestion(name, known)}`);
    return [name, text.slice(at + 1).trim()];
  });
}

function matchNames(flags: Flags, { names, stageWords }: Reading): Pick<Answers, 'names' | 'stages'> {
  const species = new Map(pairsIn(flags.name, names, '--name'));
  const stages = new Map(
    pairsIn(flags.stageOf, [...names, ...stageWords], '--stage-of').map(([word, text]) => {
      const stage = text === '' ? null : stageNamed(text);
      if (stage === undefined) throw new Refusal(`--stage-of takes ${STAGES.join(', ')}, and not ${quote(text)}.`);
      return [word, stage];
    }),
  );
  const match = (name: string): NameMatch => ({
    name,
    species: stages.get(name) === null ? [] : [species.get(name) ?? name].filter(Boolean),
    stage: stages.get(name) ?? undefined,
  });
  return { names: names.map(match), stages: [...stages].map(([word, stage]) => ({ word, stage })) };
}

function askFor(need: Need, { stageWords, firstDate }: Reading, { stages }: Answers): string {
  const unknown = stageWords.filter((word) => !stageNamed(word) && !stages?.some((one) => one.word === word));
  return {
    countColumn: 'No column of counts was found. Give --count and its number or heading.',
    speciesColumn: 'No column of species was found. Give --species and its number or heading.',
    time: 'No days or dates were found. Give --time and a column, or --time-row, or --day if all counts are of one day.',
    dayZero: `The table has dates. Say which date is day 0, as in --day-zero ${firstDate ?? '2024-05-01'}.`,
    area: 'Densities need the area that was sampled. Give --area, --core-diameter or --area-column.',
    stages: `These stages are not known: ${unknown.slice(0, 10).map(quote).join(', ')}. Give --stage-of WORD=STAGE for each, or --stage none.`,
  }[need];
}

const withFlag = ({ key, text, options }: Question): string =>
  [text, ...options.map(({ value, label }) => `  ${flagOf(key)} ${value}   (${label})`)].join('\n');

/** Without an answer to these, each cell is printed as the file has it. */
const OPTIONAL: Question['key'][] = ['absentRows', 'repeatedRows', 'blankCounts', 'spellings'];

function readWithFlags(table: CellTable, flags: Flags): Count[] {
  const { layout, doubts } = chooseLayout(table, flags);
  console.error(describeLayout(table, layout));
  if (doubts.length > 0) throw new Refusal(doubts.join('\n'));
  let answers: Answers = { ...flags, area: flags.coreDiameter ? coreArea(flags.coreDiameter) : flags.area };
  let reading = readCounts(table, layout, answers);
  if (reading.names.length > 0 && (flags.name || flags.stageOf)) {
    answers = { ...answers, ...matchNames(flags, reading) };
    reading = readCounts(table, layout, answers);
  }
  if (reading.problem) throw new Refusal(reading.problem);
  const open = reading.questions.filter((question) => isOpen(question, answers) && !OPTIONAL.includes(question.key));
  const missing = [...reading.needs.map((need) => askFor(need, reading, answers)), ...open.map(withFlag)];
  if (missing.length > 0) throw new Refusal(missing.join('\n'));

  for (const note of reading.notes) console.error(note);
  for (const question of reading.questions) {
    if (answers[question.key] !== undefined || question.key === 'unit') continue;
    console.error(
      `${withFlag(question)}\n  No flag was given, so ${question.usual ?? question.options[0].value} is used.`,
    );
  }
  return reading.counts;
}

export function counts(file: string, flags: Flags): Promise<void> {
  return withSheetOf(file, READING_LIMITS.countsBytes, flags.sheet, ({ contents }) => {
    const tidy = readWithFlags(readCellTable(contents), flags);
    if (!flags.json) return void process.stdout.write(writeTidyCounts(tidy));
    const rows = tidy.map((row) => ({ ...row, treatment: row.treatment || null, replicate: row.replicate || null }));
    console.log(JSON.stringify({ rows }));
  });
}
