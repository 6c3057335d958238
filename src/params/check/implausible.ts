// Numbers that the model can compute with, but that no real soil or animal has. They are often slips of a unit.
import type { LeafSchema } from '../schema/builders.ts';

/** Each reason is a sentence that follows "… is 850%." */
interface Plausible {
  min?: [least: number, reason: string];
  max?: [most: number, reason: string];
}

const LARGE_DIFFERENCE =
  'This is a very large difference. It is added to the temperature of the soil, and is not a temperature itself.';
const DIFFERENCE: Plausible = { min: [-25, LARGE_DIFFERENCE], max: [25, LARGE_DIFFERENCE] };
const FAST_TREND = 'This is a very fast change. It is added again in every year of the run.';
const FALLS_WITH_WARMTH =
  'With this value the rate falls as the soil warms, which is the opposite of what is measured.';
const Q10: Plausible = { min: [1, FALLS_WITH_WARMTH], max: [10, 'Measured values are mostly from 1.5 to 4.'] };
const ALLOMETRY = 'Measured exponents are mostly from 0 to 1.';
const EXPONENT: Plausible = { min: [-0.5, ALLOMETRY], max: [1.5, ALLOMETRY] };
const SHAPE = 'Measured exponents are mostly from 2 to 3.';
const HUMIDITY: Plausible = { max: [100, 'Relative humidity cannot be above 100%.'] };
/** The ends of a fungus's window may lie outside 0 to 100%, so that its best humidity can lie anywhere inside. */
const WINDOW = 'Relative humidity is from 0 to 100%, and this is far outside that range.';

const BY_KEY: Record<string, Plausible> = {
  degrees: DIFFERENCE,
  warming: DIFFERENCE,
  seasonalAmplitude: { ...DIFFERENCE, min: [0, 'With a negative swing, the "warmest day" is the coldest day.'] },
  warmingPerYear: { min: [-10, FAST_TREND], max: [10, FAST_TREND] },
  minHR: { ...HUMIDITY, min: [-100, WINDOW] },
  maxHR: { min: [0, WINDOW], max: [200, WINDOW] },
  zeroFungi: { min: [3, 'Even amounts of fungus that could feed an animal will then count as none.'] },
  thresholdForChemostatEffect: { max: [1, 'It is a share, and not a percentage: 0.05 means 5%.'] },
  assim: { max: [1, 'Above 1, an animal gains more from a meal than it ate.'] },
  growth: { max: [5, 'It is a factor on the length, and not a percentage: 1.4 means 40% longer.'] },
  B: { min: [1, SHAPE], max: [4, SHAPE] },
  Q10phenology: { max: [1, 'Above 1, eggs take longer to hatch in warm soil than in cold soil.'] },
  ...{ vorQ10: Q10, spdQ10: Q10, srchQ10: Q10 },
  ...{ voracity: EXPONENT, speed: EXPONENT, search_area: EXPONENT, met_rate: EXPONENT },
};

const BY_UNIT: Record<string, Plausible> = {
  '%': HUMIDITY,
  eV: {
    min: [0, FALLS_WITH_WARMTH],
    max: [2, 'Measured values are mostly from 0.2 to 1.2 eV. To convert from kJ/mol, divide by 96.5.'],
  },
};

/** Why a value is probably a mistake, if it is. A value that the schema refuses has an error instead. */
export function doubtAbout(key: string, schema: LeafSchema, value: number): string | undefined {
  const { title, minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, 'x-unit': unit = '' } = schema;
  if (value < minimum || value <= exclusiveMinimum || value > maximum) return undefined;
  const isWarmPatch = key === 'value' && unit === '°C';
  const { min, max } = (isWarmPatch ? DIFFERENCE : (BY_KEY[key] ?? BY_UNIT[unit])) ?? {};
  const reason = (min && value < min[0] && min[1]) || (max && value > max[0] && max[1]);
  return reason
    ? `"${title}" is ${value}${/^[°e]/.test(unit) ? ` ${unit}` : unit === '%' ? unit : ''}. ${reason}`
    : undefined;
}
