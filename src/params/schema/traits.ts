import { ALL_TRAIT_KEYS, TRAIT_KEYS, type TraitKey } from '../study.ts';
import {
  ANY,
  between,
  type Bounds,
  NOT_NEGATIVE,
  POSITIVE,
  real,
  section,
  type SectionSchema,
  since,
} from './builders.ts';

/** The four objects of a species that hold a value for each trait, in the order of the file. */
export const TRAIT_TABLES = ['minTraitsRanges', 'maxTraitsRanges', 'minTraitLimits', 'maxTraitLimits'] as const;
export type TraitTable = (typeof TRAIT_TABLES)[number];

export interface TraitInfo {
  label: string;
  unit: string;
  help: string;
  bounds: Bounds;
  /** Those of the manual's predatory mite, or the usual ones of an optional trait, in the order of TRAIT_TABLES. */
  defaults: number[];
}

function trait(label: string, unit: string, bounds: Bounds, defaults: number[], help: string): TraitInfo {
  return { label, unit, help, bounds, defaults };
}

export const TRAITS: Record<TraitKey, TraitInfo> = {
  energy_tank: trait(
    'Energy reserve',
    'of body mass',
    NOT_NEGATIVE,
    [0.25, 0.5, 0.01, 1],
    'The reserve that an animal has in the egg and after a full molt.',
  ),
  growth: trait(
    'Growth per molt',
    '× length',
    { minimum: 1 },
    [1.35, 1.45, 1.01, 2],
    'What one molt multiplies body length by.',
  ),
  pheno: trait('Time to hatch', 'days', NOT_NEGATIVE, [3, 11, 1, 100], 'How long an egg takes to hatch at 15 °C.'),
  body_size: trait(
    'Body mass at birth',
    'mg',
    POSITIVE,
    [0.001, 0.003, 0.00001, 394.7],
    'The structural mass of an egg, without its reserve.',
  ),
  assim: trait(
    'Assimilation efficiency',
    '',
    NOT_NEGATIVE,
    [0.7, 0.9, 0.1, 1],
    'The share of a meal that reaches the reserve.',
  ),
  voracity: trait(
    'Voracity exponent',
    '',
    ANY,
    [0.55, 0.75, 0.4, 0.8],
    'Daily appetite scales with wet mass to this power.',
  ),
  speed: trait('Speed exponent', '', ANY, [0.1, 0.3, 0.05, 0.35], 'Sprint speed scales with wet mass to this power.'),
  search_area: trait(
    'Search area exponent',
    '',
    ANY,
    [0.1, 0.4, 0.05, 0.5],
    'The area searched in a day scales with wet mass to this power.',
  ),
  met_rate: trait(
    'Metabolic exponent',
    '',
    ANY,
    [0.6, 0.8, 0.4, 0.9],
    'Metabolism scales with wet mass to this power.',
  ),
  vorQ10: trait('Voracity Q10', '', POSITIVE, [3, 4, 1, 6], 'Appetite at 25 °C over appetite at 15 °C.'),
  spdQ10: trait('Speed Q10', '', POSITIVE, [1.5, 2.5, 1, 3], 'Speed at 25 °C over speed at 15 °C.'),
  srchQ10: trait('Search area Q10', '', POSITIVE, [2, 2.5, 1, 3], 'Search area at 25 °C over search area at 15 °C.'),
  actE_met: trait(
    'Metabolic activation energy',
    'eV',
    ANY,
    [0.33, 0.42, 0.2, 0.9],
    'How steeply metabolism rises with temperature.',
  ),
  thermal_shift: trait(
    'Heat tolerance',
    '°C',
    between(-30, 30),
    [-3, 3, -15, 15],
    'An animal lives as if its cell were this much colder. It survives more heat, and is slower in the cold.',
  ),
};

const ROLES: Record<TraitTable, { title: string; suffix: string; help: string }> = {
  minTraitsRanges: {
    title: 'Lower ends of the trait ranges',
    suffix: 'range from',
    help: 'Founders are drawn from this value up, before the range is narrowed.',
  },
  maxTraitsRanges: {
    title: 'Upper ends of the trait ranges',
    suffix: 'range to',
    help: 'Founders are drawn up to this value, before the range is narrowed.',
  },
  minTraitLimits: { title: 'Lower trait limits', suffix: 'lower limit', help: 'Evolution cannot take it below this.' },
  maxTraitLimits: { title: 'Upper trait limits', suffix: 'upper limit', help: 'Evolution cannot take it above this.' },
};

function traitTable(table: TraitTable, column: number): SectionSchema {
  const role = ROLES[table];
  const leaves = ALL_TRAIT_KEYS.map((key, index) => {
    const { label, unit, bounds, defaults, help } = TRAITS[key];
    const [usual, notes] = index < TRAIT_KEYS.length ? [defaults[column], {}] : [undefined, since(3)];
    return [key, real(`${label}, ${role.suffix}`, unit, bounds, usual, `${help} ${role.help}`, notes)];
  });
  return section(role.title, Object.fromEntries(leaves));
}

export const TRAIT_SECTIONS: Record<string, SectionSchema> = Object.fromEntries(
  TRAIT_TABLES.map((table, column) => [table, traitTable(table, column)]),
);
