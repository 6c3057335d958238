// Small studies with every optional rule in them.
import { box, changed, everywhere, FUNGUS, MITE, SPIDER, SPRINGTAIL, thermalShift, WORM } from './worlds.ts';

const slab = (xPos, width, more) => ({ type: 'box', xPos, yPos: 0, zPos: 0, width, length: 99, depth: 99, ...more });

export const ROUGH_EVENTS = [
  { type: 'introduce', species: SPIDER.name, count: 9, day: 12, untilDay: 32, everyDays: 10 },
  { type: 'heat', degrees: 9, day: 18, untilDay: 26 },
  { type: 'drought', wetness: 0.6, day: 30, untilDay: 36 },
  { type: 'remove', species: SPIDER.name, share: 1, day: 16 },
  { type: 'remove', species: SPRINGTAIL.name, share: 0.5, day: 40 },
];

/** The rules of 0.2.0. `scale` multiplies its length and its founders. */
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

/** The same with foods, stages, the rules for eggs, heritability, and a 14th trait in two of the species. */
export function realisticDesign(scale = 1) {
  const rough = roughDesign(scale, {
    saveIntermidiateVolumes: true,
    saveIntermidiateVolumesPeriodicity: 50,
    events: [
      ...ROUGH_EVENTS,
      { type: 'feed', food: 'Yeast', mg: 2 * scale, day: 3, untilDay: 43, everyDays: 10 },
      { type: 'introduce', species: MITE.name, count: 12, stage: 2, femaleShare: 0.9, day: 28 },
    ],
  });
  const [spider, mite, springtail, worm] = rough.animals;
  const eggs = { eggCost: 1.2, eggHeatLimit: 31, eggDryBelow: 70, eggDesiccation: 0.3, sizePerDegree: -0.02 };
  const genetics = { heritability: 0.5, selectionWidth: 5 };
  return {
    ...rough,
    foods: [
      { name: 'Litter', start: 0.02, supply: 0.004, decay: 0.1, patches: everywhere(1) },
      { name: 'Yeast', decay: 0.2, patches: [slab(0, 2, { value: 1 })] },
    ],
    animals: [
      spider,
      changed(changed(mite, thermalShift(-2, 2)), { founderStage: 'adult', genetics }),
      changed(changed(springtail, thermalShift(-3, 3)), {
        ...{ ...eggs, genetics, founderStage: 'mixed' },
        edibleFungusSpecies: [FUNGUS.name, 'Yeast'],
      }),
      changed(worm, { ...eggs, genetics, dryAvoidance: 4, edibleFungusSpecies: ['Litter'] }),
    ],
  };
}
