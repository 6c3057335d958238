// The model's rules in a sentence or two each. docs/model.md has their formulas.
import { type Biology, type Species, type Study, thermalShiftOf } from '../params/index.ts';

interface Rule {
  name: string;
  /** It states no parameter's value, since that may differ between species and between treatments. */
  text: string;
  holdsFor: (species: Species & Biology) => boolean;
}

const always = (): boolean => true;
const hunts = ({ prey }: Species): boolean => prey.length > 0;

export const RESOURCE_RULES: (Omit<Rule, 'holdsFor'> & { holdsIn: (study: Study) => boolean })[] = [
  {
    name: 'Fungal growth',
    text: 'Fungi grow logistically towards a cell’s capacity, which depends on its moisture, at a rate set by temperature (Arrhenius) and humidity (a parabola). The fuller a cell is, the more of its growth goes to its neighbours.',
    holdsIn: ({ fungi }) => fungi.length > 0,
  },
  {
    name: 'Non-living foods',
    text: 'Each day a food loses a set share and gains a set supply in each of its cells. It does not grow, takes none of a cell’s capacity, and is not changed by drought.',
    holdsIn: ({ foods = [] }) => foods.length > 0,
  },
];

const GENETICS: Rule[] = [
  {
    name: 'Genetics',
    text: 'The genetic value of each trait is the sum of the alleles at its loci. Each trait has its own pair of chromosomes, and is kept within set limits.',
    holdsFor: always,
  },
  {
    name: 'Genetic correlation',
    text: 'The traits of a module share some loci, and so are correlated.',
    holdsFor: ({ rho, loci, traitsPerModule }) => traitsPerModule > 1 && Math.round((1 - Math.abs(rho)) * loci) < loci,
  },
  {
    name: 'Heritability',
    text: 'A set share of the founders’ variance in each trait is not genetic. That part is drawn anew for each animal, and is fixed for its life.',
    holdsFor: ({ heritability }) => heritability < 1,
  },
  {
    name: 'Stabilising selection',
    text: 'The chance that an egg hatches is a Gaussian function of how far its traits lie from the middle of their ranges.',
    holdsFor: ({ selectionWidth }) => selectionWidth > 0,
  },
  {
    name: 'Traits without cost',
    text: 'Several traits, such as assimilation and speed, have no cost, so only their limits stop them from rising.',
    holdsFor: ({ selectionWidth, heredity }) => selectionWidth === 0 && heredity,
  },
  {
    name: 'Mutation',
    text: 'Each inherited allele may be drawn anew from the alleles of its locus (the house-of-cards model).',
    holdsFor: ({ mutationRate, heredity }) => mutationRate > 0 && heredity,
  },
  {
    name: 'No heredity',
    text: 'Each egg’s genome is drawn in the same way as a founder’s, so animals vary but do not evolve.',
    holdsFor: ({ heredity }) => !heredity,
  },
];

const FORAGING: Rule[] = [
  {
    name: 'Activity',
    text: 'Appetite, speed and search area are powers of mass. Temperature scales them through Q10s, and a full reserve lowers them. An animal that meets predators assimilates less and burns more that day, and has less appetite and search area the next day.',
    holdsFor: always,
  },
  {
    name: 'Movement',
    text: 'A forager steps to a neighbouring cell with a chance in proportion to the food there, divided by one more than the number of its predators there. Where no neighbour has food, it walks straight on.',
    holdsFor: always,
  },
  {
    name: 'Sit and wait',
    text: 'The hunter takes only one step a day.',
    holdsFor: ({ huntingMode }) => huntingMode === 'sit_and_wait',
  },
  {
    name: 'Dispersal',
    text: 'On a random share of its days an animal walks in a straight line, whatever the food.',
    holdsFor: ({ dispersal }) => dispersal > 0,
  },
  {
    name: 'Avoidance of dry soil',
    text: 'Below a set moisture, the drier a cell is, the less likely an animal is to step into it.',
    holdsFor: ({ dryAvoidance }) => dryAvoidance > 0,
  },
  {
    name: 'Hunting',
    text: 'An encounter score is logistic in the body masses and appetites of hunter and prey, and a kill score in their ratios of body mass and of speed. A score is not itself a chance: the chance is 0 below the score’s window, rises linearly across the window, and is 1 above it. Prey above a set ratio of mass are ignored.',
    holdsFor: hunts,
  },
  {
    name: 'Refuge',
    text: 'Each day a cell hides on average a set number of the species from hunters, or all of them if there are fewer. So rare prey are safe (a type III response).',
    holdsFor: ({ refuge }) => refuge > 0,
  },
];

