import { expect, it } from 'vitest';
import { settingOf } from '../../../../src/renderer/design/form/setting.ts';
import { huntingChances, sizesByInstar, soundSpecies } from '../../../../src/renderer/design/species/previews.ts';
import { traitScale } from '../../../../src/renderer/design/species/trait-scale.ts';
import { checkDocument } from '../../../../src/params/index.ts';
import { example } from '../../../params/edits/example.ts';

const document = example('one_island');
const [, mite, springtail] = document.world.life.animals.map(soundSpecies);

it('gives the manual’s mite its mass and length by instar', () => {
  const sizes = sizesByInstar(mite);
  const adult = 0.002 * 1.375 * 1.4 ** (3 * 2.494);
  expect(sizes).toHaveLength(4);
  expect(sizes[0].mass).toBeCloseTo(0.00275, 9);
  expect(sizes[3].mass).toBeCloseTo(adult, 6);
  expect(sizes[3].length).toBeCloseTo((adult / 0.053) ** (1 / 2.494), 5);
});

it('gives the chances that the hunting formulas give by hand', () => {
  const { preyMass, encounter, kill } = huntingChances(mite, 4, springtail, settingOf(document))[30];
  const hunterMass = 0.002 * 1.375 * 1.4 ** (3 * 2.494);
  const [hunterBody, preyBody] = [hunterMass / 1.375, preyMass / 1.375];
  const [hunterAppetite, preyAppetite] = [hunterMass, preyMass].map((mass) => 0.1 * mass ** 0.65 * 1.75);
  const chance = (sum, from, to) => (1 / (1 + Math.exp(-1 - 0.1 * sum)) - from) / (to - from);
  const meeting =
    (hunterBody + preyBody - 2 * 20.08) / 7.5 +
    (hunterAppetite + preyAppetite - 2 * 13.96) / 4.9 +
    (hunterBody * preyBody - 806.4) / 275 +
    (hunterAppetite * preyAppetite - 389.6) / 140;
  const killing = (hunterBody / preyBody - 397.2) / 140 + ((hunterMass / preyMass) ** 0.2 - 25.5) / 9;
  expect(preyMass).toBeCloseTo(Math.sqrt((0.001375 / 4) * 2 * hunterMass), 7);
  expect(encounter).toBeCloseTo(chance(meeting, 0.337, 0.34), 4);
  expect(kill).toBeCloseTo(Math.min(1, chance(killing, 0.606, 0.617)), 4);
});

it('takes the constants that a run would', () => {
  const changed = { ...document, model: { maxPreyMassRatio: '0,5', fearFloor: '' } };
  expect(settingOf(changed).constants).toEqual(checkDocument(changed).study.constants);
});

it('drags a trait to round numbers, on a log scale where its values span orders of magnitude', () => {
  const linear = traitScale([1.01, 1.35, 1.45, 2]);
  expect([linear.logarithmic, linear.valueAt(linear.place(1.5031)), linear.step(1.35, 1)]).toEqual([false, 1.5, 1.36]);
  const log = traitScale([0.00001, 0.001, 0.003, 394.7]);
  expect([log.logarithmic, log.valueAt(log.place(0.02345)), log.step(0.001, -1), log.step(0.001, 1)]).toEqual([
    true,
    0.023,
    0.00099,
    0.0011,
  ]);
  expect(traitScale([0, 0, 0, 0]).place(0)).toBeCloseTo(0.06);
});
