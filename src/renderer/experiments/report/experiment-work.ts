// An experiment, as its methods and its report describe it.
import type { ExperimentBasis, ExperimentOutline } from '../../../workbench/api/types.ts';
import { formatCount, plural } from '../../../analysis/format.ts';
import { type Block, listed, paragraph } from '../../../write-up/blocks.ts';
import type { Work } from '../../../write-up/methods.ts';
import { describeLevel, withUnit } from '../../../analysis/experiments/grouping.ts';

/** The seeds of more runs than this are left to summary.csv. */
const MOST_SEEDS = 500;

function levelsOf({ factors, design }: ExperimentOutline, index: number): string {
  const [factor, { values, min = 0, max = 0 }] = [factors[index], design.factors[index]];
  const levels = values
    ? listed([...new Set(factor.values)].map((value) => describeLevel(factor, value)))
    : `${describeLevel(factor, min)} to ${describeLevel(factor, max)}`;
  return withUnit(factor, levels);
}

export function designInWords(
  outline: ExperimentOutline,
  { seeds, unfinished }: Pick<ExperimentBasis, 'seeds' | 'unfinished'>,
): string {
  const { design, factors, treatments, isPaired, lastDay } = outline;
  const varied = listed(
    factors.flatMap(({ label, parameter }, index) =>
      parameter === 'noise' ? [] : `${label} (${levelsOf(outline, index)})`,
    ),
  );
  const replicates = plural(design.replicates, 'replicate');
  const layout =
    design.kind === 'screening'
      ? `We screened ${varied} by elementary effects (Morris 1991), in ${plural(design.trajectories, 'trajectory', 'trajectories')} with four levels and steps of two thirds of each range${design.replicates > 1 ? `, and ${replicates} of each` : ''}. The runs of a trajectory shared a seed.`
      : design.kind === 'hypercube'
        ? `We varied ${varied} in a Latin hypercube of ${plural(design.samples, 'sample')}, with ${replicates} of each.`
        : factors.length > 0
          ? `We varied ${varied}${factors.length > 1 ? ' in every combination' : ''}, which gave ${plural(treatments, 'treatment')}, with ${replicates} of each.`
          : `We ran ${replicates}.`;
  const lacking = [
    [unfinished.failed, 'failed'],
    [unfinished['left-out'], 'had another length'],
    [unfinished.running + unfinished.waiting, 'had not finished'],
  ].flatMap(([count, fate]) => (count ? `${formatCount(Number(count))} ${fate}` : []));
  const daysVary = factors.some(({ parameter }) => parameter.endsWith('runDays'));
  return paragraph(
    layout,
    factors.some(({ parameter }) => parameter === 'noise') &&
      'One more factor changed only the seed, to measure chance.',
    isPaired && treatments > 1 && 'The treatments of a replicate shared a seed, so comparisons are paired.',
    `Runs lasted ${daysVary ? 'up to ' : ''}${plural(lastDay, 'day')}, or until the last animal died, with seeds derived from ${design.seed}.`,
    lacking.length > 0 &&
      `Results are from ${formatCount(seeds.length)} of the ${plural(treatments * design.replicates, 'run')}: ${listed(lacking)}.`,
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

export function experimentWork(outline: ExperimentOutline, basis: ExperimentBasis): Work {
  if (basis.seeds.length === 0)
    throw new Error(`No run of "${outline.name}" has finished, so there is nothing to write about yet.`);
  const factors = outline.factors.map(({ label, parameter }, index) => [
    label,
    parameter === 'noise' ? 'the seed' : levelsOf(outline, index),
    parameter,
  ]);
  return {
    name: outline.name,
    document: basis.base,
    variants: basis.variants,
    appVersions: basis.appVersions,
    modelVersions: basis.modelVersions,
    days: outline.lastDay,
    design: designInWords(outline, basis),
    designDetails: [
      ...(factors.length > 0 ? [{ header: ['Factor', 'Levels', 'Key'], rows: factors }] : []),
      seedTable(outline, basis),
    ],
  };
}
