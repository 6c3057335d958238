// What the user has chosen to plot, and the measure that it comes to.
import { METRICS } from '../../../analysis/metric-definitions.ts';
import { TRAIT_KEYS, type TraitKey, TRAITS } from '../../../params/index.ts';
import type { Measure } from '../../../workbench/api/types.ts';

/** In place of an index: every species, every level of a factor, or no factor. */
export const ANY = -1;

export interface PlotChoices {
  /** The id of one of MEASURES. */
  measure: string;
  species: number;
  window: 'whole' | 'end';
  /** Factors by index. Undefined takes the first that is free. */
  across: number;
  split?: number;
  curvesBy: number;
  /** The class that each other factor is held at, where it is not pooled. */
  held: Record<number, number>;
  log: boolean;
}

export const defaultPlot = (): PlotChoices => ({
  measure: 'all',
  species: ANY,
  window: 'whole',
  across: 0,
  curvesBy: 0,
  held: {},
  log: false,
});

export interface MeasureChoice {
  id: string;
  group: string;
  label: string;
  definition: string;
  kind: Measure['kind'];
}

const alive = (id: string, label: string, who: string): MeasureChoice => ({
  id,
  group: 'Persistence',
  label,
  definition: `The ${who} with an egg or a living animal on the last day.`,
  kind: 'alive',
});

export const MEASURES: MeasureChoice[] = [
  alive('all', 'Species alive', 'animal species'),
  alive('hunter', 'Hunter species alive', 'hunting species'),
  alive('grazer', 'Grazer species alive', 'species that do not hunt'),
  {
    id: 'survival',
    group: 'Persistence',
    label: 'Survival of one species',
    definition: 'The share of runs in which it is alive on the last day.',
    kind: 'survival',
  },
  {
    id: 'population',
    group: 'Persistence',
    label: 'Final population',
    definition: 'Eggs and living animals on the last day.',
    kind: 'population',
  },
  ...METRICS.map(({ key, label, definition }): MeasureChoice => ({
    id: key,
    group: 'Food web',
    label,
    definition,
    kind: 'metric',
  })),
  ...TRAIT_KEYS.map((key): MeasureChoice => ({
    id: key,
    group: 'Trait change',
    label: `Change in ${TRAITS[key].label[0].toLowerCase()}${TRAITS[key].label.slice(1)}`,
    definition:
      'How far the mean has moved since the species’ first day, in SDs of its founders. Only species that survive, and whose founders varied, count.',
    kind: 'trait',
  })),
];

export const measureChoiceOf = ({ measure }: PlotChoices): MeasureChoice =>
  MEASURES.find(({ id }) => id === measure) ?? MEASURES[0];

/** With the words for its axis. */
export function measureOf(plot: PlotChoices, names: readonly string[]): { measure: Measure; label: string } {
  const { id, kind, label } = measureChoiceOf(plot);
  const species = plot.species === ANY ? undefined : plot.species;
  switch (kind) {
    case 'alive':
      return { measure: { kind, among: id as 'all' | 'hunter' | 'grazer' }, label };
    case 'survival':
      return { measure: { kind, species: species ?? 0 }, label: `Survival of ${names[species ?? 0]}` };
    case 'population':
      return { measure: { kind, species }, label: `${label} of ${names[plot.species] ?? 'all species'}` };
    case 'metric':
      return {
        measure: { kind, key: id, window: plot.window },
        label: `${label}, ${plot.window === 'end' ? 'last tenth of the run' : 'whole run'}`,
      };
    case 'trait':
      return {
        measure: { kind, trait: id as TraitKey, species },
        label: `${label}, ${names[plot.species] ?? 'mean of species'} (SDs)`,
      };
  }
}
