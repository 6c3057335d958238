// The responses that say how a species has evolved.
import { ALL_TRAIT_KEYS, TRAITS } from '../../params/index.ts';
import { commonGarden, GARDEN_FIGURES, GARDEN_KEYS } from '../life/garden.ts';
import { mean } from '../statistics/summaries.ts';
import { NOT_NEGATIVE, type Scale } from './intervals.ts';
import { chosenSpecies, type ResponseDefinition, speciesName } from './response-definition.ts';

const UNBOUNDED: Scale = { min: -Infinity, max: Infinity };

export const GARDEN_RESPONSES = GARDEN_KEYS.map((key): ResponseDefinition => {
  const { label, unit, help } = GARDEN_FIGURES[key];
  return {
    id: `garden ${key}`,
    group: 'Evolution, in a common garden',
    name: `Evolved ${label.toLowerCase()}`,
    unit,
    definition: `${help} It is for an animal with the mean traits of the last day, reared at the same temperature for every treatment. Only runs in which the species survives count.`,
    isCommon: key === 'adultMass',
    asks: ['one species', 'celsius'],
    title: (setting) => `${label} of ${speciesName(setting)}, reared at ${setting.celsius} °C`,
    scale: () =>
      key === 'heatLimit' ? UNBOUNDED : { ...NOT_NEGATIVE, isCount: key === 'daysToFirstEggs' || key === 'eggsInLife' },
    hidesZero: true,
    read(run, setting) {
      const means = chosenSpecies(run, setting)[0]?.meanTraits;
      if (!means) return null;
      const { species, constants } = run.study();
      return commonGarden(species[setting.species!], means, { constants, celsius: setting.celsius })[key];
    },
  };
});

export const TRAIT_RESPONSES = ALL_TRAIT_KEYS.map((trait, place): ResponseDefinition => {
  const { label } = TRAITS[trait];
  const name = `Change in ${label[0].toLowerCase()}${label.slice(1)}`;
  return {
    id: trait,
    group: 'Inherited traits',
    name,
    unit: 'SDs',
    definition:
      'How far the mean has moved since the species’ first day, in SDs of its founders. Only species that survive, and whose founders varied, count.',
    asks: ['species'],
    title: (setting) => `${name}, ${speciesName(setting, 'mean of species')}`,
    scale: () => UNBOUNDED,
    isOffered: ({ traits }) => traits.includes(trait),
    read: (run, setting) => mean(chosenSpecies(run, setting).flatMap(({ traitChanges }) => traitChanges[place] ?? [])),
  };
});
