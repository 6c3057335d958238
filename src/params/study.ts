// A checked `run_params` under plain names. The manual's spellings stop at src/params.

/** The 13 traits in chromosome order, by the keys that files and summaries use. */
export const TRAIT_KEYS = [
  'energy_tank',
  'growth',
  'pheno',
  'body_size',
  'assim',
  'voracity',
  'speed',
  'search_area',
  'met_rate',
  'vorQ10',
  'spdQ10',
  'srchQ10',
  'actE_met',
] as const;
export type TraitKey = (typeof TRAIT_KEYS)[number];

export interface Interval {
  min: number;
  max: number;
}

/** Cells along x, y and z. */
export interface Size {
  width: number;
  length: number;
  depth: number;
}

export interface Ball {
  x: number;
  y: number;
  z: number;
  radius: number;
}

/** The cells from this corner on, for so many along each axis. */
export interface Box extends Size {
  x: number;
  y: number;
  z: number;
}

export type Patch =
  | ({ type: 'box'; value: number } & Box)
  | { type: 'homogeneous'; value: number }
  | ({ type: 'sphere'; value: number } & Ball)
  | ({ type: 'gaussian'; amplitude: number; sigma: number } & Ball)
  | {
      type: 'randomGaussian';
      count: number;
      maxRadius: number;
      maxSigma: number;
      maxAmplitude: number;
      randomSigma: boolean;
      randomAmplitude: boolean;
    };

export interface Soil {
  size: Size;
  moisture: Patch[];
  /** °C */
  temperature: number;
  /** `minK` and `maxK`, mg a cell. */
  capacity: Interval;
  /** An interval of 0 days means: whenever the fungus falls under the threshold. */
  chemostat: { interval: number; threshold: number; increase: number };
  /** Spheres and boxes, each with a value of 1. */
  obstacles?: Patch[];
}

export interface Climate {
  /** Daily °C in place of the soil's temperature. Like `wetness`, it repeats. */
  temperatures?: number[];
  seasonalAmplitude: number;
  warmestDay: number;
  warming: number;
  warmingPerYear: number;
  /** Their values are °C, and add up where they overlap. */
  warmPatches: Patch[];
  /** Daily factors on all moisture. */
  wetness?: number[];
  /** The date of day 1, as 2021-01-31. */
  startDate?: string;
  source?: string;
}

/** An event acts on `day`, and every `everyDays` after that, up to and including `untilDay`. */
export interface Schedule {
  day: number;
  untilDay: number;
  everyDays: number;
}

/** `species` is an index into `Study.species`. */
export type SoilEvent = Schedule & { name?: string } & (
    | { type: 'heat'; degrees: number }
    | { type: 'drought'; wetness: number }
    | { type: 'remove'; species: number; share: number }
    | { type: 'introduce'; species: number; count: number }
  );
export type EventType = SoilEvent['type'];

export interface Fungus {
  name: string;
  sporeMass: number;
  /** `minimumFungus`: what grazers cannot reach in a cell. */
  inedibleMass: number;
  activationEnergy: number;
  normalization: number;
  /** `minHR` and `maxHR`. */
  humidity: Interval;
  /** `maxRScale` */
  rateScale: number;
  /** `zeroFungi`: biomass under 10 to the minus this becomes 0. */
  zeroExponent: number;
  patches: Patch[];
}

export type HuntingMode = 'active_hunting' | 'sit_and_wait' | 'does_not_hunt';

/** The mean and SD that standardise one term of a hunting formula. */
export interface Norm {
  mean: number;
  sd: number;
}

export interface Hunting {
  alpha: number;
  encounterWindow: Interval;
  killWindow: Interval;
  preySize: Norm;
  preyVoracity: Norm;
  hunterSize: Norm;
  hunterVoracity: Norm;
  sizeProduct: Norm;
  voracityProduct: Norm;
  sizeRatio: Norm;
  speedRatio: Norm;
}

export type Reproduction = 'hermaphrodite' | 'two_sexes' | 'haplodiploid' | 'clonal';

/** What a species can have beyond the manual's parameters, under the keys of the file. */
export interface Biology {
  voracityCoefficient: number;
  metabolicScale: number;
  lifespan: number;
  refuge: number;
  crowding: number;
  dispersal: number;
  coldLimit: number;
  heatOptimum: number;
  heatLimit: number;
  dryBelow: number;
  desiccation: number;
  reproduction: Reproduction;
  femaleShare: number;
  mutationRate: number;
  heredity: boolean;
}

