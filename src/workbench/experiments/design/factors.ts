// What a factor's `parameter` means in a study, and setting it.
import type { CardTemperature } from '../../../analysis/fitting/question.ts';
import { FIGURES, figureLabelAt } from '../../../analysis/life/figures.ts';
import { withScalesFollowingDiets } from '../../../analysis/life/proposals.ts';
import {
  drawRandomWeb,
  type ParameterText,
  respaceIslands,
  scaledTraitRange,
  withMidpointsFollowed,
  withParameterAlone,
  withParameters,
} from '../../../params/edits/index.ts';
import {
  ANIMALS_PATH,
  EVENTS_PATH,
  type Field,
  fieldAt,
  type Path,
  type RunParams,
  startsWith,
  ALL_TRAIT_KEYS,
  type TraitKey,
  TRAITS,
} from '../../../params/index.ts';
import { quote } from '../../../tables/problem.ts';
import { CARD_FAMILY, type CardFactor, cardFactorOf, withCardFactors } from './card-factors.ts';
import { type Place, placesOf } from './factor-paths.ts';
import { without, withOwnFounders } from './omissions.ts';

/** `key` is what files have. */
export interface Level {
  key: string;
  label: string;
}

export interface Factor {
  parameter: string;
  label: string;
  unit: string;
  whole: boolean;
  /** Where its levels are not numbers, a value is a place in this list. */
  levels?: Level[];
  /** The values that it sets; none for a built-in factor. */
  paths: Path[];
  /** What it sets them to, where that is not its own value. */
  given?(base: RunParams, value: number): ParameterText[];
  /** Where it is a figure of the life card. */
  card?: CardFactor;
  /** The events or species that its level 0 leaves out. */
  omits?: Path[];
  /** Factors of different families cannot make each other's values invalid. */
  family: string;
  /** What a built-in factor does. It throws a plain Error where it cannot take the value. */
  edit?(document: RunParams, value: number, webSeed: number, formatVersion: number): RunParams;
}

/** The factors that decide whether a world fits in memory. */
const SIZE = 'size';

export const NOISE = 'noise';

const BUILT_IN: Factor[] = [
  { parameter: NOISE, label: 'Noise (the seed alone)', unit: '', whole: false, paths: [], family: NOISE },
  {
    parameter: 'connectance',
    label: 'Animal connectance',
    unit: '',
    whole: false,
    paths: [],
    family: 'diet',
    edit: drawRandomWeb,
  },
  {
    parameter: 'islandGap',
    label: 'Gap between islands',
    unit: 'cells',
    whole: true,
    paths: [],
    family: SIZE,
    edit: (document, gap, _, formatVersion) => respaceIslands(document, gap, formatVersion >= 3),
  },
];

const twoLevels = (no: string, yes: string): Level[] => [
  { key: 'false', label: no },
  { key: 'true', label: yes },
];

const owned = (title: string, { owners }: Place): string =>
  owners.length > 0 ? `${title} (${owners.join(', ')})` : title;

function familyOf(path: Path, { key }: Field): string {
  if (['dimensions', 'moisture', 'obstacles', 'ecosystemSize', 'founders'].some((step) => path.includes(step)))
    return SIZE;
  if (startsWith(path, EVENTS_PATH)) return 'events';
  if (['coldLimit', 'heatOptimum', 'heatLimit'].includes(key)) return 'tolerance';
  return ALL_TRAIT_KEYS.find((trait) => trait === key) ?? key.replace(/^(min|max)/, '');
}

/** A last step that is no key of the file, but says something of the event or species before it. */
function factorOfItem(parameter: string, step: string, places: Place[]): Factor | undefined {
  const items = places.map(({ path }) => path);
  const isItemOf = (list: Path): boolean => startsWith(items[0], list) && items[0].length === list.length + 1;
  const common = { parameter, unit: '', whole: true, paths: [], omits: items, family: parameter };
  const name = places[0].owners[0].replace(/^./, (first) => first.toUpperCase());
  if (step === 'on' && isItemOf(EVENTS_PATH)) return { ...common, label: name, levels: twoLevels('off', 'on') };
  if (!isItemOf(ANIMALS_PATH)) return undefined;
  if (step === 'present') return { ...common, label: name, levels: twoLevels('absent', 'present') };
  const trait = step.replace('traitScale.', '') as TraitKey;
  if (!ALL_TRAIT_KEYS.includes(trait)) return undefined;
  return {
    parameter,
    label: owned(TRAITS[trait].label, places[0]),
    unit: '× its range',
    whole: false,
    paths: items.flatMap((path) => ['minTraitsRanges', 'maxTraitsRanges'].map((end) => [...path, end, trait])),
    given: (base, times) => items.flatMap((path) => scaledTraitRange(base, path, trait, times)),
    family: trait,
  };
}

