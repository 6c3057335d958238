// The soil, weather and community of a study, as sentences in the past tense.
import { extent } from 'd3-array';
import { mean, sum } from '../analysis/statistics/summaries.ts';
import { founderCounts } from '../engine/model/founders.ts';
import type { SoilEvent, Study } from '../params/index.ts';
import { describeSchedule } from './schedule.ts';
import { formatCount, formatNumber, plural } from '../analysis/format.ts';
import { listed, paragraph } from './blocks.ts';

/** More than this many are left to the appendix. */
const MOST_NAMED = 8;
const exact = (value: number): string => formatNumber(value, 6);

export const foundersOf = ({ species, founders }: Study): number[] => founderCounts(species, founders).map(sum);

export function communityInWords(study: Study): string {
  const { species, fungi } = study;
  const group = (names: string[], one: string, many?: string): string[] =>
    names.length === 0
      ? []
      : [plural(names.length, one, many) + (names.length <= MOST_NAMED ? ` (${names.join(', ')})` : '')];
  const namesOf = (hunts: boolean): string[] =>
    species.filter(({ huntingMode }) => (huntingMode !== 'does_not_hunt') === hunts).map(({ name }) => name);
  const groups = [
    ...group(
      fungi.map(({ name }) => name),
      'fungus',
      'fungi',
    ),
    ...group(namesOf(false), 'grazer'),
    ...group(namesOf(true), 'hunter'),
  ];
  return `The community had ${listed(groups)}, and began with ${plural(sum(foundersOf(study)), 'animal')}.`;
}

export function soilInWords({ soil }: Study): string {
  const { size, chemostat, obstacles = [] } = soil;
  const when =
    chemostat.interval === 0
      ? `whenever it fell under ${exact(100 * chemostat.threshold)}% of its starting mass`
      : chemostat.interval === 1
        ? 'every day'
        : `every ${chemostat.interval} days`;
  return paragraph(
    `The soil was a block of ${size.width} × ${size.length} × ${size.depth} cells${obstacles.length > 0 ? `, with ${plural(obstacles.length, 'obstacle')}` : ''}.`,
    chemostat.increase > 0
      ? `Fungus was renewed ${when}, by ${exact(100 * chemostat.increase)}% of its starting mass.`
      : 'Fungus renewed itself by growth alone.',
  );
}

function seriesInWords(values: number[], unit: string): string {
  const [least, most] = extent(values).map((value) => formatNumber(value));
  return `a series of ${plural(values.length, 'daily value')} (mean ${formatNumber(mean(values))}${unit}, from ${least} to ${most}${unit})`;
}

export function weatherInWords({ soil, climate, events = [] }: Study, days: number): string {
  const {
    temperatures,
    wetness,
    seasonalAmplitude,
    warmestDay,
    warming,
    warmingPerYear,
    warmPatches = [],
    source,
    startDate,
  } = climate ?? {};
  const terms = [
    ...(seasonalAmplitude ? [`a yearly wave of ±${exact(seasonalAmplitude)} °C that peaked on day ${warmestDay}`] : []),
    ...(warming ? [`${exact(warming)} °C of warming throughout`] : []),
    ...(warmingPerYear ? [`a trend of ${exact(warmingPerYear)} °C a year`] : []),
    ...(warmPatches.length > 0 ? [plural(warmPatches.length, 'warm or cool patch', 'warm or cool patches')] : []),
  ];
  const isConstant = terms.length === 0 && !events.some(({ type }) => type === 'heat');
  const base = temperatures
    ? `followed ${seriesInWords(temperatures, ' °C')}`
    : `was ${isConstant ? 'a constant ' : ''}${exact(soil.temperature)} °C`;
  const series = [temperatures, wetness].flatMap((values) => values?.length ?? []);
  return paragraph(
    `Temperature ${base}${terms.length > 0 ? `, plus ${listed(terms)}` : ''}.`,
    wetness && `Moisture was multiplied by ${seriesInWords(wetness, '')}.`,
    series.some((length) => length < days) && 'A series began again when it ran out.',
    startDate && `Day 1 was ${startDate}.`,
    series.length > 0 && source && `Source of the series: ${source.replace(/\.$/, '')}.`,
  );
}

export function eventInWords(event: SoilEvent, { species, foods = [] }: Study): string {
  const when = `on ${describeSchedule(event)}`;
  switch (event.type) {
    case 'heat':
      return `temperature was ${event.degrees < 0 ? 'lowered' : 'raised'} by ${exact(Math.abs(event.degrees))} °C ${when}`;
    case 'drought':
      return `moisture was multiplied by ${exact(event.wetness)} ${when}`;
    case 'remove':
      return `${event.share === 1 ? 'all' : `a random ${exact(100 * event.share)}%`} of ${species[event.species].name} were removed ${when}`;
    case 'introduce':
      return `${formatCount(event.count)} adult ${species[event.species].name} arrived ${when}`;
    case 'feed':
      return `${exact(event.mg)} mg of ${foods[event.food].name} was added ${when}`;
  }
}

export function eventsInWords(study: Study): string {
  const { events = [] } = study;
  if (events.length === 0) return '';
  if (events.length > MOST_NAMED) return `There were ${events.length} events, which the appendix lists.`;
  return `As ${events.length > 1 ? 'disturbances' : 'a disturbance'}, ${listed(events.map((event) => eventInWords(event, study)))}.`;
}
