// The seven types that a new species starts from. They are types and not named species; docs/species.md has the sources.
import type { Reproduction } from '../../params/study.ts';
import type { Asked } from './figures.ts';

export interface SpeciesType {
  label: string;
  /** What a new species is called, before a number makes the name unique. */
  name: string;
  /** At TYPE_CELSIUS. A type with a chance of meeting is a hunter. */
  figures: Required<Pick<Asked, 'hatchlingMass' | 'adultMass' | 'lifespan'>> & Asked;
  /** `A` and `B`. */
  shape: readonly [coefficient: number, exponent: number];
  reproduction: Reproduction;
  femaleShare?: number;
  /** It keeps its water better than the rest. */
  isHardy?: boolean;
  isCannibal?: boolean;
  /** Which of its figures have a source. All others are our choice. */
  published: string;
}

export const TYPE_CELSIUS = 20;

const life = (daysAsEgg: number, daysToFirstEggs: number, eggsInBatch: number, lifespan: number, daysUnfed: number) =>
  ({ daysAsEgg, daysToFirstEggs, eggsInBatch, lifespan, daysUnfed }) as const;

export const SPECIES_TYPES: readonly SpeciesType[] = [
  {
    label: 'Soil springtail',
    name: 'springtail',
    figures: { hatchlingMass: 0.0017, adultMass: 0.08, instars: 6, ...life(9, 22, 25, 140, 20), cellHolds: 4 },
    shape: [0.026, 2.8],
    reproduction: 'clonal',
    published: 'Hatchling mass, days as an egg and to first eggs, batch and lifespan follow Folsomia candida.',
  },
  {
    label: 'Litter springtail',
    name: 'litter_springtail',
    figures: { hatchlingMass: 0.005, adultMass: 0.6, instars: 7, ...life(10, 60, 40, 170, 15), cellHolds: 1 },
    shape: [0.026, 2.8],
    reproduction: 'two_sexes',
    published: 'Days to first eggs and lifespan follow Orchesella cincta.',
  },
  {
    label: 'Oribatid mite',
    name: 'oribatid',
    figures: { hatchlingMass: 0.003, adultMass: 0.06, instars: 5, ...life(12, 60, 6, 500, 45), cellHolds: 3 },
    shape: [0.14, 2.77],
    reproduction: 'clonal',
    isHardy: true,
    published: 'Days to first eggs and batch follow Archegozetes longisetosus.',
  },
  {
    label: 'Potworm',
    name: 'potworm',
    figures: { hatchlingMass: 0.01, adultMass: 0.4, instars: 6, ...life(10, 35, 10, 200, 20), cellHolds: 2 },
    shape: [0.01, 2],
    reproduction: 'hermaphrodite',
    published: 'Days to first eggs follow Enchytraeus albidus.',
  },
  {
    label: 'Predatory mite',
    name: 'mite',
    figures: {
      hatchlingMass: 0.004,
      adultMass: 0.06,
      instars: 4,
      ...life(3, 16, 4, 110, 12),
      cellHolds: 0.5,
      meeting: 0.05,
      killing: 0.5,
    },
    shape: [0.053, 2.494],
    reproduction: 'haplodiploid',
    femaleShare: 0.65,
    isCannibal: true,
    published: 'Days to first eggs, lifespan and the share of females follow Hypoaspis miles.',
  },
  {
    label: 'Money spider',
    name: 'spider',
    figures: {
      hatchlingMass: 0.04,
      adultMass: 1.5,
      instars: 5,
      ...life(12, 60, 15, 250, 25),
      cellHolds: 0.15,
      meeting: 0.15,
      killing: 0.5,
    },
    shape: [0.185, 2.623],
    reproduction: 'two_sexes',
    isHardy: true,
    isCannibal: true,
    published: 'Days to first eggs lie between those of a linyphiid at 15 and at 32 °C.',
  },
  {
    label: 'Centipede',
    name: 'centipede',
    figures: {
      hatchlingMass: 0.3,
      adultMass: 6,
      instars: 7,
      ...life(30, 240, 6, 1100, 45),
      cellHolds: 0.1,
      meeting: 0.05,
      killing: 0.5,
    },
    shape: [0.05, 2.5],
    reproduction: 'two_sexes',
    published: 'It is loosely a small Lithobius, and no figure is well sourced.',
  },
];

export const isHunter = ({ figures }: SpeciesType): boolean => figures.meeting !== undefined;
