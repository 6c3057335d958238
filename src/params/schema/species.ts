import { LIMITS } from '../limits.ts';
import { ALL_TRAIT_KEYS, TRAIT_KEYS } from '../study.ts';
import {
  ANY,
  between,
  choice,
  FRACTION,
  grouped,
  INERT,
  list,
  MAX_COUNT,
  NOT_NEGATIVE,
  POSITIVE,
  POSITIVE_FRACTION,
  RARE,
  real,
  section,
  text,
  whole,
} from './builders.ts';
import type { LeafSchema } from './builders.ts';
import { BIOLOGY, INHERITANCE } from './biology.ts';
import { TRAIT_SECTIONS } from './traits.ts';
import { TYPED_FIGURES } from './typed-figures.ts';

const UNUSED = 'Kept in the file, without effect on a run.';
const FOOD_NAME = text('Food', '', 'The name of a species, fungus or food.');

/** The `mean…` and `sd…` that standardise one term of a hunting formula. Without a `chance`, no formula has the term. */
function norm(
  key: string,
  term: string,
  unit: string,
  mean: number,
  sd: number,
  chance?: string,
): Record<string, LeafSchema> {
  const notes = chance ? RARE : INERT;
  const meanHelp = chance ? `A value above this mean raises the chance of ${chance}; one below lowers it.` : UNUSED;
  const sdHelp = chance
    ? `The larger it is, the less this term changes the chance of ${chance}. With 0 the term is left out.`
    : UNUSED;
  return {
    [`mean${key}`]: real(`${term}, mean`, unit, ANY, mean, meanHelp, notes),
    [`sd${key}`]: real(`${term}, SD`, unit, NOT_NEGATIVE, sd, sdHelp, notes),
  };
}

