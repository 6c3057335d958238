// What a species can have beyond the manual's parameters.
import { LIMITS } from '../limits.ts';
import {
  since,
  between,
  CELSIUS,
  choice,
  flag,
  FRACTION,
  grouped,
  NOT_NEGATIVE,
  POSITIVE,
  real,
  whole,
} from './builders.ts';

export const INHERITANCE = {
  mutationRate: real(
    'Mutation rate',
    'for each allele',
    FRACTION,
    0,
    'The chance that an allele passed on is replaced by a random one. Rates from 0.0005 to 0.005 supply variation as fast as is measured in animals.',
    since(2),
  ),
  heredity: flag(
    'Evolves',
    true,
    'Switched off, eggs vary as founders do and inherit nothing. That is the control for asking whether evolution mattered.',
    since(2),
  ),
};

export const BIOLOGY = {
  ...grouped('Founders', {
    founders: whole(
      'Its own founders',
      'animals',
      between(0, LIMITS.founders),
      undefined,
      'Exactly this many on day 0. Without a number, it has a share of the founders of all species.',
      since(2),
    ),
  }),
  ...grouped('Feeding and movement', {
    voracityCoefficient: real(
      'Its own appetite at 1 mg',
      'mg a day',
      NOT_NEGATIVE,
      undefined,
      'What one of 1 mg eats at 15 °C when hungry and unafraid. Without a number, the model’s constant applies.',
      since(2),
    ),
    metabolicScale: real(
      'Metabolism',
      '× the usual',
      NOT_NEGATIVE,
      1,
      'Multiplies all that it burns. Below 1, it lasts longer without food.',
      since(2),
    ),
    dispersal: real(
      'Dispersal',
      'a day',
      FRACTION,
      0,
      'The chance each day that it walks straight on, whatever lies around. With 0, it hardly ever leaves an island.',
      since(2),
    ),
  }),
  ...grouped('Survival', {
    lifespan: real(
      'Lifespan at 15 °C',
      'days',
      POSITIVE,
      undefined,
      'From hatching to death of old age; shorter in warmth and longer in cold. Without one, only its batches of eggs age it.',
      since(2),
    ),
    refuge: real(
      'Hiding places',
      'a cell',
      NOT_NEGATIVE,
      0,
      'How many of it a cell hides from hunters. This keeps it safe while it is rare.',
      since(2),
    ),
    crowding: real(
      'Deaths from crowding',
      'a day for each mg',
      NOT_NEGATIVE,
      0,
      'Its rate of death at 15 °C for each mg of others of its species in its cell.',
      since(2),
    ),
  }),
  ...grouped('Heat, cold and drought', {
    coldLimit: real(
      'Dormant below',
      '°C',
      CELSIUS,
      undefined,
      'In greater cold it does not feed, breed, age or develop in the egg, but still burns its reserve.',
      since(2),
    ),
    heatOptimum: real(
      'Best temperature',
      '°C',
      CELSIUS,
      undefined,
      'Above this its appetite and speed fall, to nothing at the deadly temperature. Without a deadly one, they level off.',
      since(2),
    ),
    heatLimit: real(
      'Deadly temperature',
      '°C',
      CELSIUS,
      undefined,
      'One dawn at this temperature or above kills eggs and animals alike.',
      since(2),
    ),
    dryBelow: real(
      'Dries out below',
      '%',
      NOT_NEGATIVE,
      0,
      'In a cell with less humidity than this, it may die of drying.',
      since(2),
    ),
    desiccation: real(
      'Deaths from drying',
      'a day',
      NOT_NEGATIVE,
      0,
      'Its rate of death in a wholly dry cell. The rate falls to 0 at the humidity below which it dries out.',
      since(2),
    ),
  }),
  ...grouped('Reproduction', {
    reproduction: choice(
      'Way of breeding',
      [
        { value: 'hermaphrodite', label: 'Hermaphrodites', aliases: ['hermaphrodites'] },
        { value: 'two_sexes', label: 'Two sexes' },
        { value: 'haplodiploid', label: 'Haplodiploid' },
        { value: 'clonal', label: 'Clonal' },
      ],
      'Hermaphrodites pair, and both lay. With two sexes, a female needs a male. A haplodiploid female needs one only for daughters. A clone lays alone.',
      since(2),
    ),
    femaleShare: real(
      'Share of females',
      '',
      FRACTION,
      0.5,
      'The chance that a founder or an egg is female. It applies only where there are sexes.',
      since(2),
    ),
  }),
};
