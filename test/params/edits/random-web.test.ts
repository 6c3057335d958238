import { expect, it } from 'vitest';
import { connectanceRange, countAnimalLinks, drawRandomWeb, emptyStudy } from '../../../src/params/edits/index.ts';
import { checkDocument } from '../../../src/params/index.ts';
import { example } from './example.ts';

const base = example();
const HUNTERS = 11;

it.each([
  [0.55, 220],
  [0.3, 120],
  [0.11, 44],
  [0.055, 22],
  [0.0275, 11],
])('draws connectance %d as %i links, with a grazer for every hunter', (connectance, links) => {
  for (let seed = 0; seed < 10; seed++) {
    const document = drawRandomWeb(base, connectance, seed);
    const { study, problems } = checkDocument(document);
    expect(problems).toEqual([]);
    expect(countAnimalLinks(document)).toBe(links);
    expect(study.species.flatMap((species) => species.prey)).toHaveLength(links);
    for (const hunter of study.species.slice(0, HUNTERS))
      expect(Math.max(...hunter.prey)).toBeGreaterThanOrEqual(HUNTERS);
    for (const grazer of study.species.slice(HUNTERS)) expect(grazer.fungi).toEqual([0]);
  }
});

it('depends on the whole seed and on nothing else', () => {
  expect(drawRandomWeb(drawRandomWeb(base, 0.3, 5), 0.11, 7)).toEqual(drawRandomWeb(base, 0.11, 7));
  expect(drawRandomWeb(base, 0.11, 7 + 2 ** 40)).not.toEqual(drawRandomWeb(base, 0.11, 7));
  expect(base).toEqual(example());
});

it('favours no pair', () => {
  const draws = 2000;
  const counts = new Map();
  for (let seed = 0; seed < draws; seed++) {
    for (const { name, edibleAnimalSpecies } of drawRandomWeb(base, 0.3, seed).world.life.animals) {
      for (const prey of edibleAnimalSpecies) counts.set(`${name} ${prey}`, (counts.get(`${name} ${prey}`) ?? 0) + 1);
    }
  }
  // 109 of the 209 open pairs are drawn, and each of 9 grazers may also be a hunter's first.
  const open = 109 / 209;
  expect(counts.size).toBe(220);
  for (const [pair, count] of counts) {
    const expected = / (col|enc|ori)/.test(pair) ? 1 / 9 + (8 / 9) * open : open;
    expect(Math.abs(count / draws - expected)).toBeLessThan(4 * Math.sqrt(0.25 / draws));
  }
});

it('says what connectance is possible', () => {
  expect(connectanceRange(base)).toEqual({ min: 0.0275, max: 0.55 });
  for (const connectance of [0.026, 0.552, NaN])
    expect(() => drawRandomWeb(base, connectance, 1)).toThrow('from 0.0275 to 0.55');
  expect(() => drawRandomWeb(emptyStudy(), 0.1, 1)).toThrow('at least one hunter');
});

it('draws for a seed the web that it drew when released', () => {
  const hunters = drawRandomWeb(base, 0.055, 42).world.life.animals.slice(0, HUNTERS);
  expect(hunters.map((hunter) => hunter.edibleAnimalSpecies.join(' ')).join(', ')).toBe(
    'enc1 ori1 ori3, opi1 col2, ara1 col3, enc1, col1, ara3 aca2 col1 col2 ori2, col2, ara2 ara3 ori2, enc1, enc3, lit1 col2',
  );
});
