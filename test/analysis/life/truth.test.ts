// The card against the engine: real runs of a few founders with mid-range traits, in two cells.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { lifeCard } from '../../../src/analysis/life/card.ts';
import { addSpecies } from '../../../src/analysis/life/edits.ts';
import { SPECIES_TYPES } from '../../../src/analysis/life/species-types.ts';
import { typicalFeltCelsius } from '../../../src/analysis/life/typical.ts';
import { vigour } from '../../../src/engine/model/temperature.ts';
import { BACKGROUND_DEATH, EGG, LIVING } from '../../../src/engine/state/animals.ts';
import { livingSoil } from '../../../src/params/edits/index.ts';
import { biologyOf, withValue } from '../../../src/params/index.ts';
import { box, changed, fixedTraits, FUNGUS, range, SPRINGTAIL, startWorld, studyWith } from '../../engine/worlds.ts';
import { FOREST } from './forest.ts';

const ALONE = { huntingMode: 'does_not_hunt', edibleAnimalSpecies: [], edibleFungusSpecies: [FUNGUS.name] };
const SAFE = {
  restrict: 1,
  probabilityDeathFromBackground: 0,
  crowding: 0,
  desiccation: 0,
  eggDryBelow: 0,
  eggDesiccation: 0,
};

/** Founders are shared among instars by this, so it puts them all in the first or in the last. */
const [HATCHLINGS, ADULTS] = [{ forDensitiesGrowth: 1000 }, { forDensitiesGrowth: 0.01 }];

function designOf(species, celsius, model, changes) {
  const founders = species.reproduction === 'two_sexes' ? 12 : 2;
  const femaleShare = species.reproduction === 'two_sexes' ? 0.5 : 1;
  return {
    soil: { ...box(2, 1, 1), temperature: celsius, minK: 1e5, maxK: 1e5 },
    animals: [changed(species, { ...ALONE, ...SAFE, founders, femaleShare, ...changes })],
    model,
  };
}

/** The life of the founder that lays most. Eggs are killed as they are laid, so that the world stays small. */
function observe(design, days) {
  const { world, live } = startWorld(design, { spareBytes: 2 ** 24 });
  const { animals, today } = world;
  const lives = range(world.slots).map(() => ({ daysAsEgg: null, lifespan: null, bodies: [], batches: [], eggs: 0 }));
  const note = (life, slot) => {
    if (life.lifespan !== null || animals.state[slot] === EGG) return;
    life.daysAsEgg ??= today.day;
    const age = today.day - life.daysAsEgg + 1;
    life.bodies[animals.instar[slot] - 1] ??= { age, body: animals.body[slot] };
    if (animals.batches[slot] > life.batches.length)
      life.batches.push({ age, eggs: animals.fecundity[slot] - life.eggs });
    life.eggs = animals.fecundity[slot];
    if (!((LIVING >> animals.state[slot]) & 1)) life.lifespan = age;
  };
  while (today.day < days && lives.some(({ lifespan }) => lifespan === null)) {
    live(1, (phase) => {
      if (phase !== 'breed') return;
      for (let slot = 0; slot < world.slots; slot++) {
        if (slot >= today.firstBorn) animals.state[slot] = BACKGROUND_DEATH;
        else if (animals.brood[slot] < 0) note(lives[animals.place[slot] - 1], slot);
      }
    });
  }
  return lives.reduce((most, life) => (life.eggs > most.eggs ? life : most));
}

function expectFedLife(species, celsius, model = {}) {
  const design = designOf(species, celsius, model, HATCHLINGS);
  const study = studyWith(design);
  const card = lifeCard(study.species[0], { constants: study.constants, celsius });
  const seen = observe(design, (card.daysAsEgg ?? 0) + (card.lifespan ?? 200) + 3);
  if (card.ending === 'heat') return (expect(seen).toMatchObject({ daysAsEgg: 1, lifespan: 1, eggs: 0 }), card);

  expect(seen).toMatchObject({ daysAsEgg: card.daysAsEgg, lifespan: card.lifespan, eggs: card.eggsInLife });
  expect(seen.batches).toEqual(card.batches);
  for (const { instar, age, body } of card.instars.slice(1)) {
    expect(seen.bodies[instar - 1]?.age ?? null).toBe(age);
    if (age) expect(seen.bodies[instar - 1].body / body).toBeCloseTo(1, 5);
  }
  return card;
}

