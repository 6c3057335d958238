// Starting points for a study.
import { FUNGI_PATH, MOISTURE_PATH, type RunParams, withValue } from '../document.ts';
import { defaultDocument, defaultFood, defaultFungus, defaultPatch } from '../fields.ts';
import { USUAL_CELL_MILLIMETRES } from '../real-size.ts';

const CELL_MILLIMETRES = String(USUAL_CELL_MILLIMETRES);

/** The manual's world: one moist island, and no life yet. */
export function emptyStudy(): RunParams {
  const moist = withValue(defaultDocument(), MOISTURE_PATH, [defaultPatch('moisture', 'sphere')]);
  // The files with a row for each animal would fill gigabytes on a first run.
  const simulation = { ...moist.simulation, animalsEachDayPeriodicity: '0', saveConstitutiveTraits: 'false' };
  return { ...moist, simulation };
}

/** What a new project starts with: two years of a temperate soil, whose fungus feeds itself. */
export function livingSoil(): RunParams {
  const { world, simulation, ...rest } = emptyStudy();
  const soil = {
    ...world.soil,
    dimensions: {
      ...world.soil.dimensions,
      width: '30',
      length: '30',
      depth: '4',
      cellMillimetres: CELL_MILLIMETRES,
    },
    moisture: { patches: [{ type: 'homogeneous', value: '85' }] },
    ...{ temperature: '13', minK: '0.03', maxK: '0.3', increaseForChemostatEffect: '0' },
  };
  // Grazers cannot reach the last quarter of it, so it always grows back.
  const fungus = { ...defaultFungus('fungus'), minimumFungus: '0.075', minHR: '55', maxHR: '115' };
  return withValue(
    {
      ...rest,
      world: { ...world, soil, climate: { seasonalAmplitude: '7', warmestDay: '100' } },
      simulation: { ...simulation, runDays: '730' },
    },
    FUNGI_PATH,
    [{ ...fungus, patches: [{ type: 'homogeneous', value: '1' }] }],
  );
}

/** A laboratory jar at a constant 20 °C for four weeks, which is given yeast on days 1 and 15. */
export function emptyJar(): RunParams {
  const { world, simulation, ...rest } = emptyStudy();
  const soil = {
    ...world.soil,
    dimensions: { ...world.soil.dimensions, width: '4', length: '4', depth: '2', cellMillimetres: CELL_MILLIMETRES },
    moisture: { patches: [{ type: 'homogeneous', value: '90' }] },
    ...{ temperature: '20', increaseForChemostatEffect: '0' },
  };
  const foods = [{ ...defaultFood('yeast'), patches: [{ type: 'homogeneous', value: '1' }] }];
  const events = [{ type: 'feed', food: 'yeast', mg: '20', day: '1', untilDay: '15', everyDays: '14' }];
  return {
    ...rest,
    world: { ...world, soil, life: { ...world.life, foods } },
    simulation: { ...simulation, runDays: '28', events },
  };
}
