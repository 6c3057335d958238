// A small study with every addition in it.
import { box, changed, FUNGUS, everywhere, MITE, SPIDER, SPRINGTAIL, WORM } from './worlds.ts';

const slab = (xPos, width, more) => ({ type: 'box', xPos, yPos: 0, zPos: 0, width, length: 99, depth: 99, ...more });

export const ROUGH_EVENTS = [
  { type: 'introduce', species: SPIDER.name, count: 9, day: 12, untilDay: 32, everyDays: 10 },
  { type: 'heat', degrees: 9, day: 18, untilDay: 26 },
  { type: 'drought', wetness: 0.6, day: 30, untilDay: 36 },
  { type: 'remove', species: SPIDER.name, share: 1, day: 16 },
  { type: 'remove', species: SPRINGTAIL.name, share: 0.5, day: 40 },
];

/** `scale` multiplies its length and its founders. */
export const roughDesign = (scale = 1, simulation = {}) => ({
  soil: {
    ...box(7, 3 * scale, 2),
    maxK: 0.3,
    moisture: { patches: [slab(0, 3, { value: 87.5 }), slab(4, 3, { value: 86 })] },
    obstacles: [slab(3, 1, { length: 1 })],
  },
  climate: {
    temperatures: [17, 19, 22, 2],
    wetness: [1, 1, 0.99],
    warmingPerYear: 2,
    warmPatches: [slab(0, 1, { value: 3 })],
  },
  fungi: [changed(FUNGUS, { patches: everywhere(1) })],
  animals: [
    changed(SPIDER, { founders: 0, reproduction: 'two_sexes' }),
    changed(MITE, { founders: 20 * scale, reproduction: 'haplodiploid', femaleShare: 0.7 }),
    changed(SPRINGTAIL, { founders: 200 * scale, reproduction: 'clonal', crowding: 0.5, refuge: 2, lifespan: 25 }),
    changed(WORM, { founders: 100 * scale, genetics: { heredity: false }, refuge: 2, dryBelow: 70, desiccation: 0.2 }),
  ],
  everySpecies: {
    ...{ genetics: { mutationRate: 0.01 }, dispersal: 0.2, probabilityDeathFromBackground: 0.005 },
    ...{ coldLimit: 4, heatOptimum: 26, heatLimit: 33 },
  },
  simulation: { runDays: 53, animalsEachDayPeriodicity: 4, events: ROUGH_EVENTS, ...simulation },
});
