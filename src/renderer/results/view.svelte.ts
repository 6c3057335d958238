// What the user has chosen to look at. It outlasts a visit to another screen, and a reload of the page.
import type { GardenKey } from '../../analysis/life/garden.ts';
import type { LinkMeasure } from '../../analysis/webs/web.ts';
import type { MetricKey } from '../../analysis/webs/metric-definitions.ts';
import type { Turnover } from '../../analysis/webs/turnover.ts';
import type { TraitKey } from '../../params/study.ts';
import type { DayWindow } from '../../workbench/api/types.ts';
import type { WebArrangement } from '../figures/webs/web-graph.ts';

export const TABS = [
  { id: 'monitor', label: 'Monitor' },
  { id: 'web', label: 'Food web' },
  { id: 'metrics', label: 'Metrics' },
  { id: 'evolution', label: 'Evolution' },
  { id: 'space', label: 'Space' },
  { id: 'compare', label: 'Compare' },
  { id: 'runs', label: 'All runs' },
] as const;

export type NodeMeasure = 'abundance' | 'biomass';

/** Choices that make sense for one run only. */
const FOR_A_NEW_RUN = {
  /** Null is the whole run, however far it has got. */
  window: null as DayWindow | null,
  /** Null is the latest day with maps and histograms. */
  frame: null as number | null,
  /** A node's number. */
  species: null as number | null,
  depth: null as number | null,
  /** Null is the run's mean temperature. */
  gardenCelsius: null as number | null,
  /** Null groups by role where a web is too large to read without. */
  grouping: null as 'none' | 'role' | 'named' | null,
  /** The groups that have been clicked open, by name. */
  openGroups: [] as string[],
  /** The key of a way of cutting the run into windows. */
  windows: '',
  /** The two windows of a difference web; null is the run's halves. */
  contrasted: null as DayWindow[] | null,
  /** Null is the control for a branch, and otherwise the first other run. */
  comparedId: null as string | null,
  /** Null is the populations beside a parent, and otherwise the webs. */
  compared: null as 'webs' | 'difference' | 'populations' | 'traits' | null,
};

const STORAGE_KEY = 'weaver.results';
const DEFAULTS = {
  ...FOR_A_NEW_RUN,
  /** The run that those choices were made for. */
  run: { id: '', createdAt: '' },
  tab: 'monitor' as (typeof TABS)[number]['id'],
  ofSpecies: 'deaths' as 'deaths' | 'sizes',
  log: true,
  fungusLog: false,
  linkMeasure: 'kills' as LinkMeasure,
  nodeMeasure: 'abundance' as NodeMeasure,
  arrangement: 'levels' as WebArrangement,
  /** The threshold slider's position, from 0 to 100. */
  strictness: 0,
  showUnused: true,
  mainLinksOnly: true,
  webMode: 'one' as 'one' | 'windows' | 'difference',
  /** The trait whose push colours the arrows. */
  pushed: null as TraitKey | null,
  evolutionMode: 'garden' as 'garden' | 'traits',
  gardenFigure: 'adultMass' as GardenKey,
  spaceMode: 'maps' as 'maps' | 'islands',
  metric: 'connectance' as MetricKey | keyof Turnover,
  trait: 'body_size' as TraitKey,
  sharedDaysOnly: true,
};

export const view = $state<typeof DEFAULTS>({
  ...DEFAULTS,
  ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'),
});

$effect.root(() => {
  $effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(view)));
});

/** Returns whether this is another run than the one last looked at. */
export function turnToRun(id: string, createdAt: string): boolean {
  if (view.run.id === id && view.run.createdAt === createdAt) return false;
  Object.assign(view, structuredClone(FOR_A_NEW_RUN), { run: { id, createdAt } });
  return true;
}

export const frameInView = (frames: readonly number[]): number =>
  frames.findLast((day) => day <= (view.frame ?? Infinity)) ?? 0;

/** The trait that was chosen, unless it was chosen in another run and this run lacks it. */
export const traitInView = (traits: readonly TraitKey[]): TraitKey =>
  traits.includes(view.trait) ? view.trait : 'body_size';
