// All that a user can say about a table of counts. It is stored, so that a corrected file is read in the same way.
import type { DecimalMark } from '../cell-table.ts';
import type { DateOrder } from '../time/date-order.ts';
import type { Stage } from './count.ts';

export const SHAPES = ['long', 'wide', 'dates-across'] as const;
export type Shape = (typeof SHAPES)[number];

export const SHAPE_NAMES: Record<Shape, string> = {
  long: 'a row for each count',
  wide: 'a column for each species',
  'dates-across': 'a column for each date or day',
};

export const ROLES = ['treatment', 'replicate', 'time', 'species', 'stage', 'count', 'area', 'ignored'] as const;
export type Role = (typeof ROLES)[number];

/** What a row above the counts can give for each column. */
export const ROW_ROLES = ['time', 'treatment', 'replicate'] as const;
export type RowRole = (typeof ROW_ROLES)[number];

/** Rows are numbered from 1, as in a spreadsheet. */
export interface Layout {
  shape: Shape;
  /** 0 where the table has no headings. */
  headingRow: number;
  /** For each column. */
  roles: Role[];
  /** Only where the dates run across the table. */
  labelRows: Partial<Record<RowRole, number>>;
}

export const ABSENT_ROWS = ['not-counted', 'zeros', 'zeros-and-empty-samples'] as const;
export const REPEATED_ROWS = ['replicates', 'add', 'average'] as const;
export const BLANK_LABELS = ['leave-out', 'copy-down'] as const;
export const BLANK_COUNTS = ['missing', 'zeros'] as const;
export const SPELLINGS = ['different', 'same'] as const;
export const TIME_UNITS = ['days', 'weeks'] as const;
export const COUNT_UNITS = ['count', 'per-m2', 'per-cm2'] as const;
export const AREA_UNITS = ['cm2', 'm2'] as const;

export interface NameMatch {
  /** The name in the table. */
  name: string;
  /** The species of the study that it stands for. With none, its counts are left out. */
  species: string[];
  stage?: Stage;
}

/** An answer that is absent has not been given. */
export interface Answers {
  /** For a table with no time in it: the day of all its counts. */
  day?: number;
  timeUnit?: (typeof TIME_UNITS)[number];
  /** As 2021-04-08. */
  dayZero?: string;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  blankLabels?: (typeof BLANK_LABELS)[number];
  blankCounts?: (typeof BLANK_COUNTS)[number];
  spellings?: (typeof SPELLINGS)[number];
  absentRows?: (typeof ABSENT_ROWS)[number];
  repeatedRows?: (typeof REPEATED_ROWS)[number];
  unit?: (typeof COUNT_UNITS)[number];
  /** The cm² of each sample, where no column gives it. */
  area?: number;
  /** That of a column of areas. */
  areaUnit?: (typeof AREA_UNITS)[number];
  /** A name that is not listed stays as it is. */
  names?: NameMatch[];
  /** The words in a column of stages. Null leaves their rows out. */
  stages?: { word: string; stage: Stage | null }[];
}

/** The answers that are chosen from a list. */
export type QuestionKey = Exclude<keyof Answers, 'day' | 'dayZero' | 'area' | 'names' | 'stages'>;

export interface Question {
  key: QuestionKey;
  text: string;
  options: { value: string; label: string }[];
  /** Where it is safe to go on without an answer: the one that is used. */
  usual?: string;
}

/** What the reader learns as it goes through a table. */
export interface Findings {
  /** The questions that this table raises, whether they are answered or not. */
  questions: Question[];
  /** What was assumed or left out. */
  notes: string[];
}

/** Adds a question, and returns its answer. Until there is one, the first option lets the reader find later questions. */
export function ask<Key extends QuestionKey>(
  { questions }: Findings,
  answers: Answers,
  question: { key: Key; text: string; options: [Answers[Key] & string, string][]; usual?: Answers[Key] & string },
): NonNullable<Answers[Key]> {
  const options = question.options.map(([value, label]) => ({ value, label }));
  questions.push({ ...question, options });
  return options.find(({ value }) => value === answers[question.key])?.value ?? question.usual ?? options[0].value;
}

export const isOpen = ({ key, usual, options }: Question, answers: Answers): boolean =>
  usual === undefined && !options.some(({ value }) => value === answers[key]);

export const coreArea = (diameter: number): number => Number(((Math.PI * diameter ** 2) / 4).toPrecision(6));