const LIFE: Rule[] = [
  {
    name: 'Energy and growth',
    text: 'Meals fill a reserve, from which metabolism (Ehnes et al. 2011) is paid. An animal starves when its reserve is too low, and molts or becomes ready to breed when it is high enough. A juvenile that has waited too long molts with less growth. An adult dies after a set number of batches of eggs.',
    holdsFor: always,
  },
  {
    name: 'Size and temperature',
    text: 'The growth at each molt depends exponentially on the temperature at the start of that instar.',
    holdsFor: ({ sizePerDegree }) => sizePerDegree !== 0,
  },
  {
    name: 'Hermaphrodites',
    text: 'Two ready adults within a set distance pair, and both lay.',
    holdsFor: ({ reproduction }) => reproduction === 'hermaphrodite',
  },
  {
    name: 'Two sexes',
    text: 'A ready female lays if she finds an adult male within a set distance, and otherwise waits.',
    holdsFor: ({ reproduction }) => reproduction === 'two_sexes',
  },
  {
    name: 'Haplodiploidy',
    text: 'Sons have no father, and a female that finds no male within a set distance has only sons.',
    holdsFor: ({ reproduction }) => reproduction === 'haplodiploid',
  },
  {
    name: 'Clones',
    text: 'A ready adult lays without a mate. Where traits are inherited, its eggs copy its genome.',
    holdsFor: ({ reproduction }) => reproduction === 'clonal',
  },
  {
    name: 'Cost of eggs',
    text: 'An egg costs its mother a set multiple of its own mass. The extra is lost.',
    holdsFor: ({ eggCost }) => eggCost > 1,
  },
  {
    name: 'Background mortality',
    text: 'An animal that has hatched has a constant daily risk of death.',
    holdsFor: ({ backgroundDeath }) => backgroundDeath > 0,
  },
  {
    name: 'Lifespan',
    text: 'An animal dies when its age reaches the lifespan. Age is counted in days at 15 °C, and temperature sets its pace as it sets the development of eggs. Founders and arrivals start at age 0, whatever their instar.',
    holdsFor: ({ lifespan }) => lifespan < Infinity,
  },
  {
    name: 'Crowding',
    text: 'The risk of death rises with the mass of the other animals of the same species in the cell. Temperature scales it as it scales the development of eggs.',
    holdsFor: ({ crowding }) => crowding > 0,
  },
];

const WEATHER: Rule[] = [
  {
    name: 'Dormancy',
    text: 'Below its cold limit an animal does not forage, breed or age, and eggs do not develop. It still burns its reserve, and can be eaten.',
    holdsFor: ({ coldLimit }) => coldLimit > -Infinity,
  },
  {
    name: 'Best temperature',
    text: 'Above an optimum temperature, more warmth speeds up only metabolism.',
    holdsFor: ({ heatOptimum, heatLimit }) => heatOptimum < heatLimit,
  },
  {
    name: 'Heat stress',
    text: 'Between the optimum and the heat limit, appetite, speed and search area fall to 0 along a parabola (Deutsch et al. 2008).',
    holdsFor: ({ heatOptimum, heatLimit }) => heatOptimum < heatLimit && heatLimit < Infinity,
  },
  {
    name: 'Heat limit',
    text: 'One day at or above the heat limit kills animals and eggs.',
    holdsFor: ({ heatLimit }) => heatLimit < Infinity,
  },
  {
    name: 'Heat limit of eggs',
    text: 'Eggs have a heat limit of their own. One day at or above it kills them.',
    holdsFor: ({ eggHeatLimit }) => eggHeatLimit < Infinity,
  },
  {
    name: 'Heat tolerance',
    text: 'One more trait shifts the temperature that an animal or egg feels, in every rule. So an animal that survives more heat is slower in the cold.',
    holdsFor: (species) => thermalShiftOf(species) !== undefined,
  },
  {
    name: 'Drying',
    text: 'Below a set moisture, an animal’s rate of death rises linearly as the soil dries.',
    holdsFor: ({ desiccation }) => desiccation > 0,
  },
  {
    name: 'Drying of eggs',
    text: 'Below a set moisture, an egg’s rate of death rises linearly as the soil dries.',
    holdsFor: ({ eggDesiccation }) => eggDesiccation > 0,
  },
];

export const ANIMAL_RULES = [...GENETICS, ...FORAGING, ...LIFE, ...WEATHER];
