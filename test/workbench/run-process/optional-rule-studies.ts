// Studies that together use every optional rule of version 0.2.0. Their digests are stored, so none of them may change.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRunParams } from '../../../src/params/index.ts';
import { changed } from '../../engine/worlds.ts';
import { ROOT } from '../../serve.ts';

const releasedExample = (name) =>
  readRunParams(readFileSync(join(ROOT, 'test/fixtures/released-examples', `${name}.json`))).document;

const ONE_ISLAND = releasedExample('one_island');
const [SPIDER, MITE, SPRINGTAIL, WORM] = ONE_ISLAND.world.life.animals;
const [FUNGUS] = ONE_ISLAND.world.life.fungi;

const slab = (xPos, width, more) => ({ type: 'box', xPos, yPos: 0, zPos: 0, width, length: 6, depth: 3, ...more });
const ball = (xPos, radius, more) => ({ type: 'sphere', xPos, yPos: 3, zPos: 1, radius, ...more });

/** Two islands of moist soil, with a gap of two cells between them. */
function twoIslands({ soil = {}, climate = {}, animals, events = [] }) {
  return changed(ONE_ISLAND, {
    world: {
      soil: {
        dimensions: { width: 12, length: 6, depth: 3 },
        moisture: { patches: [slab(0, 5, { value: 87.5 }), slab(7, 5, { value: 86 })] },
        maxK: 0.2,
        ...soil,
      },
      life: {
        animals: animals.map((one) => changed(one, { ecosystemSize: 500 })),
        fungi: [changed(FUNGUS, { patches: [slab(0, 11, { value: 1 })] })],
      },
      climate,
    },
    simulation: { runDays: 60, animalsEachDayPeriodicity: 15, events },
  });
}

const TOLERANCES = { coldLimit: 6, heatOptimum: 23, heatLimit: 33, dryBelow: 70, desiccation: 0.2 };

export const OPTIONAL_RULE_STUDIES = {
  'weather, warm patches and obstacles': twoIslands({
    soil: { obstacles: [slab(2, 1, { length: 4 }), ball(9, 1)] },
    climate: {
      ...{ temperatures: [17, 19, 22, 24, 18, 2, 16], wetness: [1, 1.02, 0.99, 1, 0.75] },
      ...{ seasonalAmplitude: 3, warmestDay: 30, warming: -2, warmingPerYear: 6 },
      warmPatches: [slab(0, 2, { value: 4 }), ball(10, 2, { value: -3 }), { type: 'homogeneous', value: 0.5 }],
      ...{ startDate: '2021-03-01', source: 'An invented logger' },
    },
    animals: [
      changed(SPIDER, { heatLimit: 35 }),
      changed(MITE, { heatOptimum: 21 }),
      changed(SPRINGTAIL, TOLERANCES),
      changed(WORM, { ...TOLERANCES, dryBelow: 80, lifespan: 30, crowding: 0.3 }),
    ],
    events: [
      { type: 'heat', degrees: 5, day: 29, untilDay: 35, everyDays: 3, name: 'Heat wave' },
      { type: 'drought', wetness: 0.6, day: 40, untilDay: 46, everyDays: 2, name: 'Dry spell' },
    ],
  }),
  'life histories, removals and introductions': twoIslands({
    animals: [
      changed(SPIDER, { founders: 0, metabolicScale: 0.5 }),
      changed(MITE, { founders: 40, voracityCoefficient: 0.2, dispersal: 0.3 }),
      changed(SPRINGTAIL, { refuge: 1.5, crowding: 2, lifespan: 35, dispersal: 0.1 }),
      changed(WORM, { refuge: 3, metabolicScale: 1.3 }),
    ],
    events: [
      { type: 'introduce', species: SPIDER.name, count: 9, day: 12, untilDay: 42, everyDays: 10, name: 'Immigrants' },
      { type: 'remove', species: SPIDER.name, share: 1, day: 16 },
      { type: 'remove', species: SPRINGTAIL.name, share: 0.3, day: 30, untilDay: 40, everyDays: 5, name: 'Harvest' },
    ],
  }),
  'four ways of breeding, mutation and no heredity': twoIslands({
    soil: { temperature: 22 },
    animals: [
      changed(SPIDER, { founders: 20, genetics: { mutationRate: 0.02 } }),
      changed(MITE, { founders: 40, reproduction: 'haplodiploid', femaleShare: 0.7, genetics: { mutationRate: 0.01 } }),
      changed(SPRINGTAIL, { founders: 200, reproduction: 'clonal', genetics: { mutationRate: 0.01 } }),
      changed(WORM, { founders: 200, reproduction: 'two_sexes', femaleShare: 0.6, genetics: { heredity: false } }),
    ],
    events: [{ type: 'introduce', species: MITE.name, count: 10, day: 20 }],
  }),
  'the forest floor': changed(releasedExample('forest_floor'), {
    simulation: { runDays: 40, animalsEachDayPeriodicity: 40 },
  }),
};
