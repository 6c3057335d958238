import { describe, expect, it } from 'vitest';
import { addSpecies } from '../../../src/analysis/life/edits.ts';
import { SPECIES_TYPES } from '../../../src/analysis/life/species-types.ts';
import {
  addFungus,
  duplicate,
  emptyStudy,
  followsMidpoint,
  remove,
  rename,
  withLinks,
  withParameter,
} from '../../../src/params/edits/index.ts';
import { ANIMALS_PATH, withValue } from '../../../src/params/index.ts';
import { example } from './example.ts';

const animals = (document) => document.world.life.animals;
const diets = (document) =>
  animals(document).map((one) => [one.name, ...one.edibleAnimalSpecies, ...one.edibleFungusSpecies].join(' '));
const small = example('one_island');

it('a new fungus feeds the grazers that have none', () => {
  const grazers = addSpecies(addSpecies(emptyStudy(), SPECIES_TYPES[0]), SPECIES_TYPES[0]);
  expect(diets(addFungus(addFungus(grazers)))).toEqual(['springtail fungus', 'springtail2 fungus']);
});

describe('diets', () => {
  it('follow a renamed species or fungus', () => {
    const renamed = rename(rename(small, 'animals', 0, ' __proto__ '), 'fungi', 0, 'Mucor');
    expect(diets(renamed)).toEqual(['__proto__ __proto__ aca1 enc1', 'aca1 col1 enc1', 'col1 Mucor', 'enc1 Mucor']);
  });

  it('are never merged by a rename', () => {
    expect(() => rename(small, 'animals', 0, 'aca1')).toThrow('The name "aca1" is taken');
    expect(() => rename(small, 'animals', 0, 'fungus_x')).toThrow('is taken');
    expect(() => rename(small, 'animals', 0, ' ')).toThrow('empty');
  });

  it('stay with the other of two namesakes', () => {
    const twins = withValue(small, [...ANIMALS_PATH, 2, 'name'], 'enc1');
    expect(diets(rename(twins, 'animals', 2, 'col1'))).toEqual(diets(small));
    expect(diets(remove(twins, 'animals', 2))[0]).toBe('ara1 ara1 aca1 enc1');
  });

  it('take in a copy and drop a deleted species', () => {
    const copied = duplicate(small, 'animals', 1);
    expect(diets(copied).slice(0, 3)).toEqual(['ara1 ara1 aca1 aca2 enc1', 'aca1 col1 enc1', 'aca2 col1 enc1']);
    expect(remove(copied, 'animals', 2)).toEqual(small);
    expect(remove(duplicate(small, 'fungi', 0), 'fungi', 1)).toEqual(small);
  });

  it('give no prey to a species that does not hunt', () => {
    const linked = withLinks(small, [0, 1, 2], 'animals', ['col1'], true);
    expect(diets(linked).slice(0, 3)).toEqual(['ara1 ara1 aca1 enc1 col1', 'aca1 col1 enc1', 'col1 Fungus_X']);
    expect(withLinks(linked, [0], 'animals', ['col1'], false)).toEqual(small);
  });
});

describe('tied values', () => {
  const growth = [...ANIMALS_PATH, 1, 'maxTraitsRanges', 'growth'];

  it('follow the midpoint of their range, even through text that is no number', () => {
    const typed = ['', '-', '1', '1,5'].reduce((document, text) => withParameter(document, growth, text), small);
    expect(animals(typed)[1]).toMatchObject({ forDensitiesGrowth: '1.425', forDensitiesEggSize: '0.002' });
  });

  it('stay once overridden', () => {
    const overridden = withParameter(small, [...ANIMALS_PATH, 1, 'forDensitiesGrowth'], '1.7');
    const typed = ['', '1.5'].reduce((document, text) => withParameter(document, growth, text), overridden);
    expect(animals(typed)[1].forDensitiesGrowth).toBe('1.7');
    expect(followsMidpoint(animals(typed)[1], 'forDensitiesGrowth')).toBe(false);
  });

  it('keep one number of founders for the study', () => {
    const founders = (document) => new Set(animals(document).map((one) => one.ecosystemSize));
    expect(
      founders(addSpecies(withParameter(small, [...ANIMALS_PATH, 2, 'ecosystemSize'], '77'), SPECIES_TYPES[4])),
    ).toEqual(new Set(['77']));
    expect(founders(remove(withValue(small, [...ANIMALS_PATH, 0, 'ecosystemSize'], '55'), 'animals', 0))).toEqual(
      new Set(['55']),
    );
  });
});
