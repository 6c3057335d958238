// Every response of an experiment. A new response is one more entry of RESPONSES.
import { min } from 'd3-array';
import { ALL_TRAIT_KEYS, type TraitKey, TRAITS } from '../../params/index.ts';
import { mean, sampleSd, sum } from '../statistics/summaries.ts';
import { METRICS } from '../webs/metric-definitions.ts';
import { type DayWindow, type ExperimentOutline, treatmentOf } from './design.ts';
import type { DailyQuantity, FinishedRun, FinishedRuns, RunOutcome } from './finished-run.ts';
import { NOT_NEGATIVE, type Scale } from './intervals.ts';
import { eventCourse, type EventSetting, RECOVERY } from './recovery.ts';

/** The user's choices, with their defaults filled in. Without a species, all species count. */
export interface Setting extends EventSetting {
  window: 'whole' | 'end';
  days: DayWindow;
}

/** Null for a run that gave no value, and undefined for a run to which the response does not apply. */
export type Reading = number | { atLeast: number } | null | undefined;

export interface ResponseDefinition {
  id: string;
  group: string;
  name: string;
  unit?: string;
  definition: string;
  /** The further choices that it needs. */
  asks: ('species' | 'one species' | 'window' | 'days' | 'event')[];
  /** Its name with those choices. */
  title?(setting: Setting): string;
  scale(setting: Setting): Scale;
  /** What a run is called whose value is only a lower bound. */
  censoredAs?: string;
  /** Its values lie far from 0, so its axis need not start there. */
  hidesZero?: boolean;
  isOffered?(outline: ExperimentOutline): boolean;
  /** What the experiment lacks for it, where the user could change that. */
  needs?(outline: ExperimentOutline): string | undefined;
  read(run: FinishedRun, setting: Setting, runs: FinishedRuns): Reading;
}

type Role = 'all' | 'hunter' | 'grazer';

const speciesName = ({ outline, species = -1 }: Setting, all = 'all species'): string =>
  outline.species[species] ?? all;

const chosenSpecies = ({ outcome }: FinishedRun, { species }: Setting): RunOutcome['species'] =>
  species === undefined ? outcome.species : outcome.species.slice(species, species + 1);

const speciesInRole = ({ hunts }: ExperimentOutline, role: Role): number[] =>
  [...hunts.keys()].filter((species) => role === 'all' || hunts[species] === (role === 'hunter'));

export const countAlive = (outline: ExperimentOutline, { species }: RunOutcome, role: Role): number =>
  speciesInRole(outline, role).filter((index) => species[index].population > 0).length;

const alive = (role: Role, name: string, who: string): ResponseDefinition => ({
  id: role,
  group: 'Persistence',
  name,
  definition: `The ${who} with an egg or a living animal on the last day.`,
  asks: [],
  scale: ({ outline }) => ({ min: 0, max: speciesInRole(outline, role).length, isCount: true }),
  read: ({ outcome }, { outline }) => countAlive(outline, outcome, role),
});

function overDays(statistic: 'mean' | 'variation', of: DailyQuantity): ResponseDefinition {
  const name = statistic === 'mean' ? `Mean ${of}` : `Variation of ${of}`;
  const what = of === 'biomass' ? 'mg of eggs and living animals' : 'number of eggs and living animals';
  return {
    id: `${statistic} ${of}`,
    group: 'Over some days',
    name,
    unit: statistic === 'variation' ? 'CV' : of === 'biomass' ? 'mg' : undefined,
    definition:
      statistic === 'mean'
        ? `The mean daily ${what}.`
        : `The coefficient of variation, SD over mean, of the daily ${what}.`,
    asks: ['species', 'days'],
    title: (setting) => `${name} of ${speciesName(setting)}, days ${setting.days.from} to ${setting.days.to}`,
    scale: () => NOT_NEGATIVE,
    read({ daily }, { species, days }) {
      const values = Array.from(daily(of, species).subarray(days.from, days.to + 1));
      const [centre, sd] = [mean(values), sampleSd(values)];
      if (statistic === 'mean') return centre;
      return centre && sd !== null ? sd / centre : null;
    },
  };
}

const afterEvent = (name: string): Pick<ResponseDefinition, 'group' | 'name' | 'asks' | 'title' | 'needs'> => ({
  group: 'After an event',
  name,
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
  asks: ['window'],
  hidesZero: true,
  title: ({ window }) => `${label}, ${window === 'end' ? 'last tenth of the run' : 'whole run'}`,
  scale: ({ outline }) => scaleOfMetric(key, outline),
  read: ({ outcome }, { window }) => outcome.metrics[window][key] ?? null,
});

function traitChange(trait: TraitKey, place: number): ResponseDefinition {
  const { label } = TRAITS[trait];
  const name = `Change in ${label[0].toLowerCase()}${label.slice(1)}`;
  return {
    id: trait,
    group: 'Trait change',
    name,
    unit: 'SDs',
    definition:
      'How far the mean has moved since the species’ first day, in SDs of its founders. Only species that survive, and whose founders varied, count.',
    asks: ['species'],
    title: (setting) => `${name}, ${speciesName(setting, 'mean of species')}`,
    scale: () => ({ min: -Infinity, max: Infinity }),
    isOffered: ({ traits }) => traits.includes(trait),
    read: (run, setting) => mean(chosenSpecies(run, setting).flatMap(({ traitChanges }) => traitChanges[place] ?? [])),
  };
}

export const RESPONSES: ResponseDefinition[] = [
  alive('all', 'Species alive', 'animal species'),
  alive('hunter', 'Hunter species alive', 'hunting species'),
  alive('grazer', 'Grazer species alive', 'species that do not hunt'),
  {
    id: 'survival',
    group: 'Persistence',
    name: 'Survival of one species',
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
    name: 'Final population',
    definition: 'Eggs and living animals on the last day.',
    asks: ['species'],
    title: (setting) => `Final population of ${speciesName(setting)}`,
    scale: () => NOT_NEGATIVE,
    read: (run, setting) => sum(chosenSpecies(run, setting).map(({ population }) => population)),
  },
  overDays('mean', 'abundance'),
  overDays('mean', 'biomass'),
  overDays('variation', 'abundance'),
  overDays('variation', 'biomass'),
  {
    ...afterEvent('Deepest fall'),
    id: 'fall',
    unit: '%',
    definition:
      'The most that the population was under that of the same treatment without the event, from the event’s first day until its first lasting recovery.',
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
      if (setting.event?.controls[treatment] === treatment) return undefined;
      const course = eventCourse(run, setting, runs);
      if (!course) return null;
      return course.hasRecovered ? course.days : { atLeast: course.days };
    },
  },
  crossings('all'),
  crossings('hunter'),
  crossings('grazer'),
  ...METRICS.map(webMetric),
  ...ALL_TRAIT_KEYS.map(traitChange),
];
