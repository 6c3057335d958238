// The life card's small plots.
import { range } from 'd3-array';
import { type LifeCard, lifeCard } from '../../../../analysis/life/card.ts';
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

export function increaseChart(species: Species, { constants, celsius }: Conditions, look: Look): ChartSpec {
  const x = range(Math.min(0, 2 * Math.floor(celsius / 2)), Math.max(37, celsius + 2), 2);
  return {
    x: { label: 'Temperature (°C)' },
    y: { label: 'r, a day', fromZero: true },
    series: [{ ...look, x, y: x.map((degrees) => lifeCard(species, { constants, celsius: degrees }).r) }],
    guides: [{ axis: 'x', value: celsius }],
  };
}
