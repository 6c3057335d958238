// A checked `run_params` under plain names. The manual's spellings stop at src/params.

/** The 13 traits that every species has, in chromosome order, by the keys that files and summaries use. */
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

/** A species has the first `NumberOfTraits` of these. */
export const ALL_TRAIT_KEYS = [...TRAIT_KEYS, 'thermal_shift'] as const;
export type TraitKey = (typeof ALL_TRAIT_KEYS)[number];

/** The traits that any of these species has, in chromosome order. */
export const traitKeysOf = (...species: readonly Pick<Species, 'traitRanges'>[]): TraitKey[] =>
  ALL_TRAIT_KEYS.slice(0, Math.max(TRAIT_KEYS.length, ...species.map(({ traitRanges }) => traitRanges.length)));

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
  /** The side of a cell. It is a label, and changes no result. */
  cellMillimetres?: number;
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
  /** The days of the lists that were interpolated, as `3, 12-14`. */
  filledDays?: string;
}

/** An event acts on `day`, and every `everyDays` after that, up to and including `untilDay`. */
export interface Schedule {
  day: number;
  untilDay: number;
  everyDays: number;
}

/** The last instar, or the number of an instar. */
export type Stage = 'adult' | number;

/** `species` is an index into `Study.species`, and `food` is an index into `Study.foods`. */
export type SoilEvent = Schedule & { name?: string } & (
    | { type: 'heat'; degrees: number }
    | { type: 'drought'; wetness: number }
    | { type: 'remove'; species: number; share: number }
    | { type: 'introduce'; species: number; count: number; stage?: Stage; femaleShare?: number }
    | { type: 'feed'; food: number; mg: number }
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

/** Litter, yeast or oats. It does not live, and takes none of a cell's capacity. */
export interface Food {
  name: string;
  /** mg in each of its cells on day 0. */
  start: number;
  /** mg added to each of its cells every day. */
  supply: number;
  /** The share that is lost every day. */
  decay: number;
  /** It lies in the moist cells where these paint more than 0. */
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
  eggCost: number;
  eggHeatLimit: number;
  eggDryBelow: number;
  eggDesiccation: number;
  dryAvoidance: number;
  sizePerDegree: number;
  heritability: number;
  /** 0 where there is no stabilising selection. */
  selectionWidth: number;
}

/** Only what the file gives is here: `biologyOf` fills in the rest. */
export interface Species extends Partial<Biology> {
  name: string;
  huntingMode: HuntingMode;
  /** Ascending indices into `Study.species`, without repeats; empty for a species that does not hunt. */
  prey: number[];
  /** Ascending indices into `Study.fungi`, without repeats. */
  fungi: number[];
  /** Ascending indices into `Study.foods`, without repeats. Absent where it eats none. */
  foods?: number[];
  loci: number;
  alleles: number;
  traitsPerModule: number;
  restrict: number;
  rho: number;
  /** `minTraitsRanges` and `maxTraitsRanges`, in the order of `traitKeysOf(species)`. */
  traitRanges: Interval[];
  /** `minTraitLimits` and `maxTraitLimits`, in the same order. */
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
  /** With a stage, its founders are awake on day 0. `mixed` shares them among the instars. */
  founderStage?: Stage | 'mixed';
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
    eggCost: species.eggCost ?? 1,
    eggHeatLimit: species.eggHeatLimit ?? Infinity,
    eggDryBelow: species.eggDryBelow ?? 0,
    eggDesiccation: species.eggDesiccation ?? 0,
    dryAvoidance: species.dryAvoidance ?? 0,
    sizePerDegree: species.sizePerDegree ?? 0,
    heritability: species.heritability ?? 1,
    selectionWidth: species.selectionWidth ?? 0,
  };
}

/** The range and the limits of `thermal_shift`, where the species has that trait. */
export function thermalShiftOf(species: Species): { range: Interval; limits: Interval } | undefined {
  const trait = traitKeysOf(species).indexOf('thermal_shift');
  return trait < 0 ? undefined : { range: species.traitRanges[trait], limits: species.traitLimits[trait] };
}

export const instarOf = (stage: Stage, { instars }: Pick<Species, 'instars'>): number =>
  stage === 'adult' ? instars : stage;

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
  foods?: Food[];
  species: Species[];
  /** All the animals of day 0. */
  founders: number;
  climate?: Climate;
  /** In the order of the file. */
  events?: SoilEvent[];
  constants: Constants;
  simulation: Simulation;
}

/** The base of the food web: the fungi and then the foods, as every output lists them. */
export const basalResources = ({ fungi, foods = [] }: Pick<Study, 'fungi' | 'foods'>): (Fungus | Food)[] => [
  ...fungi,
  ...foods,
];

/** What a species grazes, as ascending indices into `basalResources`. */
export const grazedBy = ({ fungi, foods = [] }: Species, study: Pick<Study, 'fungi'>): number[] => [
  ...fungi,
  ...foods.map((food) => study.fungi.length + food),
];
