// Two runs' curves laid over each other.
import { type Counting, inUnit } from '../../../analysis/census.ts';
import type { Renames } from '../../../analysis/parameters/list.ts';
import type { TraitKey } from '../../../params/index.ts';
import type { Census, TraitCourse } from '../../../workbench/api/types.ts';
import { type ChartSpec, countAxis, dayAxis } from '../../figures/charts/chart-spec.ts';
import { timelineOf } from '../../figures/charts/timeline.ts';
import { courseChart } from '../evolution/trait-figures.ts';
import type { ColoredNode, RunResults } from '../run-results.ts';

/** One species in both runs, under A's name and colour where A has it. */
export interface SpeciesPair {
  name: string;
  color: string;
  nodes: (ColoredNode | undefined)[];
}

export function pairSpecies([first, second]: RunResults[], renames?: Renames): SpeciesPair[] {
  const inB = new Map(second.animals.map((node) => [renames?.get(node.name) ?? node.name, node]));
  const inA = new Map(first.animals.map((node) => [node.name, node]));
  return [...new Set([...inA.keys(), ...inB.keys()])].map((name) => ({
    name,
    color: (inA.get(name) ?? inB.get(name)!).color,
    nodes: [inA.get(name), inB.get(name)],
  }));
}

/** With the events of both. */
function sharedAxis(pair: RunResults[], lastDay: number): ChartSpec['x'] {
  const studies = pair.flatMap(({ study }) => study ?? []);
  const marks = new Map(
    pair.flatMap(({ timeline }) => timeline?.marks ?? []).map((mark) => [JSON.stringify(mark), mark]),
  );
  const weather = studies.map((study) => ({
    ...study,
    events: study.events?.filter((event) => !('species' in event)),
  }));
  return dayAxis(lastDay, { ...timelineOf(weather, []), marks: [...marks.values()] });
}

/** A's lines are solid and B's dashed. The two share an entry in the legend, unless one species is shown. */
export function populationsChart(
  pair: RunResults[],
  species: SpeciesPair[],
  censuses: Census[],
  lastDay: number,
  counting: Counting,
  log: boolean,
): ChartSpec {
  const series = species.flatMap(({ name, color, nodes }) =>
    nodes.flatMap((node, side) => {
      if (!node) return [];
      const x = censuses[side].days;
      const run = `${'AB'[side]}: ${pair[side].name}`;
      const y = inUnit(censuses[side].series[node.id], counting.perSquareMetre ? pair[side].realSize : undefined);
      return { label: species.length > 1 ? name : run, color, dashed: side === 1, x, y, notes: x.map(() => run) };
    }),
  );
  const lineStyles = species.length > 1 ? { solid: `A: ${pair[0].name}`, dashed: `B: ${pair[1].name}` } : undefined;
  return { x: sharedAxis(pair, lastDay), y: countAxis(counting, log), series, lineStyles };
}

export function traitsChart(
  pair: RunResults[],
  { nodes }: SpeciesPair,
  trait: TraitKey,
  courses: (TraitCourse | undefined)[],
  lastDay: number,
): ChartSpec {
  const charts = nodes.flatMap((node, side) => {
    const course = courses[side];
    if (!node || !course) return [];
    const look = {
      ...node,
      name: `${'AB'[side]}: ${pair[side].name}`,
      color: side === 0 ? node.color : 'var(--muted)',
    };
    const chart = courseChart(look, trait, course, lastDay);
    return { ...chart, series: chart.series.map((line) => ({ ...line, dashed: side === 1 })) };
  });
  return {
    ...charts[0],
    x: sharedAxis(pair, lastDay),
    series: charts.flatMap(({ series }) => series),
    events: charts.flatMap(({ events = [] }) => events),
  };
}
