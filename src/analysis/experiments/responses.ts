// What the user has chosen to plot, and the measure that it comes to.
import { RECOVERED, type Scale } from './intervals.ts';
import { METRICS } from '../webs/metric-definitions.ts';
import { TRAIT_KEYS, TRAITS } from '../../params/index.ts';
import type { ExperimentOutline } from './design.ts';
import type { Measure } from './measurements.ts';

interface DayWindow {
  from: number;
  to: number;
}

/** In place of an index: every species, every level of a factor, or no factor. */
export const ANY = -1;

export interface PlotChoices {
  /** The id of one of MEASURES. */
  measure: string;
  species: number;
  window: 'whole' | 'end';
  /** For a response over some days. Undefined is the second half of the run. */
  days?: DayWindow;
  /** Among the events of the treatments. */
  event: number;
  /** Factors by index. Undefined takes the first that is free. */
  across: number;
  split?: number;
  curvesBy: number;
  /** The class of `across` that the others are held against. Undefined is the first in the design. */
  control?: number;
  /** The class that each other factor is held at, where it is not pooled. */
  held: Record<number, number>;
  log: boolean;
}

export const defaultPlot = (): PlotChoices => ({
  measure: 'all',
  species: ANY,
  window: 'whole',
  event: 0,
  across: 0,
  curvesBy: 0,
  held: {},
  log: false,
});

/** The choices, with all their defaults filled in. */
export interface Setting {
  outline: ExperimentOutline;
  species?: number;
  window: PlotChoices['window'];
  days: DayWindow;
  event: DayWindow;
  control: { factor: number; control: number };
}

export interface Response {
  measure: Measure;
  /** For its axis. */
  label: string;
  scale: Scale;
  /** What a run is called whose value is only a lower bound. */
  censoredAs?: string;
}

export interface MeasureChoice {
  id: string;
  group: string;
  label: string;
  definition: string;
  /** The further choices that it needs. */
  asks: ('species' | 'one species' | 'window' | 'days' | 'event')[];
  responseOf(setting: Setting): Response;
}

const POSITIVE: Scale = { min: 0, max: Infinity };
const nameIn = ({ outline, species }: Setting, all = 'all species'): string => outline.species[species ?? ANY] ?? all;

const alive = (among: 'all' | 'hunter' | 'grazer', label: string, who: string): MeasureChoice => ({
  id: among,
  group: 'Persistence',
  label,
  definition: `The ${who} with an egg or a living animal on the last day.`,
  asks: [],
  responseOf: ({ outline }) => ({
    measure: { kind: 'alive', among },
    label,
    scale: { min: 0, max: outline.hunts.filter((hunts) => among !== (hunts ? 'grazer' : 'hunter')).length },
  }),
});

const overDays = (of: 'abundance' | 'biomass', variation: boolean): MeasureChoice => {
  const label = variation ? `Variation of ${of}` : `Mean ${of}`;
  const what = of === 'biomass' ? 'mg of eggs and living animals' : 'number of eggs and living animals';
  return {
    id: label,
    group: 'Over some days',
    label,
    definition: variation
      ? `The coefficient of variation, SD over mean, of the daily ${what}.`
      : `The mean daily ${what}.`,
    asks: ['species', 'days'],
    responseOf: (setting) => ({
      measure: { kind: 'window', of, variation, ...setting.days, species: setting.species },
      label: `${label} of ${nameIn(setting)}, days ${setting.days.from} to ${setting.days.to}${variation ? ' (CV)' : of === 'biomass' ? ' (mg)' : ''}`,
      scale: POSITIVE,
    }),
  };
};

const afterEvent = (of: 'fall' | 'days', label: string, definition: string): MeasureChoice => ({
  id: of,
  group: 'After an event',
  label,
  definition: `${definition} A run of the control is held against the control’s other runs, which shows what chance alone gives.`,
  asks: ['species', 'event'],
  responseOf: (setting) => ({
    measure: { kind: 'setback', of, ...setting.event, ...setting.control, species: setting.species },
    label: `${label}, ${nameIn(setting)}${of === 'fall' ? ' (%)' : ''}`,
    scale: { min: 0, max: of === 'fall' ? 100 : Math.max(0, setting.outline.lastDay - setting.event.to) },
    censoredAs: of === 'days' ? 'Not recovered' : undefined,
  }),
});

const crossings = (among: 'hunter' | 'grazer'): MeasureChoice => ({
  id: `${among} crossings`,
  group: 'Islands',
  label: `Crossings by ${among}s`,
  definition: 'How often one ended a day on another island than the one that it was last on.',
  asks: [],
  responseOf: () => ({ measure: { kind: 'crossings', among }, label: `Crossings by ${among}s`, scale: POSITIVE }),
});

