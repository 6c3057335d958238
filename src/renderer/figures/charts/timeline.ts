// What a plot over time can show besides its own data.
import { type Forecast, type Weather, weatherOf } from '../../../params/index.ts';
import { type EventMark, eventMark } from './event-marks.ts';

export interface Timeline {
  marks: EventMark[];
  startDate?: string;
  /** Each different weather among the runs plotted. It is worked out only when it is to be shown. */
  weathers(lastDay: number): Weather[];
}

const distinct = <Item>(items: Item[]): Item[] => [...new Map(items.map((one) => [JSON.stringify(one), one])).values()];

/** Of one run, or of the treatments of an experiment. */
export function timelineOf(forecasts: Forecast[], species: readonly string[]): Timeline {
  const ofWeather = distinct(
    forecasts.map(({ soil, climate, events = [] }) => ({
      soil: { temperature: soil.temperature },
      climate,
      events: events.filter((event) => !('species' in event)),
    })),
  );
  return {
    marks: distinct(forecasts.flatMap(({ events = [] }) => events.map((event) => eventMark(event, species)))),
    startDate: forecasts[0]?.climate?.startDate,
    weathers: (lastDay) => ofWeather.map((forecast) => weatherOf(forecast, Math.ceil(lastDay))),
  };
}
