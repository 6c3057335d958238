import { ANIMALS_PATH, FOODS_PATH, FUNGI_PATH, MOISTURE_PATH, SOIL_PATH } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { hasErrors, type Problem, quote, shortlist, warning } from '../../tables/problem.ts';
import { USUAL_CELL_MILLIMETRES } from '../real-size.ts';
import { RUN_PARAMS_SCHEMA } from '../schema/run-params.ts';
import { SOIL } from '../schema/soil.ts';
import type { Fungus, Soil, Study } from '../study.ts';
import type { Forecast } from '../weather.ts';
import { checkClimate } from './climate.ts';
import { checkEvents } from './events.ts';
import { checkFood, checkFoodCells } from './food.ts';
import { checkMemory } from './memory.ts';
import { mayHaveHumidity } from './moisture.ts';
import { checkObstacles } from './obstacles.ts';
import { checkPatches, patchesOutside } from './patches.ts';
import { checkOrder, checkSection, given, listAt, numberAt, tooMany, under, type Values } from './section.ts';
import { checkSimulation, toConstants } from './simulation.ts';
import { checkFungus, checkSpecies } from './species.ts';
import { timelineWarnings } from './timeline.ts';
import { differingFounders, isLifeless, linkDiets, repeatedNames } from './web.ts';

export interface CheckOptions {
  /** A world that needs more than this to start is refused. Absent means that memory is not checked. */
  availableBytes?: number;
}

export interface Checked {
  /** Present where no problem is an error. */
  study?: Study;
  /** Errors first. */
  problems: Problem[];
}

function checkSoil(root: Values): { soil: Soil; problems: Problem[] } {
  const values = ((root.world as Values | undefined)?.soil ?? {}) as Values;
  const at = (...path: string[]): number => numberAt(values, ...path);
  const size = {
    width: at('dimensions', 'width'),
    length: at('dimensions', 'length'),
    depth: at('dimensions', 'depth'),
  };
  const { patches, problems } = checkPatches(listAt(values, 'moisture', 'patches'), 'moisture');
  const { obstacles, problems: ofObstacles } = checkObstacles(listAt(values, 'obstacles'), size);
  return {
    soil: {
      size,
      moisture: patches,
      temperature: at('temperature'),
      capacity: { min: at('minK'), max: at('maxK') },
      chemostat: {
        interval: at('timelapseForChemostatEffect'),
        threshold: at('thresholdForChemostatEffect'),
        increase: at('increaseForChemostatEffect'),
      },
      ...(obstacles.length > 0 && { obstacles }),
      ...given((values.dimensions ?? {}) as Values, ['cellMillimetres']),
    },
    problems: [
      ...under(SOIL_PATH, checkOrder(SOIL, values, ['minK'], ['maxK'])),
      ...under(MOISTURE_PATH, [...problems, ...patchesOutside(patches, size)]),
      ...ofObstacles,
    ],
  };
}

function checkHabitat({ name, humidity, patches }: Fungus, soil: Soil, wetnessVaries: boolean): Problem[] {
  const problems = under(['patches'], patchesOutside(patches, soil.size));
  if (patches.length === 0)
    problems.push(warning(['patches'], `${quote(name)} has no patch, so none of it will grow.`));
  if (!wetnessVaries && !mayHaveHumidity(soil, humidity)) {
    const message = `No cell has a humidity between ${humidity.min} and ${humidity.max}%, so ${quote(name)} cannot grow.`;
    problems.push(warning(['minHR'], message));
  }
  return problems;
}

/** Crowding and hiding places are counted for each cell, and every species type has both. */
function checkCellSize({ soil: { cellMillimetres }, species }: Study): Problem[] {
  const isUsual = cellMillimetres === undefined || cellMillimetres === USUAL_CELL_MILLIMETRES;
  if (isUsual || !species.some(({ crowding, refuge }) => crowding || refuge)) return [];
  const message =
    `The species types were made for cells of ${USUAL_CELL_MILLIMETRES} mm. Their crowding, hiding places and walks are counted in cells, so with ` +
    `cells of ${cellMillimetres} mm their densities per m² are not realistic. To change the size of the soil, change its width and length.`;
  return [warning([...SOIL_PATH, 'dimensions', 'cellMillimetres'], message)];
}

