// What is doubtful about treatments that can run: their studies' own warnings, and factors that cannot act.
import { isDeepStrictEqual } from 'node:util';
import { withForesight } from '../../../analysis/life/foresight.ts';
import { eventsOf } from '../../../params/edits/index.ts';
import { effectWarning } from '../../../params/effects/index.ts';
import { type Checked, checkDocument, EVENTS_PATH, frozen, startsWith, type Study } from '../../../params/index.ts';
import { DESIGN_FILE, DESIGN_FORMAT_VERSION } from './design.ts';
import { describeValues, documentOf, type Plan } from './plan.ts';
import { takingTurns } from '../taking-turns.ts';
import type { DesignWarning } from '../types.ts';

/** Each takes a check of the whole study, and the form asks at every keystroke. */
const MOST_EXAMINED = 100;
const MOST_LISTED = 12;
const MOST_NAMED = 3;

interface Examined extends Checked {
  treatment: number;
  study: Study;
}

/** All of a small design. Of a large one, each factor's lowest and highest value, and a scatter of the rest. */
function treatmentsToExamine({ treatments, factors }: Plan): number[] {
  const all = [...treatments.keys()];
  if (all.length <= MOST_EXAMINED) return all;
  const chosen = new Set(
    factors.flatMap((_, column) => {
      const sorted = all.toSorted((a, b) => treatments[a][column] - treatments[b][column]);
      return [sorted[0], sorted[all.length - 1]];
    }),
  );
  // An even stride could fall in step with a factor's levels, which one of the golden ratio cannot.
  const stride = (Math.sqrt(5) - 1) / 2;
  for (let step = 1; chosen.size < MOST_EXAMINED; step++) chosen.add(Math.floor(((step * stride) % 1) * all.length));
  return [...chosen].sort((a, b) => a - b);
}

/** Undefined for one that cannot run, which validation reports. */
function examine(plan: Plan, treatment: number): Examined | undefined {
  try {
    const { study, problems } = withForesight(checkDocument(documentOf(plan, treatment + 1)));
    return study && { treatment, study, problems };
  } catch {
    return undefined;
  }
}

function nameTreatments(plan: Plan, some: readonly Examined[], examined: readonly Examined[]): string {
  if (some.length === plan.treatments.length) return 'Every treatment';
  if (some.length === examined.length && some.length > MOST_NAMED) return 'Every treatment checked';
  const names = some
    .slice(0, MOST_NAMED)
    .map(({ treatment }) => describeValues(plan.factors, plan.treatments[treatment]));
  return names.join('; ') + (some.length > MOST_NAMED ? `; and ${some.length - MOST_NAMED} more` : '');
}

function factorsWithoutEffect(plan: Plan, examined: readonly Examined[]): DesignWarning[] {
  return plan.factors.flatMap(({ label, paths }, factor) => {
    const levelsIn = (some: readonly Examined[]): number =>
      new Set(some.map(({ treatment }) => plan.treatments[treatment][factor])).size;
    // A path counts the base study's events, so it leads to another event where a treatment leaves one out.
    const arePathsValid = ({ events = [] }: Study): boolean =>
      events.length === eventsOf(plan.base).length || !paths.some((path) => startsWith(path, EVENTS_PATH));
    const warningFor = ({ study }: Examined): string | undefined =>
      arePathsValid(study) ? effectWarning(study, paths) : undefined;
    return [...Map.groupBy(examined, warningFor)].flatMap(([why, some]) => {
      const isEverywhere = some.length === examined.length;
      // It takes two levels to make a comparison that shows nothing.
      if (!why || (!isEverywhere && levelsIn(some) < 2)) return [];
      const values = isEverywhere ? undefined : nameTreatments(plan, some, examined);
      return { factor, values, message: `${label} has ${why}.` };
    });
  });
}

function warningsOfStudies(plan: Plan, examined: readonly Examined[]): DesignWarning[] {
  const found = examined.flatMap((one) => {
    const texts = one.problems.map(({ owner, message }) =>
      owner && !message.includes(owner) ? `${owner}: ${message}` : message,
    );
    return [...new Set(texts)].map((message) => ({ ...one, message }));
  });
  return (
    [...Map.groupBy(found, ({ message }) => message)]
      // What a factor has brought about comes before what the study had already.
      .sort(([, a], [, b]) => Number(a.length === examined.length) - Number(b.length === examined.length))
      .map(([message, some]) => ({ values: nameTreatments(plan, some, examined), message }))
  );
}

function oldFormatWarning(plan: Plan, unlikeForms: Examined[], examined: readonly Examined[]): DesignWarning[] {
  if (unlikeForms.length === 0) return [];
  const message = `${DESIGN_FILE} is of format 1, whose factors do not edit as the forms do: a fungus does not follow its island, for example. The runs stay as they have always been. For the forms' way, make a new experiment, or set "formatVersion" to ${DESIGN_FORMAT_VERSION} in one that has no runs.`;
  return [{ values: nameTreatments(plan, unlikeForms, examined), message }];
}

export async function findWarnings(given: Plan): Promise<DesignWarning[]> {
  const plan = { ...given, base: frozen(given.base) };
  const asInForms = { ...plan, formatVersion: DESIGN_FORMAT_VERSION };
  const chosen = treatmentsToExamine(plan);
  const examined: Examined[] = [];
  const unlikeForms: Examined[] = [];
  const giveWay = takingTurns();
  for (const treatment of chosen) {
    const one = examine(plan, treatment);
    await giveWay();
    if (!one) continue;
    examined.push(one);
    if (plan.formatVersion === 1 && !isDeepStrictEqual(one.study, examine(asInForms, treatment)?.study))
      unlikeForms.push(one);
  }

  const ofStudies = warningsOfStudies(plan, examined);
  const warnings = [
    ...oldFormatWarning(plan, unlikeForms, examined),
    ...factorsWithoutEffect(plan, examined),
    ...ofStudies.slice(0, MOST_LISTED),
  ];
  if (ofStudies.length > MOST_LISTED)
    warnings.push({ message: `Only ${MOST_LISTED} of the treatments' ${ofStudies.length} warnings are listed.` });
  if (chosen.length < plan.treatments.length) {
    const message = `${chosen.length} of the ${plan.treatments.length} treatments were checked for warnings, with each factor's lowest and highest value among them.`;
    warnings.push({ message });
  }
  return warnings;
}

export const describeWarning = ({ values, message }: DesignWarning): string =>
  `warning: ${values ? `${values}: ` : ''}${message}`;
