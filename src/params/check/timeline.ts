// Warnings where the weather or an event will not do what its author is likely to expect.
import { CLIMATE_PATH, EVENTS_PATH, SOIL_PATH } from '../document.ts';
import { type Problem, warning } from '../../tables/problem.ts';
import { lastDayOf } from '../schedule.ts';
import type { Study } from '../study.ts';
import { lethalHeat } from './lethal-heat.ts';

function lateEvents({ events = [], simulation: { days } }: Study): Problem[] {
  return events.flatMap((event, index) => {
    const ending = `but the run ends on day ${days}`;
    if (event.day > days) {
      const message = `The event begins on day ${event.day}, ${ending}. It acts only if the run is extended.`;
      return [warning([...EVENTS_PATH, index, 'day'], message)];
    }
    if (lastDayOf(event) <= days) return [];
    return [
      warning([...EVENTS_PATH, index, 'untilDay'], `The event continues until day ${lastDayOf(event)}, ${ending}.`),
    ];
  });
}

/** A smaller step is no jump, however smooth the list. */
const DAILY_LISTS = [
  { key: 'temperatures', noun: 'temperatures start', unit: ' °C', least: 2 },
  { key: 'wetness', noun: 'wetness starts', unit: '', least: 0.1 },
] as const;
/** A jump is larger than this share of the list's own steps from day to day. */
const USUAL_SHARE = 0.95;

function jumps({ climate, simulation: { days } }: Study): Problem[] {
  return DAILY_LISTS.flatMap(({ key, noun, unit, least }) => {
    const list = climate?.[key];
    if (!list || list.length >= days) return [];
    const [first, last] = [list[0], list[list.length - 1]];
    const jump = Number(Math.abs(first - last).toFixed(9));
    let smaller = 0;
    for (let index = 1; index < list.length; index++)
      if (Math.abs(list[index] - list[index - 1]) < jump - 1e-9) smaller++;
    if (jump < least || smaller < USUAL_SHARE * (list.length - 1)) return [];
    const message =
      `On day ${list.length + 1} the daily ${noun} again from the beginning, with a jump from ${last} to ${first}${unit}. ` +
      'A list of whole years, or one as long as the run, would avoid it.';
    return [warning([...CLIMATE_PATH, key], message)];
  });
}

function hasWeather({ climate, events = [], simulation: { days } }: Study): boolean {
  const { temperatures, wetness, seasonalAmplitude, warming, warmingPerYear } = climate ?? {};
  if (temperatures || wetness || seasonalAmplitude || warming || warmingPerYear) return true;
  return events.some(({ type, day }) => (type === 'heat' || type === 'drought') && day <= days);
}

function maskingChemostat(study: Study): Problem[] {
  const { interval, threshold, increase } = study.soil.chemostat;
  const acts = increase > 0 && (interval > 0 ? interval <= study.simulation.days : threshold > 0);
  if (!acts || !hasWeather(study) || study.fungi.every(({ patches }) => patches.length === 0)) return [];
  const message =
    'The chemostat renews the fungus whatever the temperature, and even where it is too dry to grow, so it can mask ' +
    'what the weather does to the food supply. With a renewal of size 0, fungi live by their own growth.';
  return [warning([...SOIL_PATH, 'increaseForChemostatEffect'], message)];
}

export function timelineWarnings(study: Study): Problem[] {
  return [...lethalHeat(study), ...jumps(study), ...maskingChemostat(study), ...lateEvents(study)];
}
