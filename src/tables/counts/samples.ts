// Gathers counts into samples: one replicate of one treatment on one day. Each step here changes a mean, so each asks.
import { READING_LIMITS } from '../limits.ts';
import { counted, Refusal, Tally } from '../refusal.ts';
import { type Answers, ask, type Findings } from './choices.ts';
import type { Count } from './count.ts';

/** A count, with what its row called it. A `species` of '' is left out, but still shows that its sample was taken. */
export interface NamedCount extends Count {
  written: string;
  line: number;
}

const keyOf = (...parts: (string | number | undefined)[]): string => parts.join('\0');
const sampleKey = ({ treatment, replicate, day, area }: Count): string => keyOf(treatment, replicate, day, area);

/** A sum with a missing part is missing. */
const sumOf = (counts: Count[]): number | null =>
  counts.reduce<number | null>((sum, { count }) => (sum === null || count === null ? null : sum + count), 0);

function meanOf(counts: Count[]): number | null {
  const known = counts.filter(({ count }) => count !== null);
  return known.length === 0 ? null : sumOf(known)! / known.length;
}

function groupBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Item[][] {
  return [...Map.groupBy(items, key).values()];
}

/** Where repeated rows are replicates, the second row of each name belongs to a second sample, and so on. */
function samplesOf(counts: NamedCount[], answers: Answers, findings: Findings): NamedCount[][] {
  const samples = groupBy(counts, sampleKey).map((sample) => groupBy(sample, ({ written }) => written));
  const repeats = samples.flat().filter((rows) => rows.length > 1 && rows[0].species !== '');
  if (repeats.length === 0) return samples.map((names) => names.map((rows) => rows[0]));
  const [first, second] = repeats[0];
  const example = first.line === second.line ? `in row ${first.line}` : `rows ${first.line} and ${second.line}`;
  const meaning = ask(findings, answers, {
    key: 'repeatedRows',
    text: `In ${counted(repeats.length, 'case')}, several counts have the same treatment, replicate, day and name (${example}). If another column tells them apart, make it part of the replicate.`,
    options: [
      ['replicates', 'They are separate replicates'],
      ['add', 'Add them: parts of one sample'],
      ['average', 'Average them: recounts of one sample'],
    ],
  });
  return samples.flatMap((names) => {
    if (meaning !== 'replicates') {
      return [names.map((rows) => ({ ...rows[0], count: meaning === 'add' ? sumOf(rows) : meanOf(rows) }))];
    }
    const separate: NamedCount[][] = [];
    for (const rows of names) rows.forEach((row, index) => (separate[index] ??= []).push(row));
    return separate;
  });
}

const subjectKey = ({ species, stage }: Count): string => keyOf(species, stage);

interface Sample {
  /** Any of its counts, for its treatment, replicate, day and area. */
  first: Count;
  counts: Count[];
}

/** The replicates that have no row on a day on which others of their treatment were counted. */
function emptySamples(samples: Sample[]): { number: number; list: () => Count[] } {
  const treatments = groupBy(
    samples.map(({ first }) => first),
    ({ treatment }) => treatment,
  ).map((taken) => ({
    replicates: [...new Map(taken.map((one) => [one.replicate, one])).values()],
    days: [...new Set(taken.map(({ day }) => day))],
    seen: new Set(taken.map(({ replicate, day }) => keyOf(replicate, day))),
  }));
  return {
    number: treatments.reduce(
      (sum, { replicates, days, seen }) => sum + replicates.length * days.length - seen.size,
      0,
    ),
    list: () =>
      treatments.flatMap(({ replicates, days, seen }) =>
        replicates.flatMap((one) =>
          days.flatMap((day) => (seen.has(keyOf(one.replicate, day)) ? [] : { ...one, day })),
        ),
      ),
  };
}

function zerosFor(samples: Sample[], answers: Answers, findings: Findings): Count[] {
  const counts = samples.flatMap((sample) => sample.counts);
  const subjects = [...new Map(counts.map((count) => [subjectKey(count), count])).values()];
  const absent = samples.length * subjects.length - counts.length;
  const empty = emptySamples(samples);
  if (absent + empty.number === 0) return [];
  const facts = [
    absent > 0 && `In ${counted(absent, 'case')}, a sample has no row for a species.`,
    empty.number > 0 && `In ${counted(empty.number, 'case')}, a replicate has no row on a day when others have one.`,
  ];
  const options: [NonNullable<Answers['absentRows']>, string][] = [['not-counted', 'They were not counted']];
  if (absent > 0) options.push(['zeros', empty.number > 0 ? 'Absent species are zeros' : 'They are zeros']);
  if (empty.number > 0) {
    options.push([
      'zeros-and-empty-samples',
      absent > 0 ? 'Absent species and replicates are zeros' : 'They are zeros',
    ]);
  }
  const meaning = ask(findings, answers, { key: 'absentRows', text: facts.filter(Boolean).join(' '), options });
  if (meaning === 'not-counted') return [];
  const added = meaning === 'zeros' ? 0 : empty.number;
  if ((samples.length + added) * subjects.length > READING_LIMITS.countsRows) {
    throw new Refusal(
      `With the zeros there would be over ${counted(READING_LIMITS.countsRows, 'count')}, which is the limit.`,
    );
  }
  return [...samples, ...(added > 0 ? empty.list() : []).map((first) => ({ first, counts: [] }))].flatMap(
    ({ first, counts: own }) => {
      const present = new Set(own.map(subjectKey));
      return subjects.flatMap(({ species, stage }) =>
        present.has(keyOf(species, stage)) ? [] : { ...first, species, stage, count: 0 },
      );
    },
  );
}

/** Without the errors of rounding that sums and products leave. */
const rounded = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(12)));

function tidy({ treatment, replicate, day, species, stage, count, area }: Count): Count {
  const plain = { treatment, replicate, day, species, stage, count: count === null ? null : rounded(count) };
  return area === undefined ? plain : { ...plain, area: rounded(area) };
}

/** `canLackRows` is for a table with a column of species, where people often write no row for a zero. */
export function gatherCounts(named: NamedCount[], canLackRows: boolean, answers: Answers, findings: Findings): Count[] {
  const partial = new Tally();
  const samples = samplesOf(named, answers, findings).map((sample) => ({
    first: sample[0],
    counts: groupBy(
      sample.filter(({ species }) => species !== ''),
      subjectKey,
    ).map((parts) => {
      const count = sumOf(parts);
      if (count === null && meanOf(parts) !== null) partial.add(parts[0].line, '');
      return parts.length === 1 ? parts[0] : { ...parts[0], count };
    }),
  }));
  if (partial.count > 0) {
    findings.notes.push(
      `In ${counted(partial.count, 'case')}, from row ${partial.line}, one of the names that are added together has no count. The sum is then missing.`,
    );
  }
  const inTableOrder = samples.flatMap(({ counts }) => counts).sort((a, b) => a.line - b.line);
  return [...inTableOrder, ...(canLackRows ? zerosFor(samples, answers, findings) : [])].map(tidy);
}
