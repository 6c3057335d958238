// What the Experiments screen shows. It outlasts a visit to another screen and a reload, but not the project.
import { onEvent } from '../state/api.svelte.ts';
import type { Draft } from './design/draft.ts';
import { defaultPlot, type PlotChoices } from './plots/plot-choices.ts';

export const TABS = [
  { id: 'effects', label: 'Effects' },
  { id: 'populations', label: 'Populations' },
  { id: 'webs', label: 'Food webs' },
  { id: 'runs', label: 'Runs' },
] as const;

const STORAGE_KEY = 'weaver.experiments';

class View {
  name = $state<string>();
  tab = $state<(typeof TABS)[number]['id']>('effects');
  /** Present while the design form is open. */
  draft = $state<Draft>();
  /** The choices for the experiment that is shown. They are among `plots`. */
  plot: PlotChoices = $state(defaultPlot());
  plots: [experiment: string, choices: PlotChoices][] = $state([]);
  /** Rises whenever there may be news from the workbench. */
  news = $state(0);

  constructor() {
    Object.assign(this, JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'));
    $effect.root(() => {
      $effect(() => {
        const { name, tab, draft, plots } = this;
        sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ name, tab, draft, plots }));
      });
    });
    onEvent('experiments', () => this.news++);
    onEvent('project', () => {
      this.plots = [];
      this.show(undefined);
    });
  }

  show(name: string | undefined): void {
    this.name = name;
    this.draft = undefined;
    this.news++;
  }

  /** Brings back what the user last chose to see of this experiment. */
  recallPlot(name: string): void {
    if (!this.plots.some(([owner]) => owner === name)) this.plots.push([name, defaultPlot()]);
    this.plot = this.plots.find(([owner]) => owner === name)![1];
  }

  forgetPlot(name: string): void {
    this.plots = this.plots.filter(([owner]) => owner !== name);
  }
}

export const view = new View();

export const runId = (name: string, run: number): string => `experiments/${name}/runs/${run}`;
