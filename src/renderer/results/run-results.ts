// A run as the views see it.
import { isBasal } from '../../analysis/webs/web.ts';
import { surfaceOf } from '../../analysis/fitting/simulated-counts.ts';
import type { Study } from '../../params/index.ts';
import { type RealSize, realSizeOf } from '../../params/real-size.ts';
import type { Census, RunNode, RunOutline } from '../../workbench/api/types.ts';
import { type Timeline, timelineOf } from '../figures/charts/timeline.ts';
import { speciesColors } from '../shared/species-colors.ts';

export interface ColoredNode extends RunNode {
  id: number;
  color: string;
}

export interface RunResults extends RunOutline {
  id: string;
  name: string;
  nodes: ColoredNode[];
  animals: ColoredNode[];
  /** The fungi and then the foods. */
  basal: ColoredNode[];
  /** Both are absent where its run_params cannot be read. */
  study?: Study;
  timeline?: Timeline;
  /** Absent where its cells have no size. */
  realSize?: RealSize;
}

export function runResults(id: string, name: string, outline: RunOutline, study?: Study): RunResults {
  const colors = speciesColors(outline.nodes.map(({ kind }) => kind));
  const nodes = outline.nodes.map((node, index) => ({ ...node, id: index, color: colors[index] }));
  const animals = nodes.filter(({ kind }) => !isBasal(kind));
  const timeline =
    study &&
    timelineOf(
      [study],
      study.species.map((species) => species.name),
    );
  return {
    ...outline,
    id,
    name,
    study,
    timeline,
    realSize: study && realSizeOf(study.soil),
    nodes,
    animals,
    basal: nodes.filter(({ kind }) => isBasal(kind)),
  };
}

/** What the base of a run's web is called in a title. */
export function basalTitle({ basal }: RunResults): string {
  const foods = basal.filter(({ kind }) => kind === 'food').length;
  return foods === 0 ? 'Fungus' : foods === basal.length ? 'Food' : 'Fungus and food';
}

/** In cm². */
export const surfaceOfRun = ({ study }: RunResults): number | undefined => study && surfaceOf(study.soil);

export const describeDays = ({ from, to }: { from: number; to: number }): string =>
  from === to ? `day ${to}` : `days ${from} to ${to}`;

/** The first of a census's days on which the animals were counted in its stage. Undefined where there is none. */
export const firstRecordedDay = ({ days, series }: Census): number | undefined =>
  days[series[0].findIndex((count) => !Number.isNaN(count))];

export const NO_STAGES = {
  title: 'This run did not record adults and juveniles',
  message: 'An earlier version made it. Choose another count, or rerun it with the same seed from Actions.',
};

/** Why a view is empty for a run that lacks the tables of today's. */
export const OLDER_RUN = {
  title: 'This run did not record that',
  message:
    'An earlier version made it. Rerun it with the same seed, from Actions, for the same results with this view too.',
};
