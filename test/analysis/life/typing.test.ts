// Figures typed on the life card, one after another.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addSpecies,
  figuresIn,
  typeFigures,
  withFigureReleased,
  withFigures,
} from '../../../src/analysis/life/edits.ts';
import { FIGURES, shows } from '../../../src/analysis/life/figures.ts';
import { SPECIES_TYPES } from '../../../src/analysis/life/species-types.ts';
import { cardCelsiusOf, celsiusFault, typedFiguresOf } from '../../../src/analysis/life/typed.ts';
import { livingSoil, withParameter } from '../../../src/params/edits/index.ts';
import { ANIMALS_PATH, checkDocument, readRunParams, writeRunParams } from '../../../src/params/index.ts';
import { FOREST } from './forest.ts';

const TYPES = SPECIES_TYPES.reduce(addSpecies, livingSoil());
const [SPRINGTAIL, POTWORM, SPIDER, CENTIPEDE] = [0, 3, 5, 6];
const STUDIES = Object.entries({ 'a new species': TYPES, 'a species without a cost of an egg': FOREST });

const typed = (document, index, ...steps) => steps.reduce((now, asked) => withFigures(now, index, asked, 20), document);
const nodeOf = (document, index) => document.world.life.animals[index];

test.each(STUDIES)('a typed lifespan stands when the length of %s is typed', (_, document) => {
  const longer = typed(document, CENTIPEDE, { lifespan: 1800 }, { adultLength: 25 });
  expect(figuresIn(longer, CENTIPEDE)(20)).toMatchObject({ lifespan: 1800, adultLength: expect.closeTo(25, 2) });
});

test.each(STUDIES)('a typed batch of %s stands, though a female lays at most 250 batches', (_, document) => {
  const changed = typed(document, POTWORM, { eggsInBatch: 8 }, { adultLength: 15 }, { lifespan: 900 });
  expect(figuresIn(changed, POTWORM)(20)).toMatchObject({ eggsInBatch: expect.closeTo(8, 0), lifespan: 900 });
});

test('eggs in a life set the cost of an egg, and the batch and the first eggs stay', () => {
  const fewer = typed(FOREST, SPIDER, { eggsInLife: 200 });
  const [before, after] = [FOREST, fewer].map((document) => figuresIn(document, SPIDER)(20));
  expect(Math.abs(after.eggsInLife - 200)).toBeLessThanOrEqual(before.eggsInBatch / 2);
  expect(Math.round(after.eggsInBatch)).toBe(Math.round(before.eggsInBatch));
  expect(after.daysToFirstEggs).toBe(before.daysToFirstEggs);
  expect(Number(nodeOf(fewer, SPIDER).eggCost)).toBeGreaterThan(2);
});

test.each([
  [SPIDER, [], { adultLength: 0.2 }, ['hatchlingLength'], /“Hatchling length” is 0.558/],
  [SPIDER, [{ lifespan: 100 }], { daysToFirstEggs: 120 }, ['lifespan'], /must live until her first eggs/],
  [POTWORM, [{ eggsInBatch: 2 }], { eggsInLife: 700 }, ['eggsInBatch'], /at most 250 batches/],
  [SPRINGTAIL, [], { eggsInLife: 5000 }, [], /More eggs need/],
  [SPRINGTAIL, [], { instars: 2.5 }, [], /whole number/],
  [SPRINGTAIL, [], { lifespan: NaN }, [], /number from 1 to 5000/],
])(
  'a refused figure changes nothing, and names what it conflicts with (%#)',
  (index, earlier, asked, conflicts, words) => {
    const before = typed(TYPES, index, ...earlier);
    const { document, refusal } = typeFigures(before, index, asked, 20);
    expect(document).toBe(before);
    expect(refusal).toEqual({ key: Object.keys(asked)[0], conflicts, message: expect.stringMatching(words) });
  },
);

test('a figure is refused at a temperature at which the species has no such figure', () => {
  expect(typeFigures(TYPES, SPRINGTAIL, { lifespan: 50 }, 40).refusal.message).toMatch(/at 40 °C. This heat kills/);
  expect(typeFigures(TYPES, SPRINGTAIL, { daysAsEgg: 5 }, 27).refusal.message).toMatch(/kills her eggs/);
  expect([99, NaN, -21, 20].map((celsius) => Boolean(celsiusFault(celsius)))).toEqual([true, true, true, false]);
});

test('each figure keeps its temperature in the file, and the record does not change the study', () => {
  const both = withFigures(
    withFigures(TYPES, SPRINGTAIL, { lifespan: 240 }, 15),
    SPRINGTAIL,
    { daysToFirstEggs: 18 },
    21,
  );
  const { document, study, problems } = readRunParams(writeRunParams(both));
  expect(problems).toEqual([]);
  expect([figuresIn(document, SPRINGTAIL)(15).lifespan, figuresIn(document, SPRINGTAIL)(21).daysToFirstEggs]).toEqual([
    240, 18,
  ]);
  expect([cardCelsiusOf(nodeOf(document, SPRINGTAIL), 13), cardCelsiusOf(nodeOf(document, POTWORM), 13)]).toEqual([
    21, 13,
  ]);
  const released = ['lifespan', 'daysToFirstEggs'].reduce(
    (now, key) => withFigureReleased(now, SPRINGTAIL, key),
    document,
  );
  expect(nodeOf(released, SPRINGTAIL)).not.toHaveProperty('typedFigures');
  expect(checkDocument(released).study).toEqual(study);
});

test('a parameter that was edited after a figure was typed is not changed back', () => {
  const edited = withParameter(typed(TYPES, SPIDER, { lifespan: 300 }), [...ANIMALS_PATH, SPIDER, 'lifespan'], '200');
  expect(nodeOf(typed(edited, SPIDER, { daysUnfed: 30 }), SPIDER).lifespan).toBe('200');
});

test('after any series of typed figures, each one holds or was refused', async () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(FIGURES).slice(0, -2)),
    fc.constantFrom(0.4, 0.8, 1.5, 3),
    fc.constantFrom(15, 20),
  );
  const outcomes = { fitted: 0, refused: 0 };
  await fc.assert(
    fc.property(fc.nat(5), fc.array(step, { minLength: 4, maxLength: 4 }), (index, steps) => {
      let document = TYPES;
      const accepted = new Map();
      for (const [key, factor, celsius] of steps) {
        const scaled = figuresIn(document, index)(celsius)[key] * factor;
        const value = FIGURES[key].whole ? Math.ceil(scaled) : scaled;
        const result = typeFigures(document, index, { [key]: value }, celsius);
        outcomes[result.refusal ? 'refused' : 'fitted']++;
        if (result.refusal) expect(result.document).toBe(document);
        else accepted.set(key, { key, value, celsius });
        document = result.document;
        const figuresAt = figuresIn(document, index);
        expect([...accepted.values()].filter((target) => !shows(figuresAt(target.celsius), target))).toEqual([]);
      }
      expect(typedFiguresOf(nodeOf(document, index))).toHaveLength(accepted.size);
      expect(checkDocument(document).study).toBeDefined();
    }),
    { seed: 22, numRuns: Number(process.env.FUZZ_RUNS ?? 12), endOnFailure: true },
  );
  expect(outcomes.fitted).toBeGreaterThan(4 * outcomes.refused);
});