function expectDaysUnfed(grown, celsius, model = {}) {
  // An adult founder has the size of 15 °C, and the card's adult has that of the card's temperature.
  const species = withValue(grown, ['sizePerDegree'], undefined);
  const study = studyWith(designOf(species, celsius, model));
  const { constants } = study;
  const card = lifeCard(study.species[0], { constants, celsius });
  if (card.daysAsEgg === null) return;
  // A search area that never changes, and is just what it takes to walk half of maxSteps.
  const drive = (constants.maxSteps / 2 - 1) / (constants.maxSteps - 1);
  const steady = { search_area: 0, srchQ10: 1 };
  const walker = {
    ...ADULTS,
    ...fixedTraits(steady),
    minTraitLimits: steady,
    edibleFungusSpecies: [],
    founders: 1,
    femaleShare: 1,
    minCondition: 1,
    maxVoracityT: 1e9,
    maxSearchAreaT:
      vigour(biologyOf(study.species[0], constants), typicalFeltCelsius(study.species[0], celsius)) / (2 * drive),
  };
  const seen = observe(designOf(species, celsius, model, walker), card.daysAsEgg + (card.daysUnfed ?? 200) + 3);
  expect(seen.lifespan).toBe(card.daysUnfed);
}

test.for(FOREST.world.life.animals)('$name of Forest floor lives as its card says', (species) => {
  for (const celsius of [20, 10]) expectFedLife(species, celsius);
  expectDaysUnfed(species, 20);
});

test.for(SPECIES_TYPES)('a new $label lives as its card says, in the cool and above its optimum', (type) => {
  const [node] = addSpecies(livingSoil(), type).world.life.animals;
  // Its founders hatch, as the card's female does.
  const species = withValue(withValue(node, ['founderStage'], undefined), ['genetics', 'selectionWidth'], undefined);
  for (const celsius of [12, type.heat.heatOptimum + 2]) expectFedLife(species, celsius);
});

const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => min + ((max - min) * step) / 1000);
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (changes) => fc.oneof(fc.constant({}), fc.record(changes));

const shiftedBy = (thermal_shift) => ({
  genetics: { NumberOfTraits: 14 },
  ...fixedTraits({ thermal_shift }),
  minTraitLimits: { thermal_shift: -15 },
  maxTraitLimits: { thermal_shift: 15 },
});

const anySpecies = fc
  .tuple(
    fc.record({
      numberOfInstars: whole(1, 6),
      B: between(2, 3),
      forControlingDryBodyMass: fc.oneof(fc.constant(1), between(0.2, 0.9)),
      voracityCoefficient: between(0.02, 0.3),
      metabolicScale: between(0.05, 1.2),
      lifespan: between(20, 150),
      maxReproductionEvents: fc.oneof(fc.constant(250), whole(1, 6)),
      assignedForReproduction: between(0.1, 1.1),
      assignedForGrowth: between(0.6, 1),
      percentOfTimeSinceLastInstar: between(0.7, 3),
      keepForSurv: between(1, 4),
      deadlyTank: between(0.02, 0.15),
      minCondition: between(0.01, 0.5),
      Q10phenology: between(0.35, 0.8),
      reproduction: fc.constantFrom('hermaphrodite', 'clonal', 'haplodiploid'),
    }),
    fc
      .record({
        energy_tank: between(0.2, 0.6),
        growth: between(1.1, 1.4),
        pheno: between(1, 15),
        body_size: between(0.001, 0.2),
        assim: between(0.4, 0.9),
        voracity: between(0.6, 0.8),
        met_rate: between(0.6, 0.85),
        vorQ10: between(1.5, 3.5),
        actE_met: between(0.35, 0.8),
      })
      .map(fixedTraits),
    sometimes({ coldLimit: between(2, 12) }),
    sometimes({ heatOptimum: between(15, 24) }),
    sometimes({ heatLimit: between(26, 36) }),
    sometimes({ eggCost: between(1, 6) }),
    sometimes({ sizePerDegree: between(-0.05, 0.03) }),
    fc.oneof(fc.constant({}), between(-4, 4).map(shiftedBy)),
  )
  .map((parts) => parts.reduce(changed, SPRINGTAIL));

const anyModel = sometimes({
  satiationMargin: between(1, 2.5),
  fieldMetabolism: between(1, 5),
  maxSteps: fc.constantFrom(4, 10, 30),
});

test('so do random species at random temperatures, whatever ends their lives', async () => {
  const cards = [];
  await fc.assert(
    fc.property(anySpecies, between(2, 33), anyModel, (species, celsius, model) => {
      cards.push(expectFedLife(species, celsius, model));
      expectDaysUnfed(species, celsius, model);
    }),
    { seed: 15, numRuns: 120, endOnFailure: true },
  );
  expect(new Set(cards.map(({ ending }) => ending))).toEqual(
    new Set(['old age', 'last batch', 'starvation', 'heat', 'dormant']),
  );
  expect(cards.filter(({ eggsInLife }) => eggsInLife > 0).length).toBeGreaterThan(50);
});