/** Only what the file gives is here: `biologyOf` fills in the rest. */
export interface Species extends Partial<Biology> {
  name: string;
  huntingMode: HuntingMode;
  /** Ascending indices into `Study.species`, without repeats; empty for a species that does not hunt. */
  prey: number[];
  /** Ascending indices into `Study.fungi`, without repeats. */
  fungi: number[];
  loci: number;
  alleles: number;
  traitsPerModule: number;
  restrict: number;
  rho: number;
  /** `minTraitsRanges` and `maxTraitsRanges`, in the order of TRAIT_KEYS. */
  traitRanges: Interval[];
  /** `minTraitLimits` and `maxTraitLimits`, in the order of TRAIT_KEYS. */
  traitLimits: Interval[];
  /** `A` and `B` of mass = A · length^B. */
  lengthCoefficient: number;
  lengthExponent: number;
  /** `forDensitiesGrowth` and `forDensitiesEggSize`. */
  densityGrowth: number;
  densityEggMass: number;
  /** `forControlingDryBodyMass` */
  dryFraction: number;
  minCondition: number;
  /** `maxVoracityT`, `maxSearchAreaT` and `maxEncountersT`. */
  maxVoracity: number;
  maxSearchArea: number;
  maxEncounters: number;
  deadlyTank: number;
  /** `probabilityDeathFromBackground` */
  backgroundDeath: number;
  instars: number;
  /** `assignedForGrowth` */
  growthShare: number;
  /** `percentOfTimeSinceLastInstar` */
  moltPatience: number;
  /** `assignedForReproduction` */
  breedingThreshold: number;
  /** `keepForSurv` */
  survivalReserve: number;
  /** `maxReproductionEvents` */
  maxBatches: number;
  /** `Q10phenology` */
  hatchingQ10: number;
  hunting: Hunting;
  /** Its own number on day 0. Without one, it has a share of `ecosystemSize`. */
  founders?: number;
}

/** A limit that a species does not have is infinite. */
export function biologyOf(species: Species, constants: Constants): Biology {
  const heatLimit = species.heatLimit ?? Infinity;
  return {
    voracityCoefficient: species.voracityCoefficient ?? constants.voracityCoefficient,
    metabolicScale: species.metabolicScale ?? 1,
    lifespan: species.lifespan ?? Infinity,
    refuge: species.refuge ?? 0,
    crowding: species.crowding ?? 0,
    dispersal: species.dispersal ?? 0,
    coldLimit: species.coldLimit ?? -Infinity,
    heatOptimum: species.heatOptimum ?? heatLimit,
    heatLimit,
    dryBelow: species.dryBelow ?? 0,
    desiccation: species.desiccation ?? 0,
    reproduction: species.reproduction ?? 'hermaphrodite',
    femaleShare: species.femaleShare ?? 0.5,
    mutationRate: species.mutationRate ?? 0,
    heredity: species.heredity ?? true,
  };
}

export const hasSexes = ({ reproduction }: Partial<Biology>): boolean =>
  reproduction === 'two_sexes' || reproduction === 'haplodiploid';

/** The `model` object, with its defaults filled in. */
export interface Constants {
  voracityCoefficient: number;
  satiationMargin: number;
  fearFloor: number;
  stressMetabolism: number;
  stressAssimilationLoss: number;
  fieldMetabolism: number;
  encounterSlope: number;
  predationSlope: number;
  maxPreyMassRatio: number;
  maxSteps: number;
  maxInspections: number;
  maxDigestDays: number;
  mateRadius: number;
}

export interface Simulation {
  days: number;
  /** A whole number from 0 to 2^53 − 1; absent means that a run draws one. */
  seed?: number;
  /** Absent means what fits in memory. */
  maxPopulation?: number;
  outputDirectory: string;
  /** Days between snapshots; 0 where `saveIntermidiateVolumes` is off. */
  snapshotInterval: number;
  /** `animalsEachDayPeriodicity`; 0 is never. */
  animalFileInterval: number;
  saveConstitutiveTraits: boolean;
  /** Names inside `Matrices/`, without their endings. */
  matrixNames: { encounters: string; predations: string; nodes: string; speciesKills: string };
}

export interface Study {
  soil: Soil;
  fungi: Fungus[];
  species: Species[];
  /** All the animals of day 0. */
  founders: number;
  climate?: Climate;
  /** In the order of the file. */
  events?: SoilEvent[];
  constants: Constants;
  simulation: Simulation;
}
