// What the Experiments screen shows. It outlasts a visit to another screen, but not the project.
import { onEvent } from '../state/api.svelte.ts';
import type { Draft } from './design/draft.ts';
import { defaultPlot, type PlotChoices } from './plots/plot-choices.ts';

export const TABS = [
  { id: 'effects', label: 'Effects' },
  { id: 'populations', label: 'Populations' },
  { id: 'webs', label: 'Food webs' },
  { id: 'runs', label: 'Runs' },
] as const;

class View {
  name = $state<string>();
  tab = $state<(typeof TABS)[number]['id']>('effects');
  /** Present while the design form is open. */
  draft = $state<Draft>();
  plot: PlotChoices = $state(defaultPlot());
  /** Rises whenever there may be news from the workbench. */
  news = $state(0);

  constructor() {
    onEvent('experiments', () => this.news++);
    onEvent('project', () => this.show(undefined));
  }

  show(name: string | undefined): void {
    this.name = name;
    this.draft = undefined;
    this.plot = defaultPlot();
    this.news++;
  }
}

export const view = new View();

export const runId = (name: string, run: number): string => `experiments/${name}/runs/${run}`;
