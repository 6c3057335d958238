// The sidebar, in the order of the work.
import type { Component } from 'svelte';
import CountsScreen from '../counts/CountsScreen.svelte';
import DietScreen from '../design/diet/DietScreen.svelte';
import ExperimentsScreen from '../experiments/ExperimentsScreen.svelte';
import FoodScreen from '../design/food/FoodScreen.svelte';
import HelpScreen from '../help/HelpScreen.svelte';
import ResultsScreen from '../results/ResultsScreen.svelte';
import SettingsScreen from '../design/settings/SettingsScreen.svelte';
import type { IconName } from '../shared/icons.ts';
import SpeciesScreen from '../design/species/SpeciesScreen.svelte';
import TimelineScreen from '../design/timeline/TimelineScreen.svelte';
import WorldScreen from '../design/world/WorldScreen.svelte';
import type { ScreenId } from '../state/navigation.svelte.ts';

export interface Screen {
  id: ScreenId & IconName;
  label: string;
  component: Component;
}

export const SCREENS: Screen[] = [
  { id: 'world', label: 'World', component: WorldScreen },
  { id: 'food', label: 'Food', component: FoodScreen },
  { id: 'species', label: 'Species', component: SpeciesScreen },
  { id: 'diet', label: 'Diet', component: DietScreen },
  { id: 'timeline', label: 'Timeline', component: TimelineScreen },
  { id: 'settings', label: 'Run settings', component: SettingsScreen },
  { id: 'results', label: 'Results', component: ResultsScreen },
  { id: 'experiments', label: 'Experiments', component: ExperimentsScreen },
  { id: 'counts', label: 'Counts', component: CountsScreen },
  { id: 'help', label: 'Help', component: HelpScreen },
];