function factorOfCard(parameter: string, card: CardFactor, place: Place): Factor {
  const { figure, species } = card;
  const { unit, whole } = FIGURES[figure];
  const label = owned(
    figureLabelAt(
      figure,
      species.map(({ celsius }) => celsius),
    ),
    place,
  );
  const paths = species.map(({ index }) => [...ANIMALS_PATH, index, 'card', figure]);
  return { parameter, label, unit, whole, card, paths, given: () => [], family: CARD_FAMILY };
}

/** The factor, or why there is none. The document must be free of errors. */
export function resolveFactor(
  document: RunParams,
  parameter: string,
  fittedCards?: readonly CardTemperature[],
): Factor | string {
  const builtIn = BUILT_IN.find((factor) => factor.parameter.toLowerCase() === parameter.toLowerCase());
  if (builtIn) return builtIn;
  const [, item, step] = /^(.*\])\.(on|present|(?:traitScale|card)\.\w+)$/s.exec(parameter) ?? [];
  const places = placesOf(
    document,
    item ?? parameter,
    BUILT_IN.map((factor) => factor.parameter),
  );
  const refusal = `${quote(parameter)} is not a parameter of this study`;
  if (typeof places === 'string') return `${refusal}: ${places}`;
  if (step?.startsWith('card.') && places[0].path.at(-2) === ANIMALS_PATH.at(-1)) {
    const card = cardFactorOf(
      document,
      places.map(({ path }) => Number(path.at(-1))),
      step.slice('card.'.length),
      fittedCards,
    );
    return typeof card === 'string' ? `${refusal}: ${card}` : factorOfCard(parameter, card, places[0]);
  }
  if (item) return factorOfItem(parameter, step, places) ?? `${refusal}: there is no ${quote(step)} there.`;

  const [{ path, schema }] = places;
  const field = fieldAt(path);
  const levels =
    field?.key === 'heredity'
      ? twoLevels('off', 'on')
      : field?.key === 'reproduction'
        ? field.choices!.map(({ value, label }) => ({ key: value, label: label.toLowerCase() }))
        : undefined;
  if (!field || (field.kind !== 'number' && field.kind !== 'integer' && !levels))
    return `${quote(parameter)} is not a number, so it cannot be a factor.`;
  if (field.key === 'seed')
    return 'The seed cannot be a factor: each run has its own, derived from that of the experiment.';
  const isShared = field.key === 'ecosystemSize';
  const title = field.key === 'heredity' ? 'Evolution' : schema.title;
  return {
    parameter,
    label: isShared ? title : owned(title, places[0]),
    unit: ('x-unit' in schema && schema['x-unit']) || '',
    whole: field.kind !== 'number',
    ...(levels && { levels }),
    paths: isShared ? [path.with(-2, 0)] : places.map((place) => place.path),
    family: familyOf(path, field),
  };
}

/** Designs of format 1 keep the runs that they have always had: one value at a time, and no fungus follows its island. */
function withParametersOfFormat1(base: RunParams, given: readonly ParameterText[]): RunParams {
  return given.reduce((document, one) => withMidpointsFollowed(document, withParameterAlone(document, one)), base);
}

/** A study, and the factors that change it. */
export interface Variation {
  base: RunParams;
  factors: readonly Factor[];
  /** That of experiment.json. */
  formatVersion: number;
}

export function applyFactors(
  { base, factors, formatVersion }: Variation,
  values: readonly number[],
  webSeed = 0,
): RunParams {
  const given = factors.flatMap(({ paths, levels, given }, index) => {
    const value = values[index];
    return given?.(base, value) ?? paths.map((path) => ({ path, text: levels?.[value].key ?? String(value) }));
  });
  const edited = (formatVersion === 1 ? withParametersOfFormat1 : withParameters)(base, given);
  // After those, so that the gap is that between the islands as the other factors have left them.
  const whole = factors.reduce(
    (document, { edit }, index) => edit?.(document, values[index], webSeed, formatVersion) ?? document,
    edited,
  );
  const fitted = formatVersion === 1 ? whole : withScalesFollowingDiets(edited, whole);
  const figures = factors.flatMap(({ card }, index) => (card ? { ...card, value: values[index] } : []));
  const typed = figures.length > 0 ? withCardFactors(fitted, figures, given) : fitted;
  const variesSpecies = factors.some(({ omits }) => omits && startsWith(omits[0], ANIMALS_PATH));
  return without(
    variesSpecies ? withOwnFounders(typed) : typed,
    factors.flatMap(({ omits = [] }, index) => (values[index] === 0 ? omits : [])),
  );
}
