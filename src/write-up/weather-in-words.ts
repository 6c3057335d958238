// The weather of the days that were simulated.
import { type DailySummary, listOverDays, temperatureOverRun } from '../analysis/parameters/weather.ts';
import type { Study } from '../params/index.ts';
import { paragraph } from './blocks.ts';
import { counted, type Phrase, phrase, rounded, sentence } from './sentences.ts';

const summaryOf = ({ mean, least, greatest }: DailySummary, unit: string): Phrase =>
  phrase`a mean of ${rounded(mean)}${unit}, a minimum of ${rounded(least)}${unit} and a maximum of ${rounded(greatest)}${unit}`;

const hasHeatEvent = ({ events = [] }: Study): boolean => events.some(({ type }) => type === 'heat');

const hasChangingClimate = ({ climate }: Study): boolean =>
  Boolean(climate?.temperatures || climate?.seasonalAmplitude || climate?.warmingPerYear);

const seriesOf = (list: number[], { simulation }: Study): Phrase =>
  list.length < simulation.days
    ? phrase`a series of ${counted(list.length, 'daily value')}, which began again when it ran out`
    : phrase`a series of daily values`;

const outsidePatches = ({ climate }: Study): string => (climate?.warmPatches.length ? ' outside those patches' : '');

function changingTemperature(studies: Study[]): string {
  const events = studies.some(hasHeatEvent) ? ', events included,' : '';
  return paragraph(
    sentence(studies, (study) =>
      study.climate?.temperatures
        ? phrase`the base temperature followed ${seriesOf(study.climate.temperatures, study)}`
        : phrase`the base temperature was ${study.soil.temperature} °C`,
    ),
    sentence(
      studies,
      ({ climate }) =>
        !!climate?.seasonalAmplitude &&
        phrase`a yearly wave with an amplitude of ${climate.seasonalAmplitude} °C was added, with its peak on day ${climate.warmestDay}`,
    ),
    sentence(studies, ({ climate }) => !!climate?.warming && phrase`a constant ${climate.warming} °C was added`),
    sentence(
      studies,
      ({ climate }) => !!climate?.warmingPerYear && phrase`a trend of ${climate.warmingPerYear} °C a year was added`,
    ),
    sentence(
      studies,
      (study) =>
        phrase`over the days simulated, the temperature${outsidePatches(study)}${events} had ${summaryOf(temperatureOverRun(study), ' °C')}`,
    ),
  );
}

export function weatherInWords(studies: Study[]): string {
  return paragraph(
    sentence(
      studies,
      ({ climate }) =>
        !!climate?.warmPatches.length &&
        phrase`the soil had ${counted(climate.warmPatches.length, 'warmer or cooler patch', 'warmer or cooler patches')}`,
    ),
    studies.some(hasChangingClimate) || studies.some(hasHeatEvent)
      ? changingTemperature(studies)
      : sentence(
          studies,
          (study) =>
            phrase`the temperature${outsidePatches(study)} was a constant ${temperatureOverRun(study).mean} °C`,
        ),
    sentence(
      studies,
      (study) => study.climate?.wetness && phrase`moisture was multiplied by ${seriesOf(study.climate.wetness, study)}`,
    ),
    sentence(
      studies,
      ({ climate, simulation }) =>
        climate?.wetness &&
        phrase`over the days simulated, that series had ${summaryOf(listOverDays(climate.wetness, simulation.days), '')}`,
    ),
    sentence(studies, ({ climate }) => !!climate?.startDate && phrase`day 1 was ${climate.startDate}`),
    sentence(
      studies,
      ({ climate }) =>
        !!climate?.source &&
        (climate.temperatures ?? climate.wetness) &&
        phrase`the source of the daily values was: ${climate.source.replace(/\.$/, '')}`,
    ),
  );
}