const NODE_COUNTS = [
  'nodes',
  'basal',
  'intermediate',
  'top',
  'isolated',
  'omnivores',
  'generality',
  'vulnerability',
  'linkDensity',
];

function scaleOfMetric(key: string, { species, fungi }: ExperimentOutline): Scale {
  const nodes = species.length + fungi.length;
  if (/connectance/i.test(key)) return { min: 0, max: 1 };
  if (key === 'links') return { min: 0, max: nodes * species.length };
  return { min: key.endsWith('Level') ? 1 : 0, max: NODE_COUNTS.includes(key) ? nodes : Infinity };
}

export const MEASURES: MeasureChoice[] = [
  alive('all', 'Species alive', 'animal species'),
  alive('hunter', 'Hunter species alive', 'hunting species'),
  alive('grazer', 'Grazer species alive', 'species that do not hunt'),
  {
    id: 'survival',
    group: 'Persistence',
    label: 'Survival of one species',
    definition: 'The share of runs in which it is alive on the last day.',
    asks: ['one species'],
    responseOf: (setting) => ({
      measure: { kind: 'survival', species: setting.species! },
      label: `Survival of ${nameIn(setting)}`,
      scale: { min: 0, max: 1, isShare: true },
    }),
  },
  {
    id: 'extinction',
    group: 'Persistence',
    label: 'Day of extinction',
    definition:
      'The day of its last loss. A survivor counts with the last day, so a mean is the days lasted within the run.',
    asks: ['one species'],
    responseOf: (setting) => ({
      measure: { kind: 'extinction', species: setting.species! },
      label: `Day of extinction of ${nameIn(setting)}`,
      scale: { min: 0, max: setting.outline.lastDay },
      censoredAs: 'Survived',
    }),
  },
  {
    id: 'population',
    group: 'Persistence',
    label: 'Final population',
    definition: 'Eggs and living animals on the last day.',
    asks: ['species'],
    responseOf: (setting) => ({
      measure: { kind: 'population', species: setting.species },
      label: `Final population of ${nameIn(setting)}`,
      scale: POSITIVE,
    }),
  },
  ...[false, true].flatMap((variation) => [overDays('abundance', variation), overDays('biomass', variation)]),
  afterEvent(
    'fall',
    'Deepest fall',
    'The most that the population was under the mean of the control, from the event’s first day on.',
  ),
  afterEvent(
    'days',
    'Days to recover',
    `From the event’s last day until, after its deepest fall, the population is at ${100 * RECOVERED}% of the control’s mean. One that never is counts with the days to the end.`,
  ),
  crossings('hunter'),
  crossings('grazer'),
  ...METRICS.map(({ key, label, definition }): MeasureChoice => ({
    id: key,
    group: 'Food web',
    label,
    definition,
    asks: ['window'],
    responseOf: ({ window, outline }) => ({
      measure: { kind: 'metric', key, window },
      label: `${label}, ${window === 'end' ? 'last tenth of the run' : 'whole run'}`,
      scale: scaleOfMetric(key, outline),
    }),
  })),
  ...TRAIT_KEYS.map((trait): MeasureChoice => {
    const label = `Change in ${TRAITS[trait].label[0].toLowerCase()}${TRAITS[trait].label.slice(1)}`;
    return {
      id: trait,
      group: 'Trait change',
      label,
      definition:
        'How far the mean has moved since the species’ first day, in SDs of its founders. Only species that survive, and whose founders varied, count.',
      asks: ['species'],
      responseOf: (setting) => ({
        measure: { kind: 'trait', trait, species: setting.species },
        label: `${label}, ${nameIn(setting, 'mean of species')} (SDs)`,
        scale: { min: -Infinity, max: Infinity },
      }),
    };
  }),
];

export const measureChoiceOf = ({ measure }: PlotChoices): MeasureChoice =>
  MEASURES.find(({ id }) => id === measure) ?? MEASURES[0];

export const daysOf = ({ days }: PlotChoices, { lastDay }: ExperimentOutline): DayWindow =>
  days ? { ...days } : { from: Math.floor(lastDay / 2) + 1, to: lastDay };

export function responseOf(
  plot: PlotChoices,
  outline: ExperimentOutline,
  rest: Pick<Setting, 'event' | 'control'>,
): Response {
  const choice = measureChoiceOf(plot);
  const species = plot.species !== ANY ? plot.species : choice.asks.includes('one species') ? 0 : undefined;
  return choice.responseOf({ outline, species, window: plot.window, days: daysOf(plot, outline), ...rest });
}
