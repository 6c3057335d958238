// Every response of an experiment. A new response is one more entry of RESPONSES.
import { min } from 'd3-array';
import { sum } from '../statistics/summaries.ts';
import { METRICS } from '../webs/metric-definitions.ts';
import { ADULT_MASS, AMOUNT, KILL_RATE, VARIATION } from './daily-responses.ts';
import { type ExperimentOutline, treatmentOf } from './design.ts';
import { GARDEN_RESPONSES, TRAIT_RESPONSES } from './evolution-responses.ts';
import type { RunOutcome } from './finished-run.ts';
import { NOT_NEGATIVE, type Scale } from './intervals.ts';
import { eventCourse, RECOVERY } from './recovery.ts';
import { chosenSpecies, type ResponseDefinition, speciesName } from './response-definition.ts';

type Role = 'all' | 'hunter' | 'grazer';

const speciesInRole = ({ hunts }: ExperimentOutline, role: Role): number[] =>
  [...hunts.keys()].filter((species) => role === 'all' || hunts[species] === (role === 'hunter'));

export const countAlive = (outline: ExperimentOutline, { species }: RunOutcome, role: Role): number =>
  speciesInRole(outline, role).filter((index) => species[index].population > 0).length;

const alive = (role: Role, name: string, who: string): ResponseDefinition => ({
  id: role,
  group: 'Persistence',
  name,
  definition: `The ${who} with an egg or a living animal on the last day.`,
  isCommon: role === 'all',
  asks: [],
  scale: ({ outline }) => ({ min: 0, max: speciesInRole(outline, role).length, isCount: true }),
  read: ({ outcome }, { outline }) => countAlive(outline, outcome, role),
});

const afterEvent = (
  name: string,
): Pick<ResponseDefinition, 'group' | 'name' | 'asks' | 'title' | 'needs' | 'isCommon'> => ({
  group: 'After an event',
  name,
  isCommon: true,
  asks: ['species', 'event'],
  title: (setting) => `${name} of ${speciesName(setting)} after ${setting.event?.name ?? 'an event'}`,
  needs: ({ events }) => (events.length > 0 ? undefined : 'an event that is off and on'),
});

const crossings = (role: Role): ResponseDefinition => ({
  id: `${role} crossings`,
  group: 'Islands',
  name: role === 'all' ? 'Crossings by all animals' : `Crossings by ${role}s`,
  definition: 'How often an animal ended a day on another island than the one that it was last on.',
  asks: [],
  scale: () => ({ ...NOT_NEGATIVE, isCount: true }),
  read: ({ outcome: { species } }, { outline }) =>
    species.every(({ crossings }) => crossings === null)
      ? null
      : sum(speciesInRole(outline, role).map((index) => species[index].crossings ?? 0)),
});

function scaleOfMetric(key: string, { species, fungi, foods = [] }: ExperimentOutline): Scale {
  const nodes = species.length + fungi.length + foods.length;
  if (/connectance/i.test(key)) return { min: 0, max: 1 };
  if (key === 'links') return { min: 0, max: nodes * species.length, isCount: true };
  if (['nodes', 'basal', 'intermediate', 'top', 'isolated', 'omnivores'].includes(key))
    return { min: 0, max: nodes, isCount: true };
  if (['generality', 'vulnerability', 'linkDensity'].includes(key)) return { min: 0, max: nodes };
  return { min: key.endsWith('Level') ? 1 : 0, max: Infinity };
}

const webMetric = ({ key, label, definition }: (typeof METRICS)[number]): ResponseDefinition => ({
  id: key,
  group: 'Food web',
  name: label,
  definition,
  isCommon: key === 'connectance',
  asks: ['window'],
  hidesZero: true,
  title: ({ window }) => `${label}, ${window === 'end' ? 'last tenth of the run' : 'whole run'}`,
  scale: ({ outline }) => scaleOfMetric(key, outline),
  read: ({ outcome }, { window }) => outcome.metrics[window][key] ?? null,
});

export const RESPONSES: ResponseDefinition[] = [
  AMOUNT,
  ADULT_MASS,
  KILL_RATE,
  VARIATION,
  alive('all', 'Species alive', 'animal species'),
  alive('hunter', 'Hunter species alive', 'hunting species'),
  alive('grazer', 'Grazer species alive', 'species that do not hunt'),
  {
    id: 'survival',
    group: 'Persistence',
    name: 'Survival of one species',
    isCommon: true,
    definition: 'The share of runs in which the species is alive on the last day.',
    asks: ['one species'],
    title: (setting) => `Survival of ${speciesName(setting)}`,
    scale: () => ({ min: 0, max: 1, isShare: true }),
    read: (run, setting) => chosenSpecies(run, setting).filter(({ population }) => population > 0).length,
  },
  {
    id: 'extinction',
    group: 'Persistence',
    name: 'Day of extinction',
    definition:
      'The day of the species’ last loss. A survivor counts with the last day, so a mean is the days lasted within the run.',
    asks: ['one species'],
    title: (setting) => `Day of extinction of ${speciesName(setting)}`,
    scale: ({ outline }) => ({ min: 0, max: outline.lastDay }),
    censoredAs: 'Survived',
    read(run, setting) {
      const day = chosenSpecies(run, setting)[0]?.extinctionDay;
      return day === null ? { atLeast: run.lastDay } : day || null;
    },
  },
  {
    id: 'population',
    group: 'Persistence',
    name: 'Final population, including eggs',
    definition: 'Eggs and living animals on the last day.',
    asks: ['species'],
    title: (setting) => `Final population of ${speciesName(setting)}, including eggs`,
    scale: () => NOT_NEGATIVE,
    read: (run, setting) => sum(chosenSpecies(run, setting).map(({ population }) => population)),
  },
  {
    ...afterEvent('Deepest fall'),
    id: 'fall',
    unit: '%',
    definition:
      'The most that the population, with its eggs, was below that of the same treatment without the event, from the event’s first day until its first lasting recovery.',
    scale: () => ({ min: 0, max: 100 }),
    read: (run, setting, runs) => eventCourse(run, setting, runs)?.fall ?? null,
  },
  {
    ...afterEvent('Days to recover'),
    id: 'recovery',
    definition: `The days from the event’s last day until the population is at ${100 * RECOVERY.share}% of the same treatment without the event, and stays there for ${RECOVERY.days} days. A run that does not recover counts with the days to its end.`,
    scale: ({ outline, event }) => ({
      min: 0,
      max: Math.max(0, outline.lastDay - (min(event?.days ?? [], ({ to }) => to) ?? 0)),
    }),
    censoredAs: 'Not recovered',
    read(run, setting, runs) {
      const treatment = treatmentOf(setting.outline, run.run);
      if (setting.event?.controls[treatment] === treatment && !setting.event.measuresControls) return undefined;
      const course = eventCourse(run, setting, runs);
      if (!course) return null;
      return course.hasRecovered ? course.days : { atLeast: course.days };
    },
  },
  ...GARDEN_RESPONSES,
  crossings('all'),
  crossings('hunter'),
  crossings('grazer'),
  ...METRICS.map(webMetric),
  ...TRAIT_RESPONSES,
];
