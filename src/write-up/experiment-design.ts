// An experiment, as its methods and its report describe it.
import type { DesignKind, ExperimentOutline, FactorOutline } from '../analysis/experiments/design.ts';
import { describeLevel, withUnit } from '../analysis/experiments/grouping.ts';
import { formatCount, plural } from '../analysis/format.ts';
import type { RunParams } from '../params/index.ts';
import type { Simulated } from './as-run.ts';
import { type Block, listed, paragraph } from './blocks.ts';
import type { MethodsSubject } from './methods.ts';

/** What an experiment was really run with. */
export interface ExperimentBasis {
  /** The study before the factors changed it. No run need have had it. */
  base: RunParams;
  /** The different studies that have a finished run, or a sample of them. Each has the days of its longest run. */
  simulated: Simulated[];
  /** How many different studies have a finished run. */
  studyCount: number;
  /** These three are of the finished runs. */
  appVersions: string[];
  modelVersions: number[];
  seeds: { run: number; seed: number }[];
  /** The last day of each run that ended early because its last animal died. */
  earlyEnds: number[];
  unfinished: Record<'running' | 'waiting' | 'failed' | 'left-out', number>;
}

/** The seeds of more runs than this are left to summary.csv. */
const MOST_SEEDS = 500;

const isNoise = ({ parameter }: FactorOutline): boolean => parameter === 'noise';
const isFixed = ({ values }: FactorOutline): boolean => values.every((value) => value === values[0]);

function levelsOf({ factors, design }: ExperimentOutline, factor: FactorOutline): string {
  const { values, min = 0, max = 0 } = design.factors[factors.indexOf(factor)];
  const levels =
    values || isFixed(factor)
      ? listed([...new Set(factor.values)].sort((a, b) => a - b).map((value) => describeLevel(factor, value)))
      : `${describeLevel(factor, min)} to ${describeLevel(factor, max)}`;
  return withUnit(factor, levels);
}

function layoutInWords(outline: ExperimentOutline): string {
  const { design, factors, treatments } = outline;
  const varied = factors.filter((factor) => !isNoise(factor) && !isFixed(factor));
  const names = listed(varied.map((factor) => `${factor.label} (${levelsOf(outline, factor)})`));
  const replicates = plural(design.replicates, 'replicate');
  if (varied.length === 0) return `We planned ${plural(treatments * design.replicates, 'run')}.`;
  switch (design.kind) {
    case 'screening':
      return `We screened ${names} by elementary effects (Morris 1991), in ${plural(design.trajectories, 'trajectory', 'trajectories')} with four levels and steps of two thirds of each range${design.replicates > 1 ? `, and ${replicates} of each` : ''}. The runs of a trajectory shared a seed.`;
    case 'hypercube':
      return `We varied ${names} in a Latin hypercube of ${plural(design.samples, 'sample')}, with ${replicates} of each.`;
    case 'factorial':
      return `We varied ${names}${varied.length > 1 ? ' in every combination' : ''}, which gave ${plural(treatments, 'treatment')}, with ${replicates} of each.`;
  }
}

const WEBS_DRAWN: Record<DesignKind, string> = {
  factorial: 'for each replicate and connectance',
  hypercube: 'for each run',
  screening: 'for each trajectory, replicate and connectance',
};

function randomWebsInWords({ design, factors }: ExperimentOutline): string | false {
  return (
    factors.some(({ parameter }) => parameter === 'connectance') &&
    `The links among animals were drawn at random, ${WEBS_DRAWN[design.kind]}. Their number was the connectance times the square of the number of animal species. Each hunter first got one grazer as prey. The other links were drawn with equal chance from all remaining pairs of a hunter and an animal species, cannibalism included.`
  );
}

function fitInWords({ design: { fit } }: ExperimentOutline): string | false {
  return (
    fit !== undefined &&
    paragraph(
      `Each replicate took one of the ${plural(fit.sets.length, 'parameter set')} that the fit “${fit.name}” had kept, drawn by weight and shared by its treatments. The factors were applied after these values.`,
      'Ranges are the 5% and 95% quantiles over the replicates, so they include both the uncertainty of the fit and the chance in a run.',
      ...(fit.caveats ?? []),
    )
  );
}

