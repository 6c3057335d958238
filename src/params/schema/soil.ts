import { LIMITS } from '../limits.ts';
import {
  since,
  ANY,
  between,
  CELSIUS,
  grouped,
  INERT,
  list,
  MAX_COUNT,
  NOT_NEGATIVE,
  POSITIVE,
  RARE,
  real,
  section,
  text,
  whole,
} from './builders.ts';
import type { LeafSchema } from './builders.ts';
import { PATCH_SCHEMAS } from './patches.ts';

const side = (title: string, usual: number, axis: string): LeafSchema =>
  whole(title, 'cells', between(1, LIMITS.cellsPerSide), usual, `Cells along the ${axis} axis. The edges are walls.`);

const nutrient = (title: string, usual: number): LeafSchema =>
  real(title, '', ANY, usual, 'Kept in the file. The model has no nutrients.', INERT);

export const SOIL = section('Soil', {
  ...grouped('Size', {
    dimensions: section('Dimensions', {
      depth: side('Depth', 10, 'z'),
      length: side('Length', 30, 'y'),
      width: side('Width', 30, 'x'),
      cellSize: real('Cell size', '', between(1, 1), 1, 'Distances are counted in cells, so this is always 1.', RARE),
      cellMillimetres: real(
        'Side of a cell',
        'mm',
        POSITIVE,
        undefined,
        'It lets the app show lengths in cm and densities per m², and changes no result. The species types assume 10 mm.',
        since(3),
      ),
    }),
  }),
  moisture: section('Moisture', {
    patches: list('Moisture patches', 'The moist parts of the soil. Fungi live nowhere else.', {
      oneOf: Object.values(PATCH_SCHEMAS.moisture),
    }),
  }),
  obstacles: list(
    'Obstacles',
    'Stones and walls. Their cells are dry, and no animal enters them.',
    { oneOf: Object.values(PATCH_SCHEMAS.obstacle) },
    undefined,
    since(2),
  ),
  ...grouped('Nutrients', {
    nutrients: section(
      'Nutrients',
      {
        minC: nutrient('Least carbon', 0),
        maxC: nutrient('Most carbon', 23),
        minN: nutrient('Least nitrogen', 0),
        maxN: nutrient('Most nitrogen', 23),
        minP: nutrient('Least phosphorus', 0),
        maxP: nutrient('Most phosphorus', 23),
      },
      INERT,
    ),
  }),
  ...grouped('Climate', {
    temperature: real(
      'Temperature',
      '°C',
      CELSIUS,
      18,
      'The mean temperature, around which the seasons vary. It sets the rate of fungal growth, metabolism, feeding, movement and hatching.',
    ),
  }),
  ...grouped('Capacity', {
    maxK: real(
      'Capacity of the wettest cell',
      'mg',
      POSITIVE,
      0.1,
      'The most fungus that the wettest cell can hold, all fungi together. Richer soil feeds more animals, and takes longer to simulate.',
    ),
    minK: real(
      'Capacity of a barely moist cell',
      'mg',
      NOT_NEGATIVE,
      0.01,
      'Capacity rises in a straight line with moisture, from this value. A dry cell holds nothing.',
    ),
  }),
  ...grouped('Chemostat', {
    timelapseForChemostatEffect: whole(
      'Days between renewals',
      'days',
      between(0, MAX_COUNT),
      1,
      'Fungus is added at this interval. With 0, it is added whenever it falls under the threshold instead.',
    ),
    thresholdForChemostatEffect: real(
      'Renewal threshold',
      'of starting biomass',
      NOT_NEGATIVE,
      0.05,
      'Fungus is added when the world holds less than this share of what it started with. Applies only where the interval is 0.',
    ),
    increaseForChemostatEffect: real(
      'Size of a renewal',
      'of starting biomass',
      NOT_NEGATIVE,
      1,
      'Each cell receives this share of its own starting fungus, as far as its capacity allows. With 0 there is no renewal.',
    ),
  }),
});

export const FUNGUS = section('Fungus', {
  ...grouped('Identity', { name: text('Name', 'Fungus_X', 'Diets, figures and output columns use this name.') }),
  ...grouped('Growth', {
    sporeMass: real(
      'Spore mass',
      'mg',
      POSITIVE,
      4,
      'The growth rate scales with this mass to the power −¼, so lighter spores grow faster.',
    ),
  }),
  ...grouped('Grazing', {
    minimumFungus: real(
      'Refuge from grazing',
      'mg a cell',
      NOT_NEGATIVE,
      0,
      'Grazers can eat only what a cell holds above this amount.',
    ),
  }),
  ...grouped('Growth', {
    ACTIVATION_ENERGY: real(
      'Activation energy',
      'eV',
      ANY,
      0.68,
      'How steeply growth responds to temperature. Raising it also slows growth at every temperature.',
    ),
    NORMALIZATION_B: real(
      'Growth constant',
      '',
      ANY,
      25.98,
      'The intercept of the growth rate on a log scale: adding 0.69 doubles the rate.',
    ),
  }),
  ...grouped('Humidity', {
    minHR: real(
      'Lowest humidity',
      '%',
      ANY,
      85,
      'No growth at or below this humidity. Growth peaks midway between the lowest and the highest.',
    ),
    maxHR: real('Highest humidity', '%', ANY, 90, 'No growth at or above this humidity.'),
  }),
  ...grouped('Growth', {
    maxRScale: real(
      'Growth multiplier',
      '',
      NOT_NEGATIVE,
      0.5,
      'Scales the growth rate at every temperature and humidity.',
    ),
    zeroFungi: real(
      'Vanishing point',
      'decimal places',
      ANY,
      8,
      'With 8, less than 10⁻⁸ mg in a cell counts as none.',
      RARE,
    ),
  }),
  patches: list('Fungus patches', 'Where this fungus is on day 0.', { oneOf: Object.values(PATCH_SCHEMAS.fungus) }),
});
