// The temperature and wetness of a day. The checker warns of what they will do, so the formulas lie in src/params.
import type { Forecast } from '../../params/weather.ts';

export { cellCelsius, celsiusOn, type Forecast, wetnessOn, worldCelsius } from '../../params/weather.ts';

/** False where every cell has one and the same temperature on every day. */
export function temperatureVaries({ climate, events = [] }: Forecast): boolean {
  if (events.some(({ type }) => type === 'heat')) return true;
  if (!climate) return false;
  const { temperatures, seasonalAmplitude, warmingPerYear, warmPatches } = climate;
  return temperatures !== undefined || seasonalAmplitude !== 0 || warmingPerYear !== 0 || warmPatches.length > 0;
}
