// A run as the views see it.
import type { Study } from '../../params/index.ts';
import type { RunNode, RunOutline } from '../../workbench/api/types.ts';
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
  fungi: ColoredNode[];
  /** Both are absent where its run_params cannot be read. */
  study?: Study;
  timeline?: Timeline;
}

export function runResults(id: string, name: string, outline: RunOutline, study?: Study): RunResults {
  const colors = speciesColors(outline.nodes.map(({ kind }) => kind));
  const nodes = outline.nodes.map((node, index) => ({ ...node, id: index, color: colors[index] }));
  const animals = nodes.filter(({ kind }) => kind !== 'fungus');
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
    nodes,
    animals,
    fungi: nodes.filter(({ kind }) => kind === 'fungus'),
  };
}

export const describeDays = ({ from, to }: { from: number; to: number }): string =>
  from === to ? `day ${to}` : `days ${from} to ${to}`;

/** Why a view is empty for a run that lacks the tables of today's. */
export const OLDER_RUN = {
  title: 'This run did not record that',
  message:
    'An earlier version made it. Rerun it with the same seed, from Actions, for the same results with this view too.',
};
