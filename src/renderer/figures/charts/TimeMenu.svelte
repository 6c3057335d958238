<!-- How all plots over time are shown. -->
<script lang="ts">
  import Menu, { type MenuItem } from '../../shared/Menu.svelte';
  import { clockOf, type TimeUnit } from './time-axis.ts';
  import { timeDisplay } from './time-display.svelte.ts';
  import type { Timeline } from './timeline.ts';

  const { timeline }: { timeline?: Timeline } = $props();

  const UNITS: Record<TimeUnit, string> = { days: 'Days', dates: 'Dates', years: 'Years' };

  const toggle = (label: string, key: 'events' | 'weather'): MenuItem => ({
    label,
    checked: timeDisplay[key],
    action: () => (timeDisplay[key] = !timeDisplay[key]),
  });
  const items = $derived([
    ...(Object.keys(UNITS) as TimeUnit[]).map((unit): MenuItem => {
      const disabled = unit === 'dates' && !timeline?.startDate;
      const checked = clockOf(timeDisplay.unit, timeline?.startDate).unit === unit;
      return {
        label: UNITS[unit],
        checked,
        disabled,
        hint: disabled ? 'needs a date for day 1' : undefined,
        action: () => (timeDisplay.unit = unit),
      };
    }),
    'separator' as const,
    toggle('Mark events', 'events'),
    toggle('Show the weather', 'weather'),
  ]);
</script>

<Menu label="Time" class="quiet small" {items} />
