// Which parameters a run reads, where that depends on other parameters.
import { getAt, parseBoolean, parseNumber, type Section, textAt } from '../../params/index.ts';

/** Is given the section that holds the key, and the whole document. */
type Condition = (section: Section, document: Section) => boolean;

const isSet = (section: Section, key: string): boolean => Boolean(parseNumber(textAt(section, [key])));
const isRenewed: Condition = (soil) => isSet(soil, 'increaseForChemostatEffect');
const hunts: Condition = (species) => species.huntingMode !== 'does_not_hunt';

function hasItems(document: Section, path: string[]): boolean {
  const list = getAt(document, path);
  return Array.isArray(list) && list.length > 0;
}

/** By key, or by the schema's group. */
const CONDITIONS = new Map<string | undefined, Condition>(
  Object.entries({
    temperature: (_, document) => !hasItems(document, ['world', 'climate', 'temperatures']),
    warmestDay: (climate) => isSet(climate, 'seasonalAmplitude'),
    timelapseForChemostatEffect: isRenewed,
    thresholdForChemostatEffect: (soil, document) =>
      isRenewed(soil, document) && !isSet(soil, 'timelapseForChemostatEffect'),
    saveIntermidiateVolumesPeriodicity: (simulation) =>
      parseBoolean(textAt(simulation, ['saveIntermidiateVolumes'])) === true,
    edibleAnimalSpecies: hunts,
    Hunting: hunts,
    'Hunting scales': hunts,
    femaleShare: (species) => species.reproduction === 'two_sexes' || species.reproduction === 'haplodiploid',
    dryBelow: (species) => isSet(species, 'desiccation'),
  } satisfies Record<string, Condition>),
);

/** Undefined for a parameter that depends on no other. */
export const conditionOf = (key: string, group?: string): Condition | undefined =>
  CONDITIONS.get(key) ?? CONDITIONS.get(group);
