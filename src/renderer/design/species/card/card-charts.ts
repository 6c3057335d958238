// The life card's small plots.
import { max, nice } from 'd3-array';
import type { LifeCard } from '../../../../analysis/life/card.ts';
import {
  growthRateCurve,
  type TemperatureLimits,
  temperatureLimitsOf,
} from '../../../../analysis/life/temperatures.ts';
import type { Conditions } from '../../../../analysis/life/typical.ts';
import type { Species } from '../../../../params/index.ts';
import type { ChartSpec, Series } from '../../../figures/charts/chart-spec.ts';

type Look = Pick<Series, 'label' | 'color'>;

const AGE = { label: 'Days since hatching', whole: true, min: 0 };

export function growthChart({ instars }: LifeCard, look: Look): ChartSpec {
  const reached = instars.filter(({ age }) => age !== null);
  const [x, y] = [reached.map(({ age }) => age!), reached.map(({ length }) => length)];
  return { x: AGE, y: { label: 'mm', fromZero: true }, series: [{ ...look, kind: 'line-points', x, y }] };
}

export function layingChart({ batches, lifespan }: LifeCard, look: Look): ChartSpec {
  let total = 0;
  const steps = batches.flatMap(({ age, eggs }) => [
    [age, total],
    [age, (total += eggs)],
  ]);
  const points = [[0, 0], ...steps, [lifespan ?? batches.at(-1)?.age ?? 1, total]];
  return {
    x: AGE,
    y: { label: 'Eggs so far', fromZero: true, whole: true },
    series: [{ ...look, x: points.map(([age]) => age), y: points.map(([, eggs]) => eggs) }],
  };
}

const LIMIT_LABELS = { coldLimit: 'Cold limit', heatOptimum: 'Optimum', eggHeatLimit: 'Eggs', heatLimit: 'Heat limit' };

/** Degrees to the right of the last limit. */
const ROOM_FOR_LABEL = 7;
/** The labels of the limits stand above the curve. */
const HEADROOM = 1.25;

/** A dot marks the card's own temperature. */
export function increaseChart(species: Species, conditions: Conditions, look: Look): ChartSpec {
  const curve = growthRateCurve(species, conditions);
  const peak = max(curve, ({ r }) => r) ?? 0;
  const limits = temperatureLimitsOf(species);
  const line = (points: typeof curve): Series => ({
    ...look,
    x: points.map(({ celsius }) => celsius),
    y: points.map(({ r }) => r),
  });
  return {
    x: { label: 'Temperature (°C)', min: curve[0].celsius, max: curve[curve.length - 1].celsius + ROOM_FOR_LABEL },
    y: { label: 'r, a day', fromZero: true, max: peak > 0 ? nice(0, HEADROOM * peak, 4)[1] : undefined },
    series: [line(curve), { ...line(curve.filter(({ celsius }) => celsius === conditions.celsius)), kind: 'points' }],
    guides: Object.entries(LIMIT_LABELS).flatMap(([key, label]) => {
      const value = limits[key as keyof TemperatureLimits];
      return value === null ? [] : { axis: 'x', value, label };
    }),
  };
}
