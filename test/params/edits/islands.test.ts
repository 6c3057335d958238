import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  addFood,
  addPatch,
  duplicatePatch,
  islandsOf,
  layOutIslands,
  placePatch,
  respaceIslands,
  retypePatch,
} from '../../../src/params/edits/index.ts';
import {
  checkDocument,
  MOISTURE_PATH,
  OBSTACLES_PATH,
  WARM_PATCHES_PATH,
  withValue,
} from '../../../src/params/index.ts';
import { example } from './example.ts';

const layout = { count: 4, radius: 5, gap: 10, margin: 10, moisture: 87.5 };
const places = (patches) => patches.map(({ x, y }) => [x, y]);

/** A wall across the world between the islands, a warm patch on the last island, and a food on each. */
function furnished() {
  const wall = { type: 'box', xPos: '25', yPos: '0', zPos: '0', width: '1', length: '50', depth: '10' };
  const warm = { type: 'sphere', xPos: '35', yPos: '35', zPos: '5', radius: '5', value: '4' };
  const walled = withValue(addFood(example()), OBSTACLES_PATH, [wall]);
  return withValue(walled, WARM_PATCHES_PATH, [warm, { type: 'homogeneous', value: '1' }]);
}

describe('laying out islands', () => {
  it('puts the foods on the new islands, and leaves no wall or warm patch of the old world', () => {
    const { soil, climate, foods } = checkDocument(layOutIslands(furnished(), { ...layout, count: 2, gap: 3 })).study;
    expect(soil.obstacles).toBeUndefined();
    expect(climate.warmPatches).toEqual([{ type: 'homogeneous', value: 1 }]);
    expect(places(foods[0].patches)).toEqual(places(soil.moisture));
  });

  it('gives the worlds of both examples', () => {
    expect(layOutIslands(layOutIslands(example(), { ...layout, count: 7 }), layout)).toEqual(example());
    expect(layOutIslands(example('one_island'), { ...layout, count: 1 })).toEqual(example('one_island'));
  });

  it('gives what respacing gives, and a world with nothing to warn of', async () => {
    const cells = fc.integer({ min: 0, max: 40 });
    const layouts = fc.record({
      count: fc.integer({ min: 2, max: 12 }),
      radius: fc.integer({ min: 1, max: 8 }),
      gap: cells,
      margin: cells,
    });
    const base = example('one_island');
    await fc.assert(
      fc.property(layouts, cells, (chosen, gap) => {
        const direct = layOutIslands(base, { ...layout, ...chosen, gap });
        expect(respaceIslands(layOutIslands(base, { ...layout, ...chosen }), gap)).toEqual(direct);
        expect(checkDocument(direct).problems).toEqual([]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('respacing islands', () => {
  it.each([
    [0, 25, 40],
    [10, 35, 50],
    [40, 65, 80],
  ])('to a gap of %i puts the far centres at %i in a world of %i', (gap, far, side) => {
    const { soil, fungi } = checkDocument(respaceIslands(example(), gap)).study;
    expect(soil.size).toEqual({ width: side, length: side, depth: 10 });
    expect(places(soil.moisture)).toEqual([
      [15, 15],
      [far, 15],
      [15, far],
      [far, far],
    ]);
    expect(places(fungi[0].patches)).toEqual(places(soil.moisture));
  });

  it('carries a patch that is off centre along with its island', () => {
    const document = withValue(example(), ['world', 'life', 'fungi', 0, 'patches', 3, 'xPos'], '37');
    expect(checkDocument(respaceIslands(document, 40)).study.fungi[0].patches[3]).toMatchObject({ x: 67, y: 65 });
  });

  it('moves foods, warm patches and walls, and a wall across the world still crosses it', () => {
    const { soil, climate, foods } = checkDocument(respaceIslands(furnished(), 40)).study;
    expect(places(foods[0].patches)).toEqual(places(soil.moisture));
    expect(climate.warmPatches[0]).toMatchObject({ x: 65, y: 65 });
    expect(soil.obstacles).toMatchObject([{ x: 40, y: 0, width: 1, length: 80 }]);
    const asReleased = respaceIslands(furnished(), 40, false).world;
    expect([asReleased.climate, asReleased.soil.obstacles]).toEqual([
      furnished().world.climate,
      furnished().world.soil.obstacles,
    ]);
  });

  it('measures the gap between the edges of unequal islands', () => {
    const [large, small] = islandsOf(respaceIslands(withValue(example(), [...MOISTURE_PATH, 0, 'radius'], '9'), 3));
    expect(small.x - large.x).toBe(9 + 3 + 5);
  });

  it('refuses what it cannot do', () => {
    expect(() => respaceIslands(example('one_island'), 5)).toThrow('two or more sphere patches');
    expect(() => respaceIslands(example(), -1)).toThrow('0 or more, not -1');
  });
});

describe('patches', () => {
  const types = ['homogeneous', 'sphere', 'gaussian', 'randomGaussian'];

  it.each(types)('of type %s are valid when added, copied and turned into any other', (type) => {
    const added = duplicatePatch(addPatch(example('one_island'), MOISTURE_PATH, type), MOISTURE_PATH, 1);
    for (const other of types) {
      const { study, problems } = checkDocument(retypePatch(added, MOISTURE_PATH, 2, other));
      expect(problems).toEqual([]);
      expect(study.soil.moisture.map((patch) => patch.type)).toEqual(['sphere', type, other]);
    }
  });

  it('of fungus go with the island that they lie exactly on, and only with that', () => {
    const ball = { x: 20, y: 12, z: 4, radius: 7 };
    const fungus = (document) => checkDocument(document).study.fungi[0].patches;
    expect(fungus(placePatch(example(), [...MOISTURE_PATH, 1], ball))).toEqual(
      fungus(example()).with(1, { type: 'sphere', value: 1, ...ball }),
    );
    const larger = withValue(example(), [...MOISTURE_PATH, 1, 'radius'], '6');
    expect(fungus(placePatch(larger, [...MOISTURE_PATH, 1], ball))).toEqual(fungus(example()));
    expect(fungus(duplicatePatch(example(), MOISTURE_PATH, 1))).toEqual(fungus(example()));
  });

  it('keep their place and strength under another type', () => {
    const document = withValue(example(), [...MOISTURE_PATH, 1, 'value'], '88');
    const [, patch] = checkDocument(retypePatch(document, MOISTURE_PATH, 1, 'gaussian')).study.soil.moisture;
    expect(patch).toMatchObject({ x: 35, y: 15, z: 5, radius: 5, amplitude: 88 });
  });
});
