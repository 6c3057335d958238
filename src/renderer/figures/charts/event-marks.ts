// An event as lists and plots show it.
import { range } from 'd3-array';
import { lastDayOf, type Schedule, type SoilEvent } from '../../../params/index.ts';
import { formatCount, formatNumber } from '../../../analysis/format.ts';

/** Its `untilDay` is a day on which it acts. */
export interface EventMark extends Schedule {
  /** Its own name, or else what it does. */
  label: string;
  effect: string;
  color: string;
}

function lookOf(
  event: SoilEvent,
  species: readonly string[],
  foods: readonly string[],
): [effect: string, color: string] {
  const number = (value: number): string => formatNumber(value, 6);
  switch (event.type) {
    case 'heat':
      return event.degrees < 0
        ? [`Cold snap, −${number(-event.degrees)} °C`, 'var(--cool)']
        : [`Heat wave, +${number(event.degrees)} °C`, 'var(--warm)'];
    case 'drought':
      return event.wetness > 1
        ? [`Wet spell, × ${number(event.wetness)}`, 'var(--cool)']
        : [`Drought, × ${number(event.wetness)}`, 'var(--warning)'];
    case 'remove':
      return [
        `Remove ${event.share === 1 ? 'all' : `${number(100 * event.share)}% of`} ${species[event.species]}`,
        'var(--text)',
      ];
    case 'introduce':
      return [`Bring ${formatCount(event.count)} ${species[event.species]}`, 'var(--accent)'];
    case 'feed':
      return [`Feed ${number(event.mg)} mg${foods.length > 1 ? ` of ${foods[event.food]}` : ''}`, 'var(--accent)'];
  }
}

/** A feeding names its food where there are several. */
export function eventMark(event: SoilEvent, species: readonly string[], foods: readonly string[] = []): EventMark {
  const [effect, color] = lookOf(event, species, foods);
  const { name, day, everyDays } = event;
  return { label: name || effect, effect, color, day, untilDay: lastDayOf(event), everyDays };
}

/** It acts on each of several days in a row, and is drawn as a bar. Any other is drawn as pins. */
export const isSpell = ({ day, untilDay, everyDays }: Schedule): boolean => untilDay > day && everyDays === 1;

/** The days between two on which it acts; none where they would lie under 4 pixels apart. */
export function pinDays({ day, untilDay, everyDays }: Schedule, from: number, to: number, dayWidth: number): number[] {
  if (untilDay > day && everyDays * dayWidth < 4) return [];
  const first = day + everyDays * Math.max(0, Math.ceil((from - day) / everyDays));
  return range(first, Math.floor(Math.min(untilDay, to)) + 1, everyDays);
}
