import { expect, test } from 'vitest';
import { withForesight } from '../../../src/analysis/life/foresight.ts';
import { addSpeciesToSuitWorld } from '../../../src/analysis/life/new-species.ts';
import { SPECIES_TYPES } from '../../../src/analysis/life/species-types.ts';
import { emptyJar, livingSoil } from '../../../src/params/edits/index.ts';
import { checkDocument } from '../../../src/params/index.ts';
import { example } from '../../params/edits/example.ts';

const added = (document, ...types) =>
  withForesight(
    checkDocument(types.reduce((built, type) => addSpeciesToSuitWorld(built, SPECIES_TYPES[type]), document)),
  );

test('in open soil, the soil springtail eats the fungus and the other grazers share one litter, in any order', () => {
  for (const order of [
    [0, 1, 3],
    [3, 0, 1],
  ]) {
    const { study, problems } = added(livingSoil(), ...order);
    expect([study.foods.map(({ name }) => name), problems]).toEqual([['litter'], []]);
    expect(study.species.map(({ fungi, foods = [] }) => [fungi, foods])).toEqual(
      order.map((type) => (type === 0 ? [[0], []] : [[], [0]])),
    );
  }
});

test('no litter is added unless a grazer needs it', () => {
  for (const { study } of [added(livingSoil(), 0, 4), added(example('one_island'), 3), added(example('woodland'), 3)])
    expect(study.foods).toBeUndefined();
});

test('a mite that has only potworms and its own young to eat is warned of', () => {
  expect(added(livingSoil(), 3, 4).problems).toMatchObject([
    { owner: 'mite', message: expect.stringMatching(/can kill none/) },
  ]);
});

test('in a jar, a species starts as it does in the Jar test example', () => {
  const { study, problems } = added(emptyJar(), 0);
  const { founders, founderStage, crowding, refuge, backgroundDeath, foods } = checkDocument(example('jar_test')).study
    .species[0];
  expect(study.species[0]).toMatchObject({ founders, founderStage, crowding, refuge, backgroundDeath, foods });
  expect(problems).toEqual([]);
});
