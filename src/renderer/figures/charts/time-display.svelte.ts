// How every plot over time is shown. It outlasts a reload of the page.
import type { Axis } from './chart-spec.ts';
import { clockOf, type TimeUnit } from './time-axis.ts';
import type { TimeShown } from './time-table.ts';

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

export const timeShownOn = ({ timeline, max = 0 }: Axis): TimeShown | undefined =>
  timeline && {
    clock: clockOf(timeDisplay.unit, timeline.startDate),
    marks: timeDisplay.events ? timeline.marks.filter(({ day }) => day <= max) : [],
    weathers: timeDisplay.weather ? timeline.weathers(max) : [],
  };