/** A field that is in error needs no warning about the same value. */
function withoutWarningsAtErrors(problems: Problem[]): Problem[] {
  const inError = new Set(problems.flatMap(({ severity, path }) => (severity === 'error' ? path.join() : [])));
  return problems.filter(({ severity, path }) => severity === 'error' || !inError.has(path.join()));
}

/** The weather before events, as far as it can be read: for plots, which must not wait for every error to be corrected. */
export function climateOf(document: unknown): Forecast {
  const { values: root } = checkSection(document, RUN_PARAMS_SCHEMA);
  const { soil } = checkSoil(root);
  return { soil, climate: checkClimate(root, soil.size).climate };
}

/** Checks anything at all as a run_params document. Frozen species and fungi are checked once and remembered. */
export function checkDocument(document: unknown, { availableBytes = Infinity }: CheckOptions = {}): Checked {
  const { values: root, problems: general } = checkSection(document, RUN_PARAMS_SCHEMA);
  const { soil, problems: ofSoil } = checkSoil(root);
  const { simulation, problems: ofSimulation } = checkSimulation(root);
  const { climate, problems: ofClimate } = checkClimate(root, soil.size);
  const found = [general, ofSoil, ofClimate, under(['simulation'], ofSimulation)];

  const [speciesNodes, fungusNodes, foodNodes] = ['animals', 'fungi', 'foods'].map((key) =>
    listAt(root, 'world', 'life', key),
  );
  const excess = [
    ...tooMany(ANIMALS_PATH, speciesNodes.length, LIMITS.species, 'animal species'),
    ...tooMany(FUNGI_PATH, fungusNodes.length, LIMITS.fungi, 'fungi'),
    ...tooMany(FOODS_PATH, foodNodes.length, LIMITS.fungi, 'foods'),
  ];
  if (excess.length > 0) return { problems: shortlist([excess, ...found].flat()) };

  const checked = speciesNodes.map((node) => checkSpecies(node));
  const soilIsSound = !hasErrors([...ofSoil, ...general.filter(({ path }) => path[0] === 'world')]);
  const foods = foodNodes.map((node, index) => {
    const { food, problems } = checkFood(node);
    const cells = soilIsSound && !hasErrors(problems) ? checkFoodCells(food, soil) : [];
    found.push(under([...FOODS_PATH, index], [...problems, ...cells], food.name));
    return food;
  });
  const { events, problems: ofEvents } = checkEvents(root, { species: checked.map((one) => one.species), foods });
  const wetnessVaries = climate?.wetness !== undefined || events.some(({ type }) => type === 'drought');
  const fungi = fungusNodes.map((node, index) => {
    const { fungus, problems } = checkFungus(node);
    const habitat = soilIsSound && !hasErrors(problems) ? checkHabitat(fungus, soil, wetnessVaries) : [];
    found.push(under([...FUNGI_PATH, index], [...problems, ...habitat], fungus.name));
    return fungus;
  });
  checked.forEach(({ species, problems }, index) =>
    found.push(under([...ANIMALS_PATH, index], problems, species.name)),
  );
  const { species, problems: ofDiets } = linkDiets(checked, fungi, foods);
  found.push(repeatedNames(species, fungi, foods), ofDiets, differingFounders(checked), ofEvents);

  const shared = species.some((one) => one.founders === undefined) ? numberAt(checked[0].values, 'ecosystemSize') : 0;
  const founders = species.reduce((total, one) => total + (one.founders ?? 0), shared);
  if (founders > (simulation.maxPopulation ?? Infinity)) {
    const message = `The ${founders} founders already exceed the population limit of ${simulation.maxPopulation}, so the run will stop at once.`;
    found.push([warning(['simulation', 'maxPopulation'], message)]);
  }

  const study: Study = {
    soil,
    fungi,
    species,
    founders,
    constants: toConstants(root),
    simulation,
    ...(climate && { climate }),
    ...(events.length > 0 && { events }),
    ...(foods.length > 0 && { foods }),
  };
  if (!found.some(hasErrors) && isLifeless(study)) {
    found.push([
      warning(FUNGI_PATH, 'Nothing lives in this world yet. Add a fungus or a food, then the species that eat it.'),
    ]);
  }
  if (!found.some(hasErrors))
    found.push(checkMemory(study, availableBytes), checkCellSize(study), timelineWarnings(study));
  const problems = shortlist(withoutWarningsAtErrors(found.flat()));
  return hasErrors(problems) ? { problems } : { study, problems };
}
