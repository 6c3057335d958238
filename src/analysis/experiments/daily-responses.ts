// The responses that come from a run's daily records, on its last day or over some days.
import { range } from 'd3-array';
import { toPerSquareMetre } from '../../params/real-size.ts';
import { countingLabel } from '../census.ts';
import { mean, sampleSd, sum } from '../statistics/summaries.ts';
import { type DailyQuantity, type FinishedRun, isStage } from './finished-run.ts';
import { NOT_NEGATIVE } from './intervals.ts';
import {
  chosenSpecies,
  type Reading,
  type ResponseDefinition,
  type Setting,
  speciesName,
} from './response-definition.ts';

const GROUP = 'Numbers and feeding';

/** Those of the chosen days that the design gives this run. */
const daysOf = ({ lastDay }: FinishedRun, { period, days }: Setting): number[] =>
  period === 'last day' ? [lastDay] : range(days.from, Math.min(days.to, lastDay) + 1);

const periodInWords = ({ period, days }: Setting): string =>
  period === 'last day' ? 'last day' : `days ${days.from} to ${days.to}`;

function valuesOf(run: FinishedRun, setting: Setting, of: DailyQuantity): number[] {
  // summary.csv has these, and must not need to open every run.
  if (setting.period === 'last day' && isStage(of))
    return [sum(chosenSpecies(run, setting).map(({ stages }) => stages[of] ?? NaN))];
  const byDay = run.daily(of, setting.species);
  return daysOf(run, setting).map((day) => byDay[day]);
}

const ratio = (part: number | null, whole: number | null): Reading =>
  Number.isNaN(whole) ? 'unrecorded' : part === null || !whole ? null : part / whole;

export const AMOUNT: ResponseDefinition = {
  id: 'amount',
  group: GROUP,
  name: 'Numbers or biomass',
  definition: 'The value on the last day, or the mean of the daily values. A species that has died out counts as 0.',
  isCommon: true,
  asks: ['species', 'counting', 'period'],
  title: (setting) =>
    `${countingLabel(setting.counting)}: ${speciesName(setting)}, ${setting.period === 'days' ? 'mean of ' : ''}${periodInWords(setting)}`,
  scale: () => NOT_NEGATIVE,
  read(run, setting) {
    const { measure, perSquareMetre } = setting.counting;
    const amount = mean(valuesOf(run, setting, measure));
    if (Number.isNaN(amount)) return 'unrecorded';
    if (amount === null || !perSquareMetre) return amount;
    const real = run.realSize();
    return real ? toPerSquareMetre(amount, real) : null;
  },
};

export const VARIATION: ResponseDefinition = {
  id: 'variation',
  group: GROUP,
  name: 'Variation over time',
  unit: 'CV',
  definition: 'The coefficient of variation of the daily values, which is their SD divided by their mean.',
  asks: ['species', 'counting', 'days'],
  title: (setting) =>
    `Variation of ${countingLabel(setting.counting).toLowerCase()}: ${speciesName(setting)}, ${periodInWords(setting)}`,
  scale: () => NOT_NEGATIVE,
  read(run, setting) {
    const values = valuesOf(run, setting, setting.counting.measure);
    return ratio(sampleSd(values), mean(values));
  },
};

export const ADULT_MASS: ResponseDefinition = {
  id: 'adult mass',
  group: GROUP,
  name: 'Mass of the adults in the soil',
  unit: 'mg',
  definition:
    'The mean mass of the living adults, which depends on their food as well as on their genes. Only runs with adults count.',
  isCommon: true,
  asks: ['one species', 'period'],
  title: (setting) => `Mass of the adults of ${speciesName(setting)}, ${periodInWords(setting)}`,
  scale: () => NOT_NEGATIVE,
  hidesZero: true,
  read: (run, setting) => ratio(sum(valuesOf(run, setting, 'adultBiomass')), sum(valuesOf(run, setting, 'adults'))),
};

export const KILL_RATE: ResponseDefinition = {
  id: 'kill rate',
  group: GROUP,
  name: 'Kills per predator and day',
  definition:
    'The kills on these days, divided by the living predators of each day added up. A day counts with its first or its last number of predators, whichever is greater. With the founders of the prey as a factor, this draws a functional response.',
  isCommon: true,
  asks: ['hunter and prey', 'period'],
  coversWholeRun: true,
  showsShape: true,
  title: (setting) =>
    `Kills of ${setting.outline.species[setting.prey ?? -1] ?? 'all prey'} per ${speciesName(setting)} and day, ${periodInWords(setting)}`,
  scale: () => NOT_NEGATIVE,
  isOffered: ({ hunts }) => hunts.includes(true),
  read(run, setting) {
    const [living, kills] = [run.daily('living', setting.species), run.dailyKills(setting.species!, setting.prey)];
    const days = daysOf(run, setting).filter((day) => day > 0);
    // A predator can kill on the day on which it wakes or hatches, and on the day on which it dies.
    const predatorDays = sum(days.map((day) => Math.max(living[day - 1], living[day])));
    return ratio(sum(days.map((day) => kills[day])), predatorDays);
  },
};
