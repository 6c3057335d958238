// The effects as tables: in words for the screen and the report, and in full for a CSV file.
import type { FittedSets } from '../fitting/question.ts';
import { formatNumber, plural } from '../format.ts';
import { type Estimate, sampleSd } from '../statistics/summaries.ts';
import type { EffectRow, Effects } from './effects.ts';
import { LEAST_REPLICATES_FOR_A_RANGE } from './fitted-spread.ts';
import { titleOf, withUnit } from './grouping.ts';
import type { MissingValues } from './responses.ts';

/** A value, and under or after it a detail such as its interval. */
export interface Cell {
  text: string;
  detail?: string;
}

export interface TableInWords {
  header: string[];
  rows: Cell[][];
  /** What the numbers mean, in whole sentences. */
  note: string;
}

function cellOf({ mean, low, high }: Estimate, isSigned = true, unit = ''): Cell {
  return {
    text: mean === null ? formatNumber(mean) : `${isSigned && mean > 0 ? '+' : ''}${formatNumber(mean)}${unit}`,
    detail: low === null ? undefined : `${formatNumber(low)} to ${formatNumber(high)}`,
  };
}

const censoredIn = ({ runs }: EffectRow): number => runs.filter(({ isCensored }) => isCensored).length;

const levelName = ({ factor, classes }: Effects, level: number): string =>
  factor ? withUnit(factor, classes[level].label) : classes[level].label;

const rowName = (effects: Effects, line: number, level: number): Cell => ({
  text: levelName(effects, level),
  detail: effects.rows.length > 1 ? effects.grouping.lines[line].label : undefined,
});

/** Where a few runs lie far above the rest, Student's interval is too narrow. */
const isSkewed = ({ runs, summary }: EffectRow): boolean =>
  (sampleSd(runs.map(({ value }) => value)) ?? 0) > 0.75 * summary.mean!;

function noteOnFit({ name, caveats = [] }: FittedSets, rows: EffectRow[]): string {
  const isFew = rows.some(({ summary }) => summary.count > 1 && summary.count < LEAST_REPLICATES_FOR_A_RANGE);
  return [
    `Each replicate has a parameter set from the fit “${name}”. The ranges hold 90% of the replicates. They include the fit’s uncertainty and the chance in a run, so more replicates do not make them narrower.`,
    ...(isFew ? [`With fewer than ${LEAST_REPLICATES_FOR_A_RANGE} replicates they are too narrow.`] : []),
    ...caveats,
  ].join(' ');
}

function noteOnMeans({ response, rows, control, grouping }: Effects): string {
  const all = rows.flat();
  const estimates = all.flatMap(({ summary, contrast }) => [summary, ...(contrast ? [contrast.difference] : [])]);
  const isPaired = all.some(({ contrast }) => contrast?.pairs !== undefined);
  const { fit } = response.setting.outline.design;
  return [
    fit ? noteOnFit(fit, all) : 'The ranges are 95% intervals.',
    control !== undefined && (isPaired ? 'Differences are paired by replicate.' : 'The treatments are independent.'),
    estimates.some(({ mean, low }) => mean !== null && low === null) &&
      'There is no interval for a single run, or for runs that all agree.',
    !fit &&
      response.scale.min === 0 &&
      response.scale.max === Infinity &&
      all.some(isSkewed) &&
      'The runs differ greatly, so the intervals may be too narrow. More replicates would help.',
    grouping.pooled.length > 0 && `These factors are pooled: ${grouping.pooled.join('; ')}.`,
    response.dependence.isSampled && 'A sampled treatment counts once in n.',
  ]
    .filter(Boolean)
    .join(' ');
}

