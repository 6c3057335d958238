// Puts a fitted species back into its document, touching only the keys whose values changed.
import { numberAt, numberText } from '../../params/edits/index.ts';
import {
  type Hunting,
  type Interval,
  type Norm,
  type Section,
  type Species,
  TRAIT_KEYS,
  withValue,
} from '../../params/index.ts';
import { sixDigits } from './search.ts';

type Entry = [path: string[], value: number | undefined];

const ends = (key: string, { min, max }: Interval, ...rest: string[]): Entry[] => [
  [[`min${key}`, ...rest], min],
  [[`max${key}`, ...rest], max],
];

const scale = (key: string, { mean, sd }: Norm): Entry[] => [
  [[`mean${key}`], mean],
  [[`sd${key}`], sd],
];

const ofHunting = (hunting: Hunting): Entry[] => [
  [['alphaForPredation'], hunting.alpha],
  ...ends('RandomForEncounters', hunting.encounterWindow),
  ...ends('RandomForPredation', hunting.killWindow),
  ...scale('SizeHunted', hunting.preySize),
  ...scale('VorHunted', hunting.preyVoracity),
  ...scale('SizeHunter', hunting.hunterSize),
  ...scale('VorHunter', hunting.hunterVoracity),
  ...scale('SizeXSize', hunting.sizeProduct),
  ...scale('VorXVor', hunting.voracityProduct),
  ...scale('SizeRatio', hunting.sizeRatio),
  ...scale('SpdRatio', hunting.speedRatio),
];

/** All that the fit can set. */
const entriesOf = (species: Species): Entry[] => [
  ...TRAIT_KEYS.flatMap((trait, index) => [
    ...ends('TraitsRanges', species.traitRanges[index], trait),
    ...ends('TraitLimits', species.traitLimits[index], trait),
  ]),
  [['numberOfInstars'], species.instars],
  [['percentOfTimeSinceLastInstar'], species.moltPatience],
  [['maxVoracityT'], species.maxVoracity],
  [['assignedForReproduction'], species.breedingThreshold],
  [['maxReproductionEvents'], species.maxBatches],
  [['lifespan'], species.lifespan],
  [['voracityCoefficient'], species.voracityCoefficient],
  [['metabolicScale'], species.metabolicScale],
  [['crowding'], species.crowding],
  [['eggCost'], species.eggCost],
  [['A'], species.lengthCoefficient],
  [['B'], species.lengthExponent],
  ...ofHunting(species.hunting),
];

export function withSpeciesWritten(node: Section, species: Species): Section {
  // These two follow their ranges only while they are the exact midpoints, so they keep all their digits.
  const midpoints: Entry[] = [
    [['forDensitiesEggSize'], species.densityEggMass],
    [['forDensitiesGrowth'], species.densityGrowth],
  ];
  const write =
    (round: (value: number) => number) =>
    (written: Section, [path, value]: Entry): Section =>
      value === undefined || round(value) === round(numberAt(node, path))
        ? written
        : withValue(written, path, numberText(round(value)));
  return midpoints.reduce(write(Number), entriesOf(species).reduce(write(sixDigits), node));
}
