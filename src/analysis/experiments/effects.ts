// The mean of each level of a factor, and what the factor does: differences, interactions or a slope.
import { fitLine, type StraightLine } from '../statistics/regression.ts';
import type { Estimate, MeanInterval } from '../statistics/summaries.ts';
import { type ExperimentOutline, type FactorOutline, replicateOf, treatmentOf } from './design.ts';
import { type FactorClass, fineClasses, type Grouping, groupTreatments } from './grouping.ts';
import { difference, differenceOfDifferences, logResponseRatio, percentChange, treatmentMean } from './intervals.ts';
import type { Measurements, Response } from './responses.ts';
import { meansBy, type Observation } from './standard-errors.ts';

/** Factors are given by their index. */
export interface EffectChoices {
  across: number;
  /** The factor that splits the lines. By default it is the first that is free. */
  split?: number;
  /** The class at which each other factor is held, where it is not pooled. */
  held: Record<number, number>;
  /** The class of `across` that the others are compared with. By default it is the first in the design. */
  control?: number;
}

export interface RunValue extends Observation {
  run: number;
}

export interface EffectRow {
  level: FactorClass;
  runs: RunValue[];
  summary: MeanInterval;
  /** For a response to an event: these treatments lack the event. */
  lacksEvent: boolean;
  /** Absent for the control itself. */
  contrast?: { pairs?: number; difference: Estimate; logRatio: Estimate; percentChange: Estimate };
  /** This row's difference, minus the difference of the same level in the reference line. */
  interaction?: Estimate;
}

export interface Effects {
  response: Response;
  /** Absent in a design without factors. */
  factor?: FactorOutline;
  grouping: Grouping;
  classes: FactorClass[];
  /** Absent for a single level, and for a sampled range. */
  control?: number;
  /** The line that the interactions refer to. */
  reference: number;
  /** By line, and then by class. */
  rows: EffectRow[][];
  /** By line, for a sampled range. Each sampled treatment is one point. */
  trends?: (StraightLine & { count: number })[];
}

/** A hypercube's samples are too thinly spread to be split unless the user asks. */
export const splitOf = ({ factors, design }: ExperimentOutline, { across, split }: EffectChoices): number =>
  split !== undefined && split !== across
    ? split
    : factors.findIndex((_, index) => index !== across && design.kind !== 'hypercube');

/** The place of the group whose treatments come first in the design. */
function firstInDesign(groups: { treatments: number[] }[], isWanted: (treatment: number) => boolean): number {
  const firsts = groups.map(({ treatments }) =>
    treatments.reduce((first, one) => (isWanted(one) ? Math.min(first, one) : first), Infinity),
  );
  return firsts.indexOf(Math.min(...firsts));
}

/** Keeps the runs that have a partner in each other sample: a run of the same replicate that differs only in `varied`. */
function matched(outline: ExperimentOutline, varied: number[], samples: RunValue[][]): RunValue[][] {
  const others = outline.factors.filter((_, factor) => !varied.includes(factor));
  const keyOf = ({ replicate, treatment }: RunValue): string =>
    [replicate, ...others.map(({ values }) => values[treatment])].join();
  const keys = samples.map((sample) => new Set(sample.map(keyOf)));
  return samples.map((sample) => sample.filter((run) => keys.every((some) => some.has(keyOf(run)))));
}

function runValues(outline: ExperimentOutline, measured: Measurements): RunValue[] {
  const censored = new Set(measured.censored);
  return measured.runs.map((run, index) => ({
    run,
    treatment: treatmentOf(outline, run),
    replicate: replicateOf(outline, run),
    value: measured.values[index],
    isCensored: censored.has(run),
  }));
}

function trendOf({ values }: FactorOutline, runs: RunValue[]): StraightLine & { count: number } {
  const x = [...new Set(runs.map(({ treatment }) => treatment))].map((treatment) => values[treatment]);
  return { count: x.length, ...fitLine(x, meansBy(runs, 'treatment')) };
}

export function effectsOf(response: Response, measured: Measurements, choices: EffectChoices): Effects {
  const { scale, dependence } = response;
  const { outline, event } = response.setting;
  const across = choices.across < outline.factors.length ? choices.across : 0;
  const split = splitOf(outline, { ...choices, across });
  const factor = outline.factors.at(across);
  const grouping = groupTreatments(outline, split, [across, split], choices.held);
  const classes = factor
    ? fineClasses(outline, across)
    : [{ label: 'The study', cell: 'The study', value: 0, treatments: [0] }];
  const byTreatment = Map.groupBy(runValues(outline, measured), ({ treatment }) => treatment);
  const lacksEvent = (treatment: number): boolean => event?.controls[treatment] === treatment;

  const rows = grouping.lines.map((line) => {
    const members = new Set(line.treatments);
    return classes.map((level): EffectRow => {
      const all = level.treatments.filter((treatment) => members.has(treatment));
      // Pooled runs without the event would weaken the response of those that had it.
      const withEvent = all.filter((treatment) => !lacksEvent(treatment));
      const runs = (withEvent.length > 0 ? withEvent : all).flatMap((treatment) => byTreatment.get(treatment) ?? []);
      const summary = treatmentMean(runs, scale, dependence);
      return { level, runs, summary, lacksEvent: withEvent.length === 0 && all.length > 0 };
    });
  });

  /** For a response to an event, the natural control lacks the event, but such runs have no time to recover. */
  function usualControl(groups: { treatments: number[] }[]): number {
    const without = groups.findIndex(({ treatments }) => treatments.length > 0 && treatments.every(lacksEvent));
    if (groups[without]?.treatments.some((treatment) => byTreatment.has(treatment))) return without;
    return firstInDesign(groups, (treatment) => !lacksEvent(treatment));
  }
  const reference = usualControl(grouping.lines);
  const effects = { response, factor, grouping, classes, reference, rows };
  if (factor && !outline.design.factors[across].values)
    return {
      ...effects,
      trends: rows.map((line) =>
        trendOf(
          factor,
          line.flatMap(({ runs }) => runs),
        ),
      ),
    };
  const applies = ({ lacksEvent, runs }: EffectRow): boolean => !lacksEvent || runs.length > 0;
  if (classes.filter((_, level) => rows.some((line) => applies(line[level]))).length < 2) return effects;

  const control =
    choices.control !== undefined && choices.control < classes.length ? choices.control : usualControl(classes);
  const hasPairs = dependence.isPaired && !dependence.isSampled;
  const paired = (varied: number[], samples: RunValue[][]): RunValue[][] =>
    hasPairs ? matched(outline, varied, samples) : samples;
  const compared = (line: number, level: number): RunValue[][] =>
    paired([across], [rows[line][level].runs, rows[line][control].runs]);
  for (const [line, levels] of rows.entries())
    for (const [level, row] of levels.entries()) {
      if (level === control) continue;
      const comparison = compared(line, level) as [RunValue[], RunValue[]];
      const logRatio = logResponseRatio(comparison, scale, dependence);
      row.contrast = {
        pairs: hasPairs ? new Set(comparison[0].map(({ replicate }) => replicate)).size : undefined,
        difference: difference(comparison, scale, dependence),
        logRatio,
        percentChange: percentChange(logRatio),
      };
      if (line === reference) continue;
      const [a, b, c, d] = paired([across, split], [...compared(line, level), ...compared(reference, level)]);
      row.interaction = differenceOfDifferences([a, b], [c, d], scale, dependence);
    }
  return { ...effects, control };
}
