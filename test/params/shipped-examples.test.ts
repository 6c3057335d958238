import { expect, test } from 'vitest';
import { withForesight } from '../../src/analysis/life/foresight.ts';
import { emptyJar, emptyStudy, livingSoil } from '../../src/params/edits/index.ts';
import { checkDocument, readRunParams } from '../../src/params/index.ts';
import { EXAMPLE_IDS, EXAMPLES } from '../../src/workbench/projects/create.ts';
import { exampleText, releasedText } from './examples.ts';

const FILES_OFF = { animalFileInterval: 0, saveConstitutiveTraits: false };

test('Woodland comes first, with seven species', () => {
  expect([EXAMPLES[0].title, readRunParams(exampleText(EXAMPLES[0].id)).study.species.length]).toEqual(['Woodland', 7]);
});

test('Forest floor is no longer offered, but can still be asked for, and is as it was released', () => {
  expect(EXAMPLE_IDS.filter((id) => !EXAMPLES.some((example) => example.id === id))).toEqual(['forest_floor']);
  expect(readRunParams(exampleText('forest_floor')).study).toEqual(readRunParams(releasedText('forest_floor')).study);
});

test.each(EXAMPLE_IDS)('%s has no warning', (id) => {
  expect(withForesight(readRunParams(exampleText(id))).problems).toEqual([]);
});

test('no new project writes a row for each animal', () => {
  for (const { id } of EXAMPLES) expect(readRunParams(exampleText(id)).study.simulation).toMatchObject(FILES_OFF);
  for (const world of [emptyStudy, livingSoil, emptyJar])
    expect(checkDocument(world()).study.simulation).toMatchObject(FILES_OFF);
});

test.each(['one_island', 'four_islands'])(
  '%s is otherwise as released, and its description explains its names',
  (id) => {
    const { study } = readRunParams(releasedText(id));
    expect(readRunParams(exampleText(id)).study).toEqual({
      ...study,
      simulation: { ...study.simulation, ...FILES_OFF },
    });
    const { description } = EXAMPLES.find((example) => example.id === id);
    for (const { name } of study.species) expect(description).toMatch(new RegExp(`[( ]${name.slice(0, 3)}\\d?[,)]`));
  },
);
