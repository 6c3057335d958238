import { CLIMATE_PATH, getAt, isSection } from '../document.ts';
import { readFilledDays } from '../filled-days.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem, quote, removable, warning } from '../../tables/problem.ts';
import type { LeafSchema, ListSchema } from '../schema/builders.ts';
import { CLIMATE } from '../schema/climate.ts';
import type { Climate, Size } from '../study.ts';
import { parseNumber } from '../../tables/values.ts';
import { checkPatches, patchesOutside } from './patches.ts';
import { given, listAt, mismatch, remembered, tooMany, under, type Values } from './section.ts';

/** Years of weather are checked once, not at every keystroke elsewhere. */
function dailyListCheck(key: string): (node: unknown) => { numbers?: number[]; problems: Problem[] } {
  const { title, items } = CLIMATE.properties[key] as ListSchema;
  const entry = items as LeafSchema;
  return remembered((node) => {
    if (!Array.isArray(node)) return { problems: [] };
    if (node.length === 0)
      return { problems: [removable(error([key], `${title} has no entry. Give it one, or remove it.`))] };
    const problems = tooMany([key], node.length, LIMITS.weatherDays, 'days in the list');
    if (problems.length > 0) return { problems };
    const numbers = node.map((written, index) => {
      const value = (typeof written === 'object' ? undefined : parseNumber(String(written))) ?? NaN;
      if (!(value >= entry.minimum! && value <= entry.maximum!) && problems.length <= LIMITS.problems)
        problems.push(
          error([key, index], mismatch({ ...entry, title: `${entry.title} on day ${index + 1}` }, index, written)),
        );
      return value;
    });
    return { numbers, problems };
  });
}

const checkTemperatures = dailyListCheck('temperatures');
const checkWetness = dailyListCheck('wetness');

function checkDate({ startDate }: Values): Problem[] {
  if (typeof startDate !== 'string') return [];
  const time = Date.parse(startDate);
  // The round trip refuses 30 February, which the parser turns into March.
  if (!Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === startDate) return [];
  return [
    error(['startDate'], `Date of day 1 is ${quote(startDate)}, but must be a year, month and day, as 2021-01-31.`),
  ];
}

function checkFilledDays({ filledDays }: Values): Problem[] {
  if (typeof filledDays !== 'string' || readFilledDays(filledDays)) return [];
  const message = `Interpolated days is ${quote(filledDays)}, which is not a list such as 3, 12-14. No day is marked.`;
  return [removable(warning(['filledDays'], message))];
}

export function checkClimate(root: Values, size: Size): { climate?: Climate; problems: Problem[] } {
  const values = getAt(root, CLIMATE_PATH) as Values | undefined;
  if (!isSection(values) || Object.keys(values).length === 0) return { problems: [] };
  const setting = (key: string): number => (values[key] ?? (CLIMATE.properties[key] as LeafSchema).default) as number;
  const temperatures = checkTemperatures(values.temperatures);
  const wetness = checkWetness(values.wetness);
  const { patches, problems } = checkPatches(listAt(values, 'warmPatches'), 'warmth');
  return {
    climate: {
      ...(temperatures.numbers && { temperatures: temperatures.numbers }),
      seasonalAmplitude: setting('seasonalAmplitude'),
      warmestDay: setting('warmestDay'),
      warming: setting('warming'),
      warmingPerYear: setting('warmingPerYear'),
      warmPatches: patches,
      ...(wetness.numbers && { wetness: wetness.numbers }),
      ...given(values, ['startDate', 'source', 'filledDays']),
    },
    problems: under(CLIMATE_PATH, [
      ...temperatures.problems,
      ...wetness.problems,
      ...under(['warmPatches'], [...problems, ...patchesOutside(patches, size)]),
      ...checkDate(values),
      ...checkFilledDays(values),
    ]),
  };
}
