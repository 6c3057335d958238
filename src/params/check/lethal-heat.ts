// The days on which heat leaves none of a species alive.
import { CLIMATE_PATH, EVENTS_PATH, type Path, SOIL_PATH } from '../document.ts';
import { type Problem, quote, warning } from '../../tables/problem.ts';
import { actsOn } from '../schedule.ts';
import { type Patch, type Species, type Study, thermalShiftOf } from '../study.ts';
import { cellCelsius, weatherOf, worldCelsius, YEAR } from '../weather.ts';
import { valueAt } from './moisture.ts';

/** What the warm patches add to every cell, and the most that the other cold ones can take from any. */
function warmthOf({ climate, soil: { size } }: Study): { everywhere: number; shade: number } {
  const ends = (cells: number): number[] => [0, cells - 1];
  // Spheres and boxes are convex, so one that holds the world's corners holds all of it.
  const coversAll = (patch: Patch): boolean =>
    ends(size.width).every((x) =>
      ends(size.length).every((y) => ends(size.depth).every((z) => valueAt(patch, x, y, z) !== 0)),
    );
  const warmth = { everywhere: 0, shade: 0 };
  for (const patch of climate?.warmPatches ?? []) {
    if (!('value' in patch)) continue;
    if (coversAll(patch)) warmth.everywhere += patch.value;
    else warmth.shade += Math.min(0, patch.value);
  }
  return warmth;
}

/** Infinity for a species that never has an animal. */
function firstDayOf({ species, events = [], founders }: Study, index: number): number {
  const shared = species.reduce((rest, one) => rest - (one.founders ?? 0), founders);
  if ((species[index].founders ?? shared) > 0) return 1;
  const arrivals = events.filter((event) => event.type === 'introduce' && event.species === index && event.count > 0);
  return Math.min(...arrivals.map(({ day }) => day));
}

/** The field to change: the first thing without which that day would be bearable. */
function causeOf(study: Study, day: number, isLethal: (ofWorld: number) => boolean): Path {
  const { soil, climate, events = [] } = study;
  if (!isLethal(worldCelsius({ soil, climate }, day))) {
    const degrees = events.map((event) => (event.type === 'heat' && actsOn(event, day) ? event.degrees : 0));
    return [...EVENTS_PATH, degrees.indexOf(Math.max(...degrees)), 'degrees'];
  }
  const key = ['warming', 'warmingPerYear', 'seasonalAmplitude'].find(
    (one) => climate && !isLethal(worldCelsius({ soil, climate: { ...climate, [one]: 0 } }, day)),
  );
  if (key) return [...CLIMATE_PATH, key];
  return climate?.temperatures ? [...CLIMATE_PATH, 'temperatures'] : [...SOIL_PATH, 'temperature'];
}

function listed(species: Species[]): string {
  const names = species.slice(0, 3).map(({ name }) => quote(name));
  if (species.length > names.length) names.push(`${species.length - names.length} more species`);
  return new Intl.ListFormat('en-GB').format(names);
}

/** After this many days, many generations have passed, and the founders' range no longer says what a species can bear. */
const FOUNDERS_FORGOTTEN = 5 * YEAR;

/** The heat that kills the most tolerant animal that can be expected on a day. */
function limitOn(species: Species, day: number): number {
  const shift = thermalShiftOf(species);
  return (species.heatLimit ?? Infinity) + ((day > FOUNDERS_FORGOTTEN ? shift?.limits : shift?.range)?.max ?? 0);
}

/** One warning for each day, with all the species that it is the first to kill. */
export function lethalHeat(study: Study): Problem[] {
  if (study.species.every(({ heatLimit }) => heatLimit === undefined)) return [];
  const { celsius } = weatherOf(study, study.simulation.days);
  const { everywhere, shade } = warmthOf(study);
  const hottest = celsius.reduce((most, one) => Math.max(most, one));

  const deaths = study.species.flatMap((species, index) => {
    const firstLethalDay = (warmth: number): number | undefined => {
      if (cellCelsius(hottest, warmth) < limitOn(species, 0)) return undefined;
      for (let day = firstDayOf(study, index); day < celsius.length; day++)
        if (cellCelsius(celsius[day], warmth) >= limitOn(species, day)) return day;
    };
    const certain = firstLethalDay(everywhere + shade);
    const day = certain ?? firstLethalDay(everywhere);
    return day === undefined ? [] : [{ species, limit: limitOn(species, day), day, spared: certain === undefined }];
  });

  return [...Map.groupBy(deaths, ({ day, spared }) => `${day} ${spared}`).values()].map((group) => {
    const [{ day, spared }] = group;
    const lowest = Math.min(...group.map(({ limit }) => limit));
    const reached = Number(cellCelsius(celsius[day], everywhere).toFixed(2));
    const victims = listed(group.map(({ species }) => species));
    const toleranceVaries = group.some(({ species }) => thermalShiftOf(species)) && day <= FOUNDERS_FORGOTTEN;
    const escapes = [
      ...(spared ? ['a cold patch shelters it'] : []),
      ...(toleranceVaries ? ['its heat tolerance lies above the range of the founders'] : []),
    ];
    return warning(
      causeOf(study, day, (ofWorld) => cellCelsius(ofWorld, everywhere + (spared ? 0 : shade)) >= lowest),
      `On day ${day} the soil reaches ${reached} °C, which is at or above the heat limit of ${victims}. ` +
        `Every one of their eggs and animals dies${escapes.length > 0 ? `, unless ${escapes.join(' or ')}` : ''}.`,
    );
  });
}
