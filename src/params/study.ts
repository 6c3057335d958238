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

export type Patch =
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
}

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

export interface Species {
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
}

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
  /** `ecosystemSize` of the first species; 0 in a world without animals. */
  founders: number;
  constants: Constants;
  simulation: Simulation;
}
