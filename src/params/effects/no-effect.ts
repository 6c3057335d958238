// Which parameters cannot change the results of a study. Forms, warnings, comparisons and methods all ask here.
import { ANIMALS_PATH, EVENTS_PATH, type Path, startsWith } from '../document.ts';
import { fieldAt } from '../fields.ts';
import { hasSexes, type Soil, type SoilEvent, type Species, type Study, thermalShiftOf } from '../study.ts';

export interface NoEffect {
  /** Nothing reads an `unused` value. A `label` is only shown, and an `output` setting chooses what is written. */
  kind: 'unused' | 'label' | 'output';
  /** It follows the words "has no effect:". */
  reason: string;
}

const LABELS = new Map([
  ['A', 'it serves only to show lengths'],
  ['cellMillimetres', 'it serves only to show real sizes'],
  ['startDate', 'it only labels the days'],
  ['source', 'it only says where the weather came from'],
]);

/** Other species share its founders, or are placed where its food grows, even while it is absent. */
const KEYS_OF_ABSENT_SPECIES = ['name', 'founders', 'huntingMode', 'edibleAnimalSpecies', 'edibleFungusSpecies'];

const hunts = ({ huntingMode }: Species): boolean => huntingMode !== 'does_not_hunt';

/** Whether the species at this index has founders, or arrives by the last day. */
export const isEverPresent = ({ species, events = [], simulation }: Study, index: number): boolean =>
  species[index].founders !== 0 ||
  events.some(
    (one) => one.type === 'introduce' && one.species === index && one.count > 0 && one.day <= simulation.days,
  );

export function changesNothing(event: SoilEvent): boolean {
  switch (event.type) {
    case 'heat':
      return event.degrees === 0;
    case 'drought':
      return event.wetness === 1;
    case 'remove':
      return event.share === 0;
    case 'introduce':
      return event.count === 0;
    case 'feed':
      return event.mg === 0;
  }
}

function isEvenlyMoist({ soil, climate, events = [] }: Study): boolean {
  if (climate?.wetness || events.some(({ type }) => type === 'drought')) return false;
  const levels = new Set(soil.moisture.map((patch) => ('value' in patch ? patch.value : NaN)));
  return levels.size === 1 && !levels.has(NaN);
}

function unusedInChemostat({ interval, threshold, increase }: Soil['chemostat'], key: string): string | undefined {
  if (key === 'increaseForChemostatEffect')
    return interval === 0 && threshold === 0 ? 'with a threshold of 0, the chemostat never acts' : undefined;
  if (increase === 0) return 'a renewal of size 0 turns the chemostat off';
  if (key === 'thresholdForChemostatEffect' && interval > 0)
    return 'the chemostat acts at regular intervals, not when the fungus runs low';
}

function unusedInSpecies(study: Study, index: number, key: string, group: string): string | undefined {
  const species = study.species[index];
  if (key === 'ecosystemSize') {
    if (study.species.every((one) => one.founders !== undefined)) return 'every species has its own number of founders';
    return index > 0 ? 'only that of the first species counts' : undefined;
  }
  if ((group.startsWith('Hunting') || key === 'edibleAnimalSpecies') && !hunts(species)) return 'only a hunter uses it';
  if (!isEverPresent(study, index) && !KEYS_OF_ABSENT_SPECIES.includes(key)) return 'the species is never present';
  if (key === 'femaleShare' && !hasSexes(species)) return 'only a species with sexes uses it';
  if (key === 'dryBelow' && !species.desiccation && !species.dryAvoidance)
    return 'the species neither dies in dry soil nor avoids it';
  if (key === 'eggDryBelow' && !species.eggDesiccation) return 'no egg dies of drying out';
  if (key === 'thermal_shift' && !thermalShiftOf(species)) return 'the species does not have this trait';
  if (key === 'mutationRate' && species.heredity === false) return 'eggs inherit nothing';
  if (['refuge', 'maxEncountersT'].includes(key) && !study.species.some(({ prey }) => prey.includes(index)))
    return 'no species hunts it';
}

function unusedInEvent(study: Study, event: SoilEvent, key: string): string | undefined {
  if (key !== 'day' && event.day > study.simulation.days) return 'the event begins after the last day';
  if (key === 'everyDays' && event.untilDay === event.day) return 'the event acts only once';
  if (key === 'femaleShare' && 'species' in event && !hasSexes(study.species[event.species]))
    return 'only a species with sexes uses it';
}

function unusedInWorld(study: Study, key: string, group: string): string | undefined {
  const { soil, climate, species } = study;
  if (['Chemostat', 'Capacity'].includes(group) && study.fungi.length === 0) return 'there is no fungus';
  if (group === 'Chemostat') return unusedInChemostat(soil.chemostat, key);
  if (key === 'minK' && isEvenlyMoist(study)) return 'every moist cell is as wet as the wettest';
  if (key === 'temperature' && climate?.temperatures) return 'the daily temperatures take its place';
  if (key === 'warmestDay' && !climate?.seasonalAmplitude) return 'there are no seasons';
  if (['Hunting', 'Stress'].includes(group) && species.every(({ prey }) => prey.length === 0))
    return 'no species hunts';
  if (key === 'mateRadius' && species.every(({ reproduction }) => reproduction === 'clonal'))
    return 'no species needs a mate';
  if (key === 'voracityCoefficient' && species.every((one) => one.voracityCoefficient !== undefined))
    return 'every species has its own appetite';
}

function unusedBecause(study: Study, path: Path, key: string, group: string): string | undefined {
  if (startsWith(path, ANIMALS_PATH)) {
    const index = Number(path[ANIMALS_PATH.length]);
    return study.species[index] && unusedInSpecies(study, index, key, group);
  }
  if (!startsWith(path, EVENTS_PATH)) return unusedInWorld(study, key, group);
  const event = study.events?.[Number(path[EVENTS_PATH.length])];
  return event && unusedInEvent(study, event, key);
}

/**
 * Why the results stay the same whatever value is given at this path, if they do. Without a study, as while a
 * document has errors, only what holds for every study is known.
 */
export function noEffectOf(study: Study | undefined, path: Path): NoEffect | undefined {
  const key = String(path.at(-1));
  const { inert = false, group = '' } = fieldAt(path) ?? {};
  if (inert) return { kind: 'unused', reason: 'the model does not use it' };
  if (group === 'Outputs' || group === 'File names')
    return { kind: 'output', reason: 'it only sets which files are written' };
  const reason = study && unusedBecause(study, path, key, group);
  if (reason) return { kind: 'unused', reason };
  const label = LABELS.get(key);
  return label === undefined ? undefined : { kind: 'label', reason: label };
}
