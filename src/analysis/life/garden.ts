// The common garden: what an animal with a population's mean traits would do, reared alone at one temperature.
// It turns evolution into figures that could be measured in a laboratory.
import { format } from 'd3-format';
import { type Species, type TraitKey, traitKeysOf } from '../../params/study.ts';
import { fedLife } from './card.ts';
import { FIGURES } from './figures.ts';
import { temperatureLimitsOf } from './temperatures.ts';
import { type Conditions, contender } from './typical.ts';

export interface GardenFigureInfo {
  label: string;
  unit: string;
  help: string;
}

const ofCard = ({ label, unit }: Omit<GardenFigureInfo, 'help'>, help: string): GardenFigureInfo => ({
  label,
  unit,
  help,
});

export const GARDEN_FIGURES = {
  adultMass: ofCard(FIGURES.adultMass, 'The mass of a well-fed female after her last molt.'),
  daysToFirstEggs: ofCard(FIGURES.daysToFirstEggs, 'The days from hatching until a well-fed female first lays.'),
  eggsInLife: ofCard(FIGURES.eggsInLife, 'All the eggs that a well-fed female lays.'),
  walkingSpeed: {
    label: 'Walking speed',
    unit: 'relative',
    help: 'The speed of a hungry adult, which decides who escapes in a hunt. The model has only relative speeds: an animal of 1 mg at 15 °C has a speed of 1.',
  },
  appetite: { label: 'Appetite', unit: 'mg a day', help: 'What a hungry adult eats in a day.' },
  heatLimit: { label: 'Heat limit', unit: '°C', help: 'The soil temperature that kills the animal.' },
} satisfies Record<string, GardenFigureInfo>;

export type GardenKey = keyof typeof GARDEN_FIGURES;
export const GARDEN_KEYS = Object.keys(GARDEN_FIGURES) as GardenKey[];
/** Null where the animal has no such figure, as when it never becomes an adult. */
export type Garden = Record<GardenKey, number | null>;

/** With its unit, where the label does not say that already. */
export function gardenLabel(key: GardenKey): string {
  const { label, unit } = GARDEN_FIGURES[key];
  return label.toLowerCase().startsWith(unit) ? label : `${label} (${unit})`;
}

export type MeanTraits = Partial<Record<TraitKey, number | null>>;

export interface DatedMeans {
  day: number;
  /** Among the eggs and the living animals. Null on a day without any. */
  means: MeanTraits | null;
}

/** The species whose typical animal has these traits, for any function of the life card. A trait without a mean keeps its range. */
export function withMeanTraits(species: Species, means: MeanTraits): Species {
  const traitRanges = traitKeysOf(species).map((key, index) => {
    const mean = means[key] ?? NaN;
    return Number.isFinite(mean) ? { min: mean, max: mean } : species.traitRanges[index];
  });
  return { ...species, traitRanges };
}

export function commonGarden(founder: Species, means: MeanTraits, conditions: Conditions): Garden {
  const species = withMeanTraits(founder, means);
  const { instars, daysToFirstEggs, eggsInLife, ending } = fedLife(species, conditions);
  const last = instars[instars.length - 1];
  const adult = last.age !== null && ending !== 'heat' && ending !== 'dormant' ? last : undefined;
  const rates = adult && contender(species, adult.body, conditions);
  return {
    adultMass: adult?.mass ?? null,
    daysToFirstEggs,
    eggsInLife,
    walkingSpeed: rates?.speed ?? null,
    appetite: rates?.voracity ?? null,
    heatLimit: temperatureLimitsOf(species).heatLimit,
  };
}

const signed = (value: number, decimals: number): string =>
  Number(value.toFixed(decimals)) === 0 ? '0' : format(`+,.${decimals}f`)(value);

/** `−6.1%`, or for the heat limit `+0.42 °C`. It is empty where either figure is missing. */
export function gardenChangeText(key: GardenKey, from: number | null, to: number | null): string {
  if (from === null || to === null) return '';
  if (key === 'heatLimit') return `${signed(to - from, 2)} °C`;
  return from === 0 ? '' : `${signed(100 * (to / from - 1), 1)}%`;
}
