// A table on its way in: the user's choices so far, and the counts that they give.
import { surfaceOf } from '../../../analysis/fitting/simulated-counts.ts';
import { namesOf } from '../../../params/edits/index.ts';
import type { CellTable } from '../../../tables/cell-table.ts';
import {
  type Answers,
  coreArea,
  isOpen,
  type Layout,
  type NameMatch,
  type Role,
} from '../../../tables/counts/choices.ts';
import { guessLayout, headingsOf, type Hints, layoutAgain } from '../../../tables/counts/guess.ts';
import { type Need, readCounts } from '../../../tables/counts/import.ts';
import { dayOfIsoDate, isoDate } from '../../../tables/time/calendar.ts';
import { parseNumber } from '../../../tables/values.ts';
import { textAt } from '../../../params/index.ts';
import type { CountsRecord } from '../../../workbench/api/types.ts';
import { editor } from '../../state/editor.svelte.ts';
import { nameMatcher, withMatches } from './match-names.ts';

export type Sampled = 'world' | 'core' | 'area';
export type Choices = Pick<CountsRecord, 'layout' | 'headings' | 'answers'> & { sampled?: Sampled | null };

const NEEDS: Record<Need, string> = {
  countColumn: 'Choose the column of counts, above the table.',
  speciesColumn: 'Choose the column of species, above the table.',
  time: 'Choose the column of days or dates, or give the day of all counts.',
  dayZero: 'Say which date is day 0.',
  area: 'Densities need the area that was sampled.',
  stages: 'Choose a stage for each word in the column of stages.',
};

/** Several columns can share the other roles. */
const SINGLE_ROLES: Role[] = ['time', 'species', 'stage', 'area'];

/** The study's start date is that of day 1. */
function dayZeroOfStudy(): string | undefined {
  const start = dayOfIsoDate(textAt(editor.document, ['world', 'climate', 'startDate']));
  return Number.isNaN(start) ? undefined : isoDate(start - 1);
}

export class ImportDraft {
  readonly source: string;
  readonly table: CellTable;
  /** Whether the choices of an earlier import fit this table, and were copied. */
  readonly isRepeat: boolean;
  readonly dayZeroOfStudy = dayZeroOfStudy();
  layout: Layout;
  answers: Answers;
  sampled: Sampled | undefined;
  /** A core's diameter in cm, or an area in cm². */
  sizeText: string;

  constructor(source: string, table: CellTable, earlier?: Choices) {
    const layout = earlier && layoutAgain(table, earlier.layout, earlier.headings);
    const { area, ...answers } = layout
      ? earlier.answers
      : { dayZero: this.dayZeroOfStudy, names: earlier?.answers.names, area: undefined };
    this.source = source;
    this.table = table;
    this.isRepeat = layout !== undefined;
    this.layout = $state.raw(layout ?? guessLayout(table).layout);
    this.answers = $state.raw(answers);
    this.sampled = $state(area ? 'area' : layout && earlier.sampled !== null ? 'world' : undefined);
    this.sizeText = $state(area ? String(area) : '');
  }

  readonly studySpecies = $derived(namesOf(editor.document, 'animals').filter(Boolean));
  readonly headings = $derived.by(() => headingsOf(this.table, this.layout.headingRow));
  readonly hasAreaColumn = $derived.by(() => this.layout.roles.includes('area'));
  /** The cm² of the study's whole soil. */
  readonly surface = $derived(editor.study && surfaceOf(editor.study.soil));
  readonly area = $derived.by(() => {
    if (this.sampled === 'world' && !this.hasAreaColumn && this.answers.unit?.startsWith('per')) return this.surface;
    const size = this.hasAreaColumn || this.sampled === 'world' ? NaN : (parseNumber(this.sizeText) ?? NaN);
    return size >= 0.01 && size < 1e9 ? (this.sampled === 'core' ? coreArea(size) : size) : undefined;
  });

  readonly matchOf = $derived.by(() => nameMatcher(this.answers.names ?? [], this.studySpecies));

  readonly reading = $derived.by(() =>
    readCounts(this.table, this.layout, { ...this.answers, area: this.area }, this.matchOf),
  );

  /** The next thing that the user must do before the table can be imported. */
  readonly nextStep = $derived.by(() => {
    const { needs, problem, questions, counts } = this.reading;
    if (problem) return 'Correct the file, or change a choice.';
    if (needs.some((need) => need.endsWith('Column'))) return NEEDS[needs[0]];
    if (counts.length === 0) return 'Choose a species of your study for at least one name.';
    if (needs.length > 0) return NEEDS[needs[0]];
    if (!this.hasAreaColumn && !this.sampled) return 'Say what each count covers.';
    if (!this.hasAreaColumn && this.sampled !== 'world' && !this.area) return 'Give the size of the sample.';
    if (questions.some((question) => isOpen(question, this.answers))) return 'Answer the marked question.';
    return counts.some(({ count }) => count !== null) ? undefined : 'All of these counts are blank.';
  });

  answer(change: Answers): void {
    this.answers = { ...this.answers, ...change };
  }

  match(matches: NameMatch[]): void {
    this.answer({ names: withMatches(this.answers.names ?? [], matches) });
  }

  guessAgain(hints: Hints): void {
    this.layout = guessLayout(this.table, { headingRow: this.layout.headingRow, ...hints }).layout;
  }

  /** The shape follows the roles: with a column of species, the headings no longer name them. */
  setRole(column: number, role: Role): void {
    const { shape, roles } = this.layout;
    const isSingle = SINGLE_ROLES.includes(role) || (role === 'count' && shape === 'long');
    const next = roles.map((old, index) => (index === column ? role : isSingle && old === role ? 'ignored' : old));
    const becomesLong = shape === 'wide' && role === 'species';
    this.layout = { ...this.layout, roles: next, shape: becomesLong ? 'long' : shape };
    if (role === 'time') this.answer({ timeUnit: undefined, dateOrder: undefined, day: undefined });
    if (role === 'count' && isSingle) this.answer({ unit: undefined });
    if (role === 'area') this.answer({ areaUnit: undefined });
  }

  get choices(): Choices {
    const answers = { ...this.answers, area: this.area };
    return {
      layout: this.layout,
      headings: this.headings,
      answers,
      sampled: this.sampled === 'world' ? 'world' : null,
    };
  }
}
