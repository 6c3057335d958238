// The rules that were switched on in the studies that were run, and the species that they held for.
import { biologyOf, type Study } from '../params/index.ts';
import { speciesPresentIn } from './as-run.ts';
import { type Block, listed } from './blocks.ts';
import { ANIMAL_RULES, RESOURCE_RULES } from './rules.ts';

export function ruleTable(studies: Study[]): Block {
  const all = studies.flatMap((study) =>
    speciesPresentIn(study).map((one) => ({ ...one, ...biologyOf(one, study.constants) })),
  );
  const bySpecies = [...Map.groupBy(all, ({ name }) => name)];
  const ofAnimals = ANIMAL_RULES.flatMap(({ name, text, holdsFor }) => {
    const species = bySpecies
      .filter(([, forms]) => forms.some(holdsFor))
      .map(([name, forms]) => (forms.every(holdsFor) ? name : `${name} (in some treatments)`));
    return species.length > 0 ? [[name, all.every(holdsFor) ? 'all animals' : listed(species), text]] : [];
  });
  const ofResources = RESOURCE_RULES.filter(({ holdsIn }) => studies.some(holdsIn));
  return {
    header: ['Rule', 'Species', 'What it does'],
    rows: [...ofResources.map(({ name, text }) => [name, '', text]), ...ofAnimals],
  };
}
