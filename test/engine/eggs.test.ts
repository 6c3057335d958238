// What eggs cost, and what kills them. Each test fails if its one rule is left out.
import { describe, expect, test } from 'vitest';
import { EGG, LIVING, NATURAL_DEATH } from '../../src/engine/state/animals.ts';
import { storedTraits } from './expression.ts';
import { BREEDERS, IDLERS, pen, surprise } from './pens.ts';
import { changed, fixedTraits, mean, sd, thermalShift } from './worlds.ts';

/** Clones that each lay on day 1 from a reserve of 15.1 mg, and die. An egg weighs 1.5 mg, and takes 4 days at 15 °C. */
function clutches(species, { founders = 300, ...options } = {}) {
  const mothers = changed(BREEDERS, { ...fixedTraits({ pheno: 4 }), reproduction: 'clonal', founderStage: 'adult' });
  const laid = pen(changed(changed(mothers, species), { voracityCoefficient: 1e-9 }), { founders, ...options });
  laid.live(1, (phase) => phase === 'evening' && laid.animals.tank.fill(15.1, 0, founders));
  return { ...laid, eggs: laid.slots(1 << EGG) };
}

test('an egg costs its mother eggCost times its mass, and weighs no more for it', () => {
  const { eggs, animals } = clutches({ eggCost: 3 }, { founders: 1 });
  expect([eggs.length, animals.tank[0]]).toEqual([3, expect.closeTo(15.1 - 3 * 4.5, 5)]);
  expect(animals.body[eggs[0]] + animals.tank[eggs[0]]).toBe(1.5);
  expect(clutches({}, { founders: 1 }).eggs).toHaveLength(10);
});

test.each([
  [25, 0, 3000],
  [24.9, 0, 0],
  [25, 0.1, 0],
])('at a constant %f °C and a shift of %f, an eggs’ limit of 25 kills %i eggs', (temperature, shift, deaths) => {
  const { live, deadOf, eggs } = clutches(changed(thermalShift(shift), { eggHeatLimit: 25 }), {
    soil: { temperature },
  });
  expect([eggs.length, deadOf('heat')]).toEqual([3000, 0]);
  live();
  expect(deadOf('heat')).toBe(deaths);
});

test('eggs dry out each day, by how far that day’s moisture is under their limit', () => {
  const events = [{ type: 'drought', day: 3, untilDay: 4, wetness: 0.4 }];
  const { live, deadOf, population } = clutches({ eggDryBelow: 70, eggDesiccation: 0.8 }, { simulation: { events } });
  live();
  expect(population()).toBe(3000);
  for (let day = 3; day <= 4; day++) {
    const before = population();
    live();
    expect(surprise(deadOf('drying'), before, 1 - Math.exp(-0.8 * (1 - 35 / 70)))).toBeLessThan(4);
  }
});

test('a founder that waits is safe from all that kills only eggs', () => {
  const deadly = {
    eggHeatLimit: 10,
    eggDryBelow: 100,
    eggDesiccation: 99,
    genetics: { selectionWidth: 0.01 },
    restrict: 0,
  };
  const { live, slots } = pen(changed(IDLERS, { ...deadly, ...fixedTraits({ pheno: 3 }) }));
  live(3);
  expect(slots(LIVING)).toHaveLength(1000);
});

describe('stabilising selection', () => {
  /** Each egg has traits of its own, with the founders' variance. Eleven of its 14 traits vary. */
  function selected(selectionWidth, restrict = 0) {
    const genetics = { selectionWidth, heritability: 0 };
    const laid = clutches(changed(thermalShift(-0.01, 0.01), { restrict, genetics }), { founders: 500 });
    const { traitRanges } = laid.world.kinds[0];
    const distances = (slot) =>
      storedTraits(laid.world, slot).flatMap((value, trait) => {
        const { min, max } = traitRanges[trait];
        return max > min ? (value - (min + max) / 2) / ((max - min) / 6) : [];
      });
    const chances = laid.eggs.map((slot) =>
      Math.exp(-(Math.hypot(...distances(slot)) ** 2) / (2 * selectionWidth ** 2)),
    );
    const varying = distances(laid.eggs[0]).length;
    laid.live(3);
    expect(laid.population()).toBe(5000);
    laid.live();
    // A hatchling breeds at once, and dies of old age.
    return { ...laid, chances, varying, distances, hatched: laid.slots(1 << NATURAL_DEATH) };
  }

  test('kills eggs on the day they are due, in the share that theory gives, and narrows the survivors', () => {
    const { deadOf, varying, hatched, distances } = selected(3);
    expect(varying).toBe(11);
    expect(surprise(deadOf('unhatched'), 5000, 1 - (1 + 1 / 9) ** (-11 / 2))).toBeLessThan(4);
    expect(Math.abs(sd(hatched.flatMap(distances)) - Math.sqrt(9 / 10))).toBeLessThan(0.02);
  });

  test('measures distances in the range before restrict narrows it', () => {
    const { deadOf, chances } = selected(3, 0.5);
    expect(surprise(deadOf('unhatched'), 5000, 1 - mean(chances))).toBeLessThan(4);
  });

  test('is off at a width of 0', () => expect(selected(0).hatched).toHaveLength(5000));
});
