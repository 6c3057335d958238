// How every plot over time is shown. It outlasts a reload of the page.
import type { TimeUnit } from './time-axis.ts';

export interface TimeDisplay {
  unit: TimeUnit;
  events: boolean;
  weather: boolean;
}

const STORAGE_KEY = 'weaver.time';

export const timeDisplay = $state<TimeDisplay>({
  unit: 'dates',
  events: true,
  weather: false,
  ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'),
});

$effect.root(() => {
  $effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(timeDisplay)));
});