function lengthInWords({ factors, lastDay }: ExperimentOutline, { earlyEnds }: ExperimentBasis): string {
  const isVaried = factors.some((factor) => factor.parameter.endsWith('runDays') && !isFixed(factor));
  const length = `${isVaried ? 'up to ' : ''}${plural(lastDay, 'day')}`;
  if (earlyEnds.length === 0) return `Runs lasted ${length}.`;
  const days = earlyEnds.toSorted((a, b) => a - b).map(formatCount);
  const when = days[0] === days.at(-1) ? `on day ${days[0]}` : `between days ${days[0]} and ${days.at(-1)}`;
  return `Runs were planned for ${length}, but ${formatCount(days.length)} ended ${when}, when the last animal died. The weather and events are described up to the end of each treatment’s longest run.`;
}

function missingRunsInWords({ design, treatments }: ExperimentOutline, { seeds, unfinished }: ExperimentBasis): string {
  const fates = {
    failed: unfinished.failed,
    'had another length': unfinished['left-out'],
    'had not finished': unfinished.running + unfinished.waiting,
  };
  const missing = Object.entries(fates).flatMap(([fate, count]) => (count ? `${formatCount(count)} ${fate}` : []));
  const withoutRun = treatments - new Set(seeds.map(({ run }) => (run - 1) % treatments)).size;
  return paragraph(
    missing.length > 0 &&
      `Results are from ${formatCount(seeds.length)} of the ${plural(treatments * design.replicates, 'run')}: ${listed(missing)}.`,
    withoutRun > 0 && `The description leaves out ${plural(withoutRun, 'treatment')} in which no run had finished.`,
  );
}

export function designInWords(outline: ExperimentOutline, basis: ExperimentBasis): string {
  const { design, factors, treatments, isPaired } = outline;
  return paragraph(
    layoutInWords(outline),
    ...factors.map(
      (factor) =>
        !isNoise(factor) && isFixed(factor) && `In every run, ${factor.label} was ${levelsOf(outline, factor)}.`,
    ),
    factors.some(isNoise) && 'One more factor changed only the seed, to measure chance.',
    fitInWords(outline),
    randomWebsInWords(outline),
    isPaired && treatments > 1 && 'The treatments of a replicate shared a seed, so comparisons are paired.',
    `The seeds were derived from the number ${design.seed}.`,
    lengthInWords(outline, basis),
    missingRunsInWords(outline, basis),
    basis.simulated.length < basis.studyCount &&
      `Values that follow from the factors are given for ${formatCount(basis.simulated.length)} of the ${formatCount(basis.studyCount)} different studies. These include the least and the greatest value of each factor.`,
  );
}

function seedTable({ treatments, factors }: ExperimentOutline, { seeds }: ExperimentBasis): Block {
  if (seeds.length > MOST_SEEDS || factors.length > 6)
    return 'The experiment’s summary.csv gives the seed and the treatment of every run.';
  return {
    header: ['Run', 'Replicate', ...factors.map(({ label }) => label), 'Seed'],
    rows: seeds.map(({ run, seed }) => [
      run,
      Math.ceil(run / treatments),
      ...factors.map((factor) => withUnit(factor, describeLevel(factor, factor.values[(run - 1) % treatments]))),
      seed,
    ]),
  };
}

export function experimentSubject(outline: ExperimentOutline, basis: ExperimentBasis): MethodsSubject {
  if (basis.seeds.length === 0)
    throw new Error(`No run of "${outline.name}" has finished, so there is nothing to write about yet.`);
  const factors = outline.factors.map((factor) => [
    factor.label,
    isNoise(factor) ? 'the seed' : levelsOf(outline, factor),
    factor.parameter,
  ]);
  return {
    name: outline.name,
    simulated: basis.simulated,
    hasFittedValues: outline.design.fit !== undefined,
    appVersions: basis.appVersions,
    modelVersions: basis.modelVersions,
    design: designInWords(outline, basis),
    designDetails: [
      ...(factors.length > 0 ? [{ header: ['Factor', 'Levels', 'Key'], rows: factors }] : []),
      seedTable(outline, basis),
    ],
  };
}
