// The seven types that a new species starts from. They are types and not named species; docs/species.md has the sources.
import { least } from 'd3-array';
import type { Biology, Reproduction } from '../../params/study.ts';
import { type Asked, cellHoldsAfterGain, meetingAfterGain } from './figures.ts';

export interface SpeciesType {
  label: string;
  /** What a new species is called, before a number makes the name unique. */
  name: string;
  /** At TYPE_CELSIUS, but the adult mass is that of a founder, which is as if it grew at 15 °C. A type with a chance of meeting is a hunter. */
  figures: Required<Pick<Asked, 'hatchlingMass' | 'adultMass' | 'lifespan'>> & Asked;
  heat: Pick<Biology, 'heatOptimum' | 'eggHeatLimit' | 'heatLimit'>;
  /** `A` and `B`. */
  shape: readonly [coefficient: number, exponent: number];
  reproduction: Reproduction;
  femaleShare?: number;
  /** It keeps its water better than the rest. */
  isHardy?: boolean;
  isCannibal?: boolean;
  /** Where it has the choice, it eats dead food and not fungus. */
  eatsLitter?: boolean;
  /** A clause that says which of its figures have a source. All others are our choice. */
  published: string;
}

export const TYPE_CELSIUS = 20;

const days = (
  daysAsEgg: number,
  daysToFirstEggs: number,
  lifespan: number,
  daysUnfed: number,
): Asked & { lifespan: number } => ({ daysAsEgg, daysToFirstEggs, lifespan, daysUnfed });
const eggs = (eggsInBatch: number, eggsInLife: number): Asked => ({ eggsInBatch, eggsInLife });

export const SPECIES_TYPES: readonly SpeciesType[] = [
  {
    label: 'Soil springtail',
    name: 'springtail',
    figures: {
      hatchlingMass: 0.0017,
      adultMass: 0.08,
      instars: 6,
      ...days(9, 22, 140, 20),
      ...eggs(27, 1100),
      cellHolds: 2.5,
    },
    heat: { heatOptimum: 21, eggHeatLimit: 26, heatLimit: 32 },
    shape: [0.026, 2.8],
    reproduction: 'clonal',
    published:
      'the hatchling’s mass, the development times, the numbers of eggs and the lifespan follow Folsomia candida',
  },
  {
    label: 'Litter springtail',
    name: 'litter_springtail',
    figures: {
      hatchlingMass: 0.005,
      adultMass: 0.6,
      instars: 7,
      ...days(10, 60, 170, 15),
      ...eggs(40, 400),
      cellHolds: 1,
    },
    heat: { heatOptimum: 26, eggHeatLimit: 31, heatLimit: 36 },
    shape: [0.026, 2.8],
    reproduction: 'two_sexes',
    eatsLitter: true,
    published: 'the days to first eggs and the lifespan follow Orchesella cincta',
  },
  {
    label: 'Oribatid mite',
    name: 'oribatid',
    figures: {
      hatchlingMass: 0.003,
      adultMass: 0.06,
      instars: 5,
      ...days(12, 60, 500, 45),
      ...eggs(5, 200),
      cellHolds: 3,
    },
    heat: { heatOptimum: 28, eggHeatLimit: 33, heatLimit: 38 },
    shape: [0.14, 2.77],
    reproduction: 'clonal',
    isHardy: true,
    eatsLitter: true,
    published: 'the days to first eggs and the batch follow Archegozetes longisetosus',
  },
  {
    label: 'Potworm',
    name: 'potworm',
    figures: {
      hatchlingMass: 0.01,
      adultMass: 0.4,
      instars: 6,
      ...days(10, 35, 200, 20),
      ...eggs(10, 400),
      cellHolds: 2.86,
    },
    heat: { heatOptimum: 21, eggHeatLimit: 27, heatLimit: 31 },
    shape: [0.01, 2],
    reproduction: 'hermaphrodite',
    eatsLitter: true,
    published: 'the days to first eggs follow Enchytraeus albidus',
  },
  {
    label: 'Predatory mite',
    name: 'mite',
    figures: {
      hatchlingMass: 0.004,
      adultMass: 0.06,
      instars: 4,
      ...days(3, 16, 110, 12),
      ...eggs(3, 70),
      cellHolds: 1.8,
      meeting: 0.05,
      killing: 0.5,
    },
    heat: { heatOptimum: 26, eggHeatLimit: 31, heatLimit: 35 },
    shape: [0.053, 2.494],
    reproduction: 'haplodiploid',
    femaleShare: 0.65,
    isCannibal: true,
    published:
      'the days to first eggs, the eggs in a life, the lifespan and the share of females follow Hypoaspis miles',
  },
  {
    label: 'Money spider',
    name: 'spider',
    figures: {
      hatchlingMass: 0.04,
      adultMass: 1.5,
      instars: 5,
      ...days(12, 60, 250, 25),
      ...eggs(14, 200),
      cellHolds: 0.24,
      meeting: 0.15,
      killing: 0.5,
    },
    heat: { heatOptimum: 27, eggHeatLimit: 33, heatLimit: 37 },
    shape: [0.185, 2.623],
    reproduction: 'two_sexes',
    isHardy: true,
    isCannibal: true,
    published: 'the days to first eggs lie between those of a linyphiid at 15 and at 32 °C',
  },
  {
    label: 'Centipede',
    name: 'centipede',
    figures: {
      hatchlingMass: 0.3,
      adultMass: 6,
      instars: 7,
      ...days(30, 240, 1100, 45),
      ...eggs(5, 200),
      cellHolds: 0.12,
      meeting: 0.1,
      killing: 0.5,
    },
    heat: { heatOptimum: 24, eggHeatLimit: 29, heatLimit: 34 },
    shape: [0.05, 2.5],
    reproduction: 'two_sexes',
    published: 'the size is roughly that of a small Lithobius',
  },
];

export const isHunter = ({ figures }: SpeciesType): boolean => figures.meeting !== undefined;

type Size = Pick<Asked, 'adultLength' | 'adultMass'>;

/** The mass of an adult of this size and of the type's shape, over that of the type's adult. */
function gainOf({ figures, shape }: SpeciesType, { adultLength, adultMass }: Size): number {
  return (adultMass ?? (adultLength ? shape[0] * adultLength ** shape[1] : figures.adultMass)) / figures.adultMass;
}

/** The hunter or the grazer that is nearest in size. */
export function nearestType(hunts: boolean, size: Size): SpeciesType {
  const candidates = SPECIES_TYPES.filter((type) => isHunter(type) === hunts);
  return least(candidates, (type) => Math.abs(Math.log(gainOf(type, size))))!;
}

/** The type at another size, with its hatchling in proportion. */
export function resizedType(type: SpeciesType, size: Size): SpeciesType {
  const gain = gainOf(type, size);
  const { hatchlingMass, adultMass, cellHolds, meeting, killing } = type.figures;
  const figures = {
    ...type.figures,
    hatchlingMass: hatchlingMass * gain,
    adultMass: adultMass * gain,
    cellHolds: cellHolds && cellHoldsAfterGain(cellHolds, gain),
    meeting: meeting && Math.min(killing ?? 1, meetingAfterGain(meeting, gain)),
  };
  return { ...type, figures };
}