export const SPECIES = section('Species', {
  ...grouped('Identity', {
    name: text('Name', 'species1', 'Diets, figures and output columns use this name.'),
    huntingMode: choice(
      'Hunting mode',
      [
        { value: 'active_hunting', label: 'Active hunter' },
        { value: 'sit_and_wait', label: 'Sit-and-wait hunter' },
        { value: 'does_not_hunt', label: 'Does not hunt' },
      ],
      'An active hunter walks in search of prey. A sit-and-wait hunter takes one step a day. A species that does not hunt lives on fungi and foods.',
    ),
  }),
  ...grouped('Genetics', {
    genetics: section('Genetics', {
      NumberOfLoci: whole(
        'Loci per trait',
        '',
        between(1, LIMITS.loci),
        20,
        'A trait adds up the effects of this many loci. More loci take more memory for each animal.',
      ),
      NumberOfAlleles: whole(
        'Alleles per locus',
        '',
        between(1, LIMITS.alleles),
        10,
        'The variants of each locus among the founders. Mutation uses the same variants, so 1 means no evolution.',
      ),
      NumberOfTraits: whole(
        'Number of traits',
        '',
        between(TRAIT_KEYS.length, ALL_TRAIT_KEYS.length),
        TRAIT_KEYS.length,
        'Every species has 13 traits. With 14, its heat tolerance (thermal_shift) varies and evolves too.',
        RARE,
      ),
      traitsPerModule: whole(
        'Traits per module',
        '',
        between(1, MAX_COUNT),
        3,
        'Traits are taken in their listed order, this many to a module. The traits of one module share loci, and so are correlated.',
        RARE,
      ),
      ...INHERITANCE,
    }),
  }),
  ...grouped('Diet', {
    edibleAnimalSpecies: list('Prey', 'The species that it hunts. Its own name makes it a cannibal.', FOOD_NAME),
    edibleFungusSpecies: list('Fungi eaten', 'The fungi and the foods that it grazes.', FOOD_NAME),
  }),
  ...grouped('Founders', {
    initialPopulation: real(
      'Initial population',
      'animals',
      ANY,
      414,
      `${UNUSED} The founders of all species are shared out by body mass instead.`,
      INERT,
    ),
  }),
  ...grouped('Genetics', {
    restrict: real(
      'Genetic variability restriction',
      '',
      FRACTION,
      0.01,
      'Narrows the range of every trait about its middle. With 0, the founders cover the whole range. With 1, they are all the same, and nothing evolves.',
    ),
    correlationCoeficientRHO: real(
      'Genetic correlation',
      '',
      between(-1, 1),
      0.1,
      'The share of loci that the traits of a module have in common. A negative value makes the other traits fall when the first trait rises.',
      { 'x-aliases': ['correlationCoefficientRHO'] },
    ),
  }),
  ...grouped('Body and growth', {
    A: real(
      'Mass–length coefficient',
      'mg',
      POSITIVE,
      0.053,
      'A in mass = A × length^B: the mass of an animal 1 mm long. It is used only to show lengths.',
    ),
    B: real(
      'Mass–length exponent',
      '',
      POSITIVE,
      2.494,
      'B in mass = A × length^B. It turns growth in length into growth in mass.',
    ),
  }),
  ...grouped('Founders', {
    forDensitiesGrowth: real(
      'Growth for sharing founders',
      '× length',
      POSITIVE,
      1.4,
      'The growth per molt assumed when founders are shared among species and instars. Usually the middle of the range of that trait.',
      RARE,
    ),
    forDensitiesEggSize: real(
      'Egg mass for sharing founders',
      'mg',
      POSITIVE,
      0.002,
      'The mass at birth assumed when founders are shared out: lighter species get more. Usually the middle of the range of that trait.',
      RARE,
    ),
    ecosystemSize: whole(
      'Founders of all species',
      'animals',
      between(0, LIMITS.founders),
      3000,
      'The animals on day 0, shared among the species that have no number of their own. The value of the first species counts.',
    ),
  }),
  ...grouped('Feeding and movement', {
    minCondition: real(
      'Activity when sated',
      '',
      POSITIVE_FRACTION,
      0.01,
      'The share of its appetite, speed and search area that an animal keeps when its reserve is full.',
    ),
    maxVoracityT: real(
      'Appetite for a full walk',
      'mg a day',
      POSITIVE,
      0.1,
      'A hungrier animal walks farther in a day, up to this appetite.',
    ),
  }),
  ...grouped('Reproduction', {
    keepForSurv: real(
      'Reserve kept when laying',
      '× starvation threshold',
      NOT_NEGATIVE,
      3,
      'A parent keeps this much, and turns the rest of its reserve into eggs.',
    ),
    maxReproductionEvents: whole(
      'Egg batches in a life',
      '',
      between(1, 250),
      5,
      'An adult dies of old age after this many batches.',
    ),
    assignedForReproduction: real(
      'Reserve needed to breed',
      '× cost of a molt',
      NOT_NEGATIVE,
      0.9,
      'An adult looks for a mate while its reserve is at least this share of what another molt would need.',
    ),
  }),
  ...grouped('Body and growth', {
    forControlingDryBodyMass: real(
      'Dry share of mass',
      '',
      POSITIVE_FRACTION,
      1,
      'Use 1 where the masses of this species are wet masses, and about 0.3 where they are dry.',
      { ...RARE, 'x-aliases': ['forControllingDryBodyMass'] },
    ),
  }),
  ...grouped('Survival', {
    probabilityDeathFromBackground: real(
      'Background mortality',
      'a day',
      FRACTION,
      0,
      'The daily chance of dying of something other than hunger, predators or age.',
    ),
    deadlyTank: real(
      'Starvation threshold',
      'of body mass',
      NOT_NEGATIVE,
      0.1,
      'An animal starves when its reserve falls below this.',
    ),
  }),
  ...grouped('Body and growth', {
    assignedForGrowth: real(
      'Reserve kept through a molt',
      '',
      POSITIVE_FRACTION,
      0.9,
      'The share of the reserve that goes into the new body and its reserve. The rest is lost.',
    ),
    numberOfInstars: whole('Instars', '', between(1, 250), 4, 'The stages from hatchling to adult, both included.'),
    percentOfTimeSinceLastInstar: real(
      'Longest wait to molt',
      '× previous instar',
      NOT_NEGATIVE,
      0.9,
      'After this long an animal molts on whatever reserve it has, and grows less. It is a multiple, not a percentage.',
    ),
  }),
  ...grouped('Hunting', {
    alphaForPredation: real(
      'Hunting intercept',
      '',
      ANY,
      1,
      'Raises the scores for meeting and for killing prey, on the logit scale. The windows below are narrow, so small changes matter.',
    ),
    minRandomForEncounters: real(
      'Encounter window, from',
      '',
      FRACTION,
      0.337,
      'With an encounter score at or below this, hunter and prey never meet.',
    ),
    maxRandomForEncounters: real(
      'Encounter window, to',
      '',
      FRACTION,
      0.34,
      'With an encounter score above this, hunter and prey in one cell always meet.',
    ),
    minRandomForPredation: real(
      'Kill window, from',
      '',
      FRACTION,
      0.606,
      'With a kill score at or below this, the prey always escapes.',
    ),
    maxRandomForPredation: real(
      'Kill window, to',
      '',
      FRACTION,
      0.617,
      'With a kill score above this, every encounter ends in a kill.',
    ),
  }),
  ...grouped('Survival', {
    maxEncountersT: real(
      'Encounters for full stress',
      'a day',
      POSITIVE,
      10,
      'Meeting predators makes an animal less active, burn more and assimilate less, up to this many encounters.',
    ),
  }),
  ...grouped('Feeding and movement', {
    maxSearchAreaT: real(
      'Search area for a full walk',
      '',
      POSITIVE,
      10,
      'An animal with a larger search area walks farther in a day, up to this area.',
    ),
  }),
  ...grouped('Reproduction', {
    Q10phenology: real(
      'Hatching time Q10',
      '',
      POSITIVE,
      0.35,
      'The time to hatch at 25 °C over that at 15 °C. Below 1, warmth speeds hatching.',
    ),
  }),
  ...grouped('Feeding and movement', { Q10digestion: real('Digestion Q10', '', ANY, 0.25, UNUSED, INERT) }),
  ...grouped('Hunting scales', {
    ...norm('SizeHunted', 'Prey body mass', 'mg', 20.08, 7.5, 'an encounter'),
    ...norm('VorHunted', 'Prey appetite', 'mg a day', 13.96, 4.9, 'an encounter'),
    ...norm('SpdHunted', 'Prey speed', '', 40.65, 15),
    ...norm('SizeHunter', 'Hunter body mass', 'mg', 20.08, 7.5, 'an encounter'),
    ...norm('VorHunter', 'Hunter appetite', 'mg a day', 13.96, 4.9, 'an encounter'),
    ...norm('SpdHunter', 'Hunter speed', '', 40.65, 15),
    ...norm('SearchAreaHunter', 'Hunter search area', '', 0, 0),
    ...norm('SizeXSize', 'Hunter × prey body mass', 'mg²', 806.4, 275, 'an encounter'),
    ...norm('VorXVor', 'Hunter × prey appetite', '(mg a day)²', 389.6, 140, 'an encounter'),
    ...norm('SpdRatio', 'Hunter ÷ prey speed', '', 25.5, 9, 'a kill'),
    ...norm('SizeRatio', 'Hunter ÷ prey body mass', '', 397.2, 140, 'a kill'),
  }),
  ...grouped('Traits', TRAIT_SECTIONS),
  ...BIOLOGY,
  typedFigures: TYPED_FIGURES,
});