function meansInWords(effects: Effects, isWide: boolean): TableInWords {
  const { factor, response, control, rows } = effects;
  const { censoredAs } = response;
  const hasContrasts = rows.flat().some(({ contrast }) => contrast && contrast.difference.mean !== null);
  // A per cent of a fall in per cent would only confuse.
  const hasChanges =
    !response.setting.event && rows.flat().some(({ contrast }) => contrast && contrast.percentChange.mean !== null);
  const comparisons = [
    ...(hasContrasts ? ['Difference'] : []),
    ...(hasChanges ? ['Change', ...(isWide ? ['Log response ratio'] : [])] : []),
  ];
  const cellsOf = (row: EffectRow, level: number): Cell[] => {
    const { summary, contrast, runs, lacksEvent } = row;
    const compared = contrast
      ? [cellOf(contrast.difference), cellOf(contrast.percentChange, true, '%'), cellOf(contrast.logRatio)]
      : [{ text: level === control ? 'the control' : '' }, { text: '' }, { text: '' }];
    return [
      { text: String(summary.count) },
      ...(censoredAs ? [{ text: runs.length > 0 ? `${censoredIn(row)} of ${runs.length}` : '' }] : []),
      lacksEvent && runs.length === 0 ? { text: 'no event' } : cellOf(summary, false),
      ...compared.slice(0, comparisons.length),
    ];
  };
  return {
    header: [factor?.label ?? 'Treatment', 'n', ...(censoredAs ? [censoredAs] : []), 'Mean', ...comparisons],
    rows: rows.flatMap((levels, line) =>
      levels.map((row, level) => [rowName(effects, line, level), ...cellsOf(row, level)]),
    ),
    note: noteOnMeans(effects),
  };
}

function interactionsInWords(effects: Effects): TableInWords[] {
  const { grouping, reference, factor } = effects;
  const rows = effects.rows.flatMap((levels, line) =>
    levels.flatMap(({ interaction }, level) =>
      interaction && interaction.mean !== null ? [[rowName(effects, line, level), cellOf(interaction)]] : [],
    ),
  );
  if (rows.length === 0) return [];
  const note = `The interaction is the difference in this row, minus the same difference with “${grouping.lines[reference].label}”. It is 0 if the effects of the two factors add up.`;
  return [{ header: [factor!.label, 'Interaction'], rows, note }];
}

function slopesInWords({ trends, factor, grouping }: Effects): TableInWords[] {
  if (!trends) return [];
  return [
    {
      header: [grouping.heading, 'n', 'Slope'],
      rows: trends.map(({ count, slope }, line) => [
        { text: grouping.lines[line].label },
        { text: String(count) },
        cellOf(slope),
      ]),
      note: `The slope is the change of the response when ${titleOf(factor!)} rises by 1, along a straight line. Check on the plot that a straight line fits.`,
    },
  ];
}

/** Only a wide table has room for the log response ratio, which says the same as the change in per cent. */
export const effectsInWords = (effects: Effects, isWide = false): TableInWords[] => [
  ...slopesInWords(effects),
  meansInWords(effects, isWide),
  ...interactionsInWords(effects),
];

export const missingValuesInWords = ({ withoutValue, unrecorded }: MissingValues): string[] => [
  ...(withoutValue ? [`${plural(withoutValue, 'finished run')} had no value.`] : []),
  ...(unrecorded
    ? [`An earlier version made ${plural(unrecorded, 'run')}, and did not record adults and juveniles.`]
    : []),
];

/** New columns go at the end, where they move none that a script may count on. */
export function effectTable({ response, factor, grouping, rows, trends }: Effects): (string | number | null)[][] {
  const range = response.dependence.isFitted ? '90% range' : '95%';
  const three = (name: string): string[] => [name, `${name}, ${range} low`, `${name}, ${range} high`];
  const cells = (one?: Estimate): (number | null)[] => [one?.mean ?? null, one?.low ?? null, one?.high ?? null];
  return [
    [
      ...['Response', grouping.heading, factor ? titleOf(factor) : 'Treatment', 'Runs', 'n'],
      ...(response.censoredAs ? [response.censoredAs] : []),
      ...three('Mean'),
      'Pairs',
      ...['Difference', 'Log response ratio', 'Change (%)', 'Interaction', 'Slope'].flatMap(three),
    ],
    ...rows.flatMap((levels, line) =>
      levels.map((row) => {
        const { level, runs, summary, contrast, interaction } = row;
        return [
          ...[response.label, grouping.lines[line].label, level.cell, runs.length, summary.count],
          ...(response.censoredAs ? [censoredIn(row)] : []),
          ...cells(summary),
          contrast?.pairs ?? null,
          ...[
            contrast?.difference,
            contrast?.logRatio,
            contrast?.percentChange,
            interaction,
            trends?.[line].slope,
          ].flatMap(cells),
        ];
      }),
    ),
  ];
}
