// Starting points for a study. The predatory mite and the fungus have the manual's values; the rest are illustrative.
import { MOISTURE_PATH, type RunParams, type Section, withValue } from '../document.ts';
import { defaultDocument, defaultPatch, defaultSpecies } from '../fields.ts';
import type { HuntingMode, TraitKey } from '../study.ts';
import { withSpeciesValue } from './midpoints.ts';

type Span = readonly [min: number, max: number];

export interface SpeciesTemplate {
  label: string;
  /** What a new species is called, before a number makes the name unique. */
  name: string;
  fromManual: boolean;
  huntingMode: HuntingMode;
  instars: number;
  /** `A` and `B`. */
  shape: readonly [coefficient: number, exponent: number];
  maxVoracity: number;
  ranges: Partial<Record<TraitKey, Span>>;
}

export const SPECIES_TEMPLATES: readonly SpeciesTemplate[] = [
  {
    label: 'Springtail',
    name: 'springtail',
    fromManual: false,
    huntingMode: 'does_not_hunt',
    instars: 6,
    shape: [0.026, 2.8],
    maxVoracity: 0.1,
    ranges: { growth: [1.25, 1.35], body_size: [0.0005, 0.0015], met_rate: [0.66, 0.86], actE_met: [0.615, 0.705] },
  },
  {
    label: 'Oribatid mite',
    name: 'oribatid',
    fromManual: false,
    huntingMode: 'does_not_hunt',
    instars: 5,
    shape: [0.14, 2.77],
    maxVoracity: 0.1,
    ranges: { growth: [1.25, 1.35], body_size: [0.001, 0.003], met_rate: [0.58, 0.78], actE_met: [0.665, 0.755] },
  },
  {
    label: 'Potworm',
    name: 'potworm',
    fromManual: false,
    huntingMode: 'does_not_hunt',
    instars: 6,
    shape: [0.01, 2],
    maxVoracity: 0.1,
    ranges: { growth: [1.3, 1.4], body_size: [0.0015, 0.0045], met_rate: [0.7, 0.9], actE_met: [0.395, 0.485] },
  },
  {
    label: 'Predatory mite',
    name: 'mite',
    fromManual: true,
    huntingMode: 'active_hunting',
    instars: 4,
    shape: [0.053, 2.494],
    maxVoracity: 0.1,
    ranges: { growth: [1.35, 1.45], body_size: [0.001, 0.003], met_rate: [0.6, 0.8], actE_met: [0.33, 0.42] },
  },
  {
    label: 'Spider',
    name: 'spider',
    fromManual: false,
    huntingMode: 'active_hunting',
    instars: 6,
    shape: [0.185, 2.623],
    maxVoracity: 0.3,
    ranges: { growth: [1.25, 1.35], body_size: [0.01, 0.03], met_rate: [0.47, 0.67], actE_met: [0.665, 0.755] },
  },
  {
    label: 'Harvestman',
    name: 'harvestman',
    fromManual: false,
    huntingMode: 'active_hunting',
    instars: 7,
    shape: [0.15, 2.6],
    maxVoracity: 1,
    ranges: { growth: [1.25, 1.35], body_size: [0.025, 0.075], met_rate: [0.47, 0.67], actE_met: [0.665, 0.755] },
  },
  {
    label: 'Stone centipede',
    name: 'stone_centipede',
    fromManual: false,
    huntingMode: 'active_hunting',
    instars: 8,
    shape: [0.05, 2.5],
    maxVoracity: 1,
    ranges: { growth: [1.2, 1.3], body_size: [0.05, 0.15], met_rate: [0.46, 0.66], actE_met: [0.755, 0.845] },
  },
  {
    label: 'Soil centipede',
    name: 'soil_centipede',
    fromManual: false,
    huntingMode: 'active_hunting',
    instars: 8,
    shape: [0.01, 2.2],
    maxVoracity: 1,
    ranges: { growth: [1.2, 1.3], body_size: [0.05, 0.15], met_rate: [0.46, 0.66], actE_met: [0.755, 0.845] },
  },
];

/** One moist island, and no life yet. */
export function emptyStudy(): RunParams {
  const moist = withValue(defaultDocument(), MOISTURE_PATH, [defaultPatch('moisture', 'sphere')]);
  // The files with a row for each animal would fill gigabytes on a first run.
  const simulation = { ...moist.simulation, animalsEachDayPeriodicity: '0', saveConstitutiveTraits: 'false' };
  return { ...moist, simulation };
}

/** The manual's mite, changed where the template differs from it. It eats nothing yet. */
export function templateSpecies(template: SpeciesTemplate): Section {
  let species: Section = {
    ...defaultSpecies(template.name),
    huntingMode: template.huntingMode,
    numberOfInstars: String(template.instars),
    A: String(template.shape[0]),
    B: String(template.shape[1]),
    maxVoracityT: String(template.maxVoracity),
  };
  for (const [trait, [min, max]] of Object.entries(template.ranges)) {
    species = withSpeciesValue(species, ['minTraitsRanges', trait], String(min));
    species = withSpeciesValue(species, ['maxTraitsRanges', trait], String(max));
  }
  return species;
}
