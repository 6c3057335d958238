import { expect, it } from 'vitest';
import { checkDocument } from '../../../../src/params/index.ts';
import { estimateOutputs, usualAnimals } from '../../../../src/renderer/design/settings/output-size.ts';
import { example } from '../../../params/edits/example.ts';

const { study } = checkDocument(example());
const sized = (changes) => estimateOutputs({ ...study, simulation: { ...study.simulation, ...changes } }, 50_000);

it('counts the rows and cells that the outputs will hold', () => {
  expect(sized({ snapshotInterval: 50, animalFileInterval: 100, saveConstitutiveTraits: true })).toMatchObject({
    traits: (20_000 + (50_000 * 200) / 5) * 160,
    dayFiles: 3 * 50_000 * 200,
    snapshots: 5 * 22 * 50 * 50 * 10 * 4,
  });
});

it('counts nothing for outputs that are switched off', () => {
  const { total, summaries } = sized({ animalFileInterval: 0, saveConstitutiveTraits: false });
  expect(total).toBe(summaries);
});

it('expects more animals of richer soil, and none where there are no founders', () => {
  const richer = { ...study, soil: { ...study.soil, capacity: { min: 0.05, max: 0.5 } } };
  expect(usualAnimals(richer)).toBe(10 * usualAnimals(study));
  expect(usualAnimals({ ...richer, founders: 0 })).toBe(0);
});
