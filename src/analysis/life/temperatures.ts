// How a species' typical animal responds to the soil's temperature.
import { range } from 'd3-array';
import type { Species } from '../../params/study.ts';
import { growthRate } from './card.ts';
import { type Conditions, typical } from './typical.ts';

/** As temperatures of the soil, so with the typical `thermal_shift` added. Null where the species has none. */
export type TemperatureLimits = Record<'coldLimit' | 'heatOptimum' | 'eggHeatLimit' | 'heatLimit', number | null>;

export function temperatureLimitsOf(species: Species): TemperatureLimits {
  const inSoil = (felt?: number): number | null =>
    felt === undefined ? null : felt + typical(species, 'thermal_shift');
  return {
    coldLimit: inSoil(species.coldLimit),
    heatOptimum: inSoil(species.heatOptimum),
    eggHeatLimit: inSoil(species.eggHeatLimit),
    heatLimit: inSoil(species.heatLimit),
  };
}

/** Where the curve ends for a species without a heat limit. */
const USUAL_HOTTEST = 36;
/** The curve has a point this far below a deadly temperature, so that it reaches that line. */
const JUST_BELOW = 0.01;

/** r at each degree from the cold to the heat, at each limit, and at the temperature of the conditions. */
export function growthRateCurve(
  species: Species,
  { constants, celsius }: Conditions,
): { celsius: number; r: number | null }[] {
  const { coldLimit, heatOptimum, eggHeatLimit, heatLimit } = temperatureLimitsOf(species);
  const deadly = [eggHeatLimit, heatLimit].filter((limit) => limit !== null);
  const marked = [celsius, coldLimit, heatOptimum, ...deadly.map((limit) => limit - JUST_BELOW)].filter(
    (one) => one !== null,
  );
  const degrees = range(Math.floor(Math.min(0, ...marked)), Math.max(heatLimit ?? USUAL_HOTTEST, ...marked) + 1);
  return [...new Set([...degrees, ...marked])]
    .sort((a, b) => a - b)
    .map((one) => ({ celsius: one, r: growthRate(species, { constants, celsius: one }) }));
}
