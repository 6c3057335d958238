// Figures of the life card as the factors of an experiment.
import { expect, test } from 'vitest';
import { figuresIn, withFigures } from '../../../src/analysis/life/edits.ts';
import { parameterChoices } from '../../../src/renderer/experiments/design/parameter-choices.ts';
import { resolveFactor } from '../../../src/workbench/experiments/design/factors.ts';
import { documentOf, makePlan } from '../../../src/workbench/experiments/design/plan.ts';
import { previewDesign } from '../../../src/workbench/experiments/design/validation.ts';
import { FOREST } from '../../analysis/life/forest.ts';

const MITE = 4;
const ofMite = (step) => `world.life.animals[Predatory_mite].${step}`;
/** The mite's card is at 20 °C, and the others are at the run's mean of 13 °C. */
const BASE = withFigures(FOREST, MITE, { lifespan: 100 }, 20);
const designOf = (levels) => ({
  kind: 'factorial',
  replicates: 1,
  seed: 1,
  factors: Object.entries(levels).map(([parameter, values]) => ({ parameter, values })),
});
function documentsOf(levels) {
  const { plan } = makePlan(BASE, designOf(levels));
  return plan.treatments.map((_, index) => documentOf(plan, index + 1));
}

test('a figure acts as typing it would, and its label gives the temperature', () => {
  expect(documentsOf({ [ofMite('card.daysToFirstEggs')]: [12, 30] })).toEqual(
    [12, 30].map((daysToFirstEggs) => withFigures(BASE, MITE, { daysToFirstEggs }, 20)),
  );
  expect(resolveFactor(BASE, ofMite('card.daysToFirstEggs'))).toMatchObject({
    label: 'Days to first eggs at 20 °C (Predatory_mite)',
    unit: 'days',
    whole: true,
  });
});

test('several figures hold together, and a factor on the weather does not change the species', () => {
  const card = (key) => `world.life.animals[Potworm].card.${key}`;
  const [cold, warm] = documentsOf({
    [card('adultMass')]: [1],
    [card('eggsInLife')]: [300],
    'world.soil.temperature': [8, 22],
  });
  expect(cold.world.life).toEqual(warm.world.life);
  expect(figuresIn(warm, 3)(13)).toMatchObject({
    adultMass: expect.closeTo(1, 2),
    eggsInLife: expect.closeTo(300, -1),
  });
});

test('a value that cannot hold, or a parameter that the fit would change, is found before any run', async () => {
  const invalid = async (levels) => (await previewDesign(BASE, designOf(levels))).invalid.map(({ message }) => message);
  expect(await invalid({ [ofMite('card.daysToFirstEggs')]: [20, 150] })).toEqual([
    expect.stringMatching(/cannot be 150 while “Lifespan” is 100/),
  ]);
  expect(await invalid({ [ofMite('card.daysToFirstEggs')]: [30], [ofMite('voracityCoefficient')]: [0.2] })).toEqual([
    expect.stringMatching(/cannot be a factor beside them/),
  ]);
  expect(await invalid({ [ofMite('card.daysToFirstEggs')]: [30], [ofMite('refuge')]: [0, 1] })).toEqual([]);
});

test('a figure that a species lacks is refused, and one figure is not set twice', () => {
  expect(resolveFactor(BASE, ofMite('card.lifspan'))).toMatch(/Did you mean "lifespan"/);
  expect(resolveFactor(BASE, 'world.life.animals[Potworm].card.meeting')).toMatch(/only a hunter/);
  const twice = designOf({ 'world.life.animals[*].card.lifespan': [200], [ofMite('card.lifespan')]: [90] });
  expect(makePlan(BASE, twice).problems).toMatchObject([{ factor: 1, message: expect.stringMatching(/already set/) }]);
});

test('the picker offers each figure, with its value now', () => {
  const { owners } = parameterChoices(BASE).find(({ parameter }) => parameter.endsWith('.card.lifespan'));
  expect(owners[MITE]).toMatchObject({ selector: 'Predatory_mite', current: ['100'] });
});
