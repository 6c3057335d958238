// An experiment as the analysis and the screens know it.
import { usualCelsius } from '../../../analysis/life/description.ts';
import { traitKeysOf } from '../../../params/index.ts';
import type { Plan } from '../design/plan.ts';
import { switchedEvents } from '../design/switched-events.ts';
import type { ExperimentOutline } from '../types.ts';
import { realSizeOfRun } from './curves.ts';
import type { Experiment } from './experiment.ts';

const known = new WeakMap<Plan, ExperimentOutline>();

export function outlineOf({ name, plan, study, lastDay }: Experiment): ExperimentOutline {
  const outline = known.get(plan) ?? {
    name,
    design: plan.design,
    treatments: plan.treatments.length,
    factors: plan.factors.map(({ parameter, label, unit, levels }, column) => ({
      parameter,
      label,
      unit,
      values: plan.treatments.map((values) => values[column]),
      ...(levels && { levels: levels.map((level) => level.label) }),
    })),
    species: study.species.map((species) => species.name),
    fungi: study.fungi.map((fungus) => fungus.name),
    ...(study.foods && { foods: study.foods.map((food) => food.name) }),
    hunts: study.species.map(({ huntingMode }) => huntingMode !== 'does_not_hunt'),
    traits: traitKeysOf(...study.species),
    events: switchedEvents(plan),
    isPaired: plan.isPaired,
    hasRealSize: realSizeOfRun(plan, 1) !== undefined,
    celsius: usualCelsius(study),
    lastDay,
  };
  known.set(plan, outline);
  return outline;
}
