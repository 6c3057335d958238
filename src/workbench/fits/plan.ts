// A fit's design, study and counts, checked against each other.
import {
  FIT_LIMITS,
  type FitDesign,
  type FitOutline,
  type FitPoint,
  isHeldOut,
  valuesAt,
} from '../../analysis/fitting/design.ts';
import { AREA_NEEDS_CELL_SIZE, pointsOf } from '../../analysis/fitting/points.ts';
import { surfaceOf } from '../../analysis/fitting/simulated-counts.ts';
import { checkDocument, frozen, LIMITS, type RunParams, type Study } from '../../params/index.ts';
import { type Count, speciesIn } from '../../tables/counts/count.ts';
import { quote, suggestion } from '../../tables/problem.ts';
import { listErrors } from '../projects/read-document.ts';
import { type RunSettings, studyOrFault, treatmentOf, TrialStudies, variationOf } from './studies.ts';
import type { FitProblem } from './types.ts';

export interface FitPlan extends FitOutline {
  base: RunParams;
  counts: Count[];
  /** The last day with a count. */
  lastDay: number;
  studies: TrialStudies;
}

export const runSettings = ({ design, lastDay }: Pick<FitPlan, 'design' | 'lastDay'>, seed: number): RunSettings => ({
  seed,
  lastDay,
  maxPopulation: design.maxPopulation,
});

/** Counts that name no treatment are of the design's only one, which need not be listed. */
function withNamesMatched(design: FitDesign, counts: Count[]): [FitDesign, Count[]] {
  if (design.treatments.length > 1 || counts.some(({ treatment }) => treatment !== '')) return [design, counts];
  const [only = { name: '' }] = design.treatments;
  return [{ ...design, treatments: [only] }, counts.map((count) => ({ ...count, treatment: only.name }))];
}

function treatmentProblems(base: RunParams, { treatments }: FitDesign, counts: Count[]): FitProblem[] {
  const counted = new Set(counts.map(({ treatment }) => treatment));
  const names = treatments.map(({ name }) => name);
  const faultOf = (name: string, index: number): unknown => {
    if (names.indexOf(name) < index) return 'An earlier treatment has the same name.';
    if (!counted.has(name)) return `The counts have no such treatment.${suggestion(name, counted)}`;
    return treatmentOf(base, treatments[index]);
  };
  return [
    ...names.flatMap((name, treatment) => {
      const fault = faultOf(name, treatment);
      return typeof fault === 'string' ? { message: `Treatment ${quote(name)}: ${fault}`, treatment } : [];
    }),
    ...[...counted]
      .filter((name) => !names.includes(name))
      .map((name) => ({
        message: name
          ? `The counts have the treatment ${quote(name)}, but the fit does not list it.`
          : 'Some counts name no treatment, but the fit lists its treatments by name.',
      })),
  ];
}

function countProblems(study: Study, counts: Count[], lastDay: number): FitProblem[] {
  const known = study.species.map(({ name }) => name);
  const named = new Set([...new Set(counts.map(({ species }) => species))].flatMap((one) => speciesIn(one, known)));
  return [
    ...[...named]
      .filter((name) => !known.includes(name))
      .map((name) => `The counts have the species ${quote(name)}, but the study does not.${suggestion(name, known)}`),
    ...(lastDay > LIMITS.days ? [`The counts have day ${lastDay}, but a run ends by day ${LIMITS.days}.`] : []),
  ].map((message) => ({ message }));
}

/** Shares of every range. A treatment that is invalid at each of them is taken to be invalid everywhere. */
const PLACES_TO_TRY = [0.5, 0.25, 0.75, 0, 1];

/** By treatment: a valid study, or why none was found. */
function tryTreatments(plan: Omit<FitPlan, 'points'>): (Study | string)[] {
  const { design, parameters, studies, base } = plan;
  const tries = PLACES_TO_TRY.map((share) =>
    studies.documents(valuesAt(parameters, Array(parameters.length).fill(share)), runSettings(plan, 0)),
  );
  return design.treatments.map((treatment) => {
    const treat = treatmentOf(base, treatment);
    let found = typeof treat === 'string' ? treat : studyOrFault(() => treat(base, 0));
    for (const documentOf of tries)
      if (typeof found === 'string') found = studyOrFault(() => documentOf(treatment.name));
    return found;
  });
}

export function planFit(
  document: RunParams,
  writtenDesign: FitDesign,
  writtenCounts: Count[],
): { plan?: FitPlan; problems: FitProblem[] } {
  const base = frozen(document);
  const { study, problems: ofStudy } = checkDocument(base);
  if (!study) return { problems: [{ message: `The study has errors.\n${listErrors(ofStudy)}` }] };
  const [design, counts] = withNamesMatched(writtenDesign, writtenCounts);
  const lastDay = counts.reduce((last, { day, count }) => (count === null ? last : Math.max(last, day)), 0);
  const problems = [...treatmentProblems(base, design, counts), ...countProblems(study, counts, lastDay)];
  const fitted = design.parameters.length;
  if (fitted < 1 || fitted > FIT_LIMITS.parameters) {
    const message = `A fit needs 1 to ${FIT_LIMITS.parameters} parameters, and this one has ${fitted}.`;
    return { problems: [...problems, { message }] };
  }
  const { variation, faults } = variationOf(base, design.parameters);
  problems.push(...faults.map(({ message, factor }) => ({ message, parameter: factor })));
  if (!variation || problems.length > 0) return { problems };

  const parameters = variation.factors.map(({ label, unit, whole }, index) => ({
    ...design.parameters[index],
    label,
    unit,
    whole,
  }));
  const studies = new TrialStudies(base, design.parameters, design.treatments);
  const partial = { base, design, counts, lastDay, parameters, studies };
  const surfaces = new Map<string, number | undefined>();
  const sampled = new Set(counts.flatMap(({ treatment, area }) => (area === undefined ? [] : treatment)));
  tryTreatments(partial).forEach((found, treatment) => {
    const { name } = design.treatments[treatment];
    if (typeof found === 'string') problems.push({ message: `Treatment ${quote(name)}: ${found}`, treatment });
    else surfaces.set(name, surfaceOf(found.soil));
  });
  if ([...surfaces].some(([name, surface]) => surface === undefined && sampled.has(name)))
    problems.push({ message: AREA_NEEDS_CELL_SIZE });
  if (problems.length > 0) return { problems };

  const points = pointsOf(counts, (treatment) => surfaces.get(treatment)).map((point): FitPoint => ({
    ...point,
    heldOut: isHeldOut(design, point),
    surface: surfaces.get(point.treatment),
  }));
  if (points.every(({ heldOut }) => heldOut))
    return { problems: [{ message: 'No counts are left to fit to, because all of them are held out or missing.' }] };
  return { plan: { ...partial, points }, problems };
}
