// The model's rules in a sentence or two each. One that no study had switched on is left out.
import { biologyOf, type Biology, type Species, type Study } from '../params/index.ts';
import { listed } from './blocks.ts';

interface Rule {
  name: string;
  text: string;
  /** Without it, the rule holds for all. */
  holdsFor?: (species: Species & Biology) => unknown;
}

const RULES: Rule[] = [
  {
    name: 'Fungal growth',
    text: 'Fungi grow logistically towards a capacity that rises with moisture, at a rate set by temperature (Arrhenius) and humidity (a parabola). Growth that a crowded cell cannot hold spreads to its neighbours.',
  },
  {
    name: 'Genetics',
    text: 'Each of 13 traits is the sum of alleles at many loci, on its own pair of chromosomes. Traits in a module share loci, and so are correlated. Values are held within set limits. Several traits, such as assimilation, speed and the Q10s, have no cost, so that only those limits stop them.',
  },
  {
    name: 'Activity',
    text: 'Appetite, speed and search area are powers of mass, scaled by temperature through Q10s and lowered by satiation. Meeting predators lowers appetite and search area the next day.',
  },
  {
    name: 'Movement',
    text: 'Foragers step to neighbouring cells in proportion to the food there, divided by one more than the number of predators.',
  },
  {
    name: 'Hunting',
    text: 'The chance of meeting a prey is logistic in the masses and appetites of both. The chance of then killing it is logistic in their ratios of mass and of speed.',
    holdsFor: ({ huntingMode }) => huntingMode !== 'does_not_hunt',
  },
  {
    name: 'Energy and growth',
    text: 'Meals fill a reserve, from which metabolism (Ehnes et al. 2011) is paid. An animal starves when its reserve is too low, and molts or lays eggs when it is high enough. It also runs a constant daily risk of death.',
  },
  {
    name: 'Hermaphrodites',
    text: 'Ready adults pair with a neighbour, and both lay.',
    holdsFor: ({ reproduction }) => reproduction === 'hermaphrodite',
  },
  {
    name: 'Two sexes',
    text: 'A ready female lays if a male is within reach, and otherwise waits.',
    holdsFor: ({ reproduction }) => reproduction === 'two_sexes',
  },
  {
    name: 'Haplodiploidy',
    text: 'Sons have no father, and a female with no male in reach has only sons.',
    holdsFor: ({ reproduction }) => reproduction === 'haplodiploid',
  },
  {
    name: 'Clones',
    text: 'Eggs copy their mother’s genome.',
    holdsFor: ({ reproduction }) => reproduction === 'clonal',
  },
  {
    name: 'Mutation',
    text: 'Each inherited allele may be drawn afresh from its locus’s alleles (a house of cards).',
    holdsFor: ({ mutationRate, heredity }) => mutationRate > 0 && heredity,
  },
  {
    name: 'No heredity',
    text: 'Each egg’s genome is drawn as a founder’s, so that animals vary but do not evolve.',
    holdsFor: ({ heredity }) => !heredity,
  },
  {
    name: 'Lifespan',
    text: 'Age advances faster in the warm, and an animal dies on reaching its lifespan.',
    holdsFor: ({ lifespan }) => lifespan < Infinity,
  },
  {
    name: 'Refuge',
    text: 'Each cell hides a set number of a species from hunters, which gives a type III response.',
    holdsFor: ({ refuge }) => refuge > 0,
  },
  {
    name: 'Crowding',
    text: 'The risk of death rises with the mass of an animal’s own species in its cell.',
    holdsFor: ({ crowding }) => crowding > 0,
  },
  {
    name: 'Dispersal',
    text: 'On a share of its days an animal roams in a straight line, whatever the food.',
    holdsFor: ({ dispersal }) => dispersal > 0,
  },
  {
    name: 'Dormancy',
    text: 'Below its cold limit an animal neither forages nor ages, and eggs do not develop.',
    holdsFor: ({ coldLimit }) => coldLimit > -Infinity,
  },
  {
    name: 'Heat',
    text: 'Performance stops rising at an optimum temperature. Where there is a heat limit, it falls to 0 there (Deutsch et al. 2008), and that heat kills.',
    holdsFor: ({ heatOptimum }) => heatOptimum < Infinity,
  },
  {
    name: 'Drying',
    text: 'Below a set moisture, the risk of death rises as the soil dries.',
    holdsFor: ({ desiccation }) => desiccation > 0,
  },
];

/** Of a run's study, or of an experiment's treatments. */
export function rulesInUse(studies: Study[]): { name: string; text: string; species: string }[] {
  const all = studies.flatMap(({ species, constants }) =>
    species.map((one) => ({ ...one, ...biologyOf(one, constants) })),
  );
  const namesOf = (some: Species[]): string[] => [...new Set(some.map(({ name }) => name))];
  return RULES.flatMap(({ name, text, holdsFor }) => {
    if (!holdsFor) return { name, text, species: 'all' };
    const [some, always] = [namesOf(all.filter(holdsFor)), all.every(holdsFor)];
    const varies = all.some((one) => some.includes(one.name) && !holdsFor(one));
    if (some.length === 0) return [];
    return { name, text, species: always ? 'all' : listed(some) + (varies ? ', in some treatments' : '') };
  });
}
