import { expect, test } from 'vitest';
import { emptyStudy } from '../../src/params/edits/index.ts';
import { checkDocument, readRunParams } from '../../src/params/index.ts';
import { EXAMPLES } from '../../src/workbench/projects/create.ts';
import { exampleText, releasedText } from './examples.ts';

const FILES_OFF = { animalFileInterval: 0, saveConstitutiveTraits: false };

test('Forest floor comes first, with seven species, no problem, and the mark of format 2', () => {
  const { study, problems } = readRunParams(exampleText(EXAMPLES[0].id));
  expect([EXAMPLES[0].title, study.species.length, JSON.parse(exampleText('forest_floor')).formatVersion]).toEqual([
    'Forest floor',
    7,
    '2',
  ]);
  expect(problems).toEqual([]);
});

test('no new project writes a row for each animal', () => {
  for (const { id } of EXAMPLES) expect(readRunParams(exampleText(id)).study.simulation).toMatchObject(FILES_OFF);
  expect(checkDocument(emptyStudy()).study.simulation).toMatchObject(FILES_OFF);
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
