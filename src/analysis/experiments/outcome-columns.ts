// The responses that summary.csv and sensitivity.csv hold.
import { TRAIT_KEYS, type TraitKey } from '../../params/index.ts';
import { METRICS } from '../webs/metric-definitions.ts';
import type { ExperimentOutline } from './design.ts';
import { type FinishedRun, type FinishedRuns, type Stage, STAGES } from './finished-run.ts';
import { type Response, responseOf } from './responses.ts';

export interface OutcomeColumn {
  heading: string;
  response: Response;
  /** The run's cell in summary.csv. A value that is only a lower bound is left out there. */
  cellOf(run: FinishedRun, runs: FinishedRuns): number | null;
}

/** New columns go at the end, where they move none that a script may count on. */
export function outcomeColumns(outline: ExperimentOutline): OutcomeColumn[] {
  function column(heading: string, id: string, species?: number, measure?: Stage): OutcomeColumn {
    const response = responseOf(outline, { id, species, counting: measure && { measure, perSquareMetre: false } });
    // Day 0 stands for a species that was never there.
    const withoutValue = id === 'extinction' ? 0 : null;
    const cellOf: OutcomeColumn['cellOf'] = (run, runs) => {
      const reading = response.read(run, runs);
      return reading === null ? withoutValue : typeof reading === 'number' ? reading : null;
    };
    return { heading, response, cellOf };
  }
  const traitColumns = (traits: readonly TraitKey[]): OutcomeColumn[] =>
    outline.species.flatMap((name, species) =>
      traits.map((trait) => column(`${name}_${trait}_change`, trait, species)),
    );
  return [
    column('speciesAlive', 'all'),
    column('huntersAlive', 'hunter'),
    column('grazersAlive', 'grazer'),
    ...outline.species.flatMap((name, species) => [
      column(`${name}_population`, 'population', species),
      column(`${name}_extinctionDay`, 'extinction', species),
    ]),
    ...METRICS.map(({ key }) => column(`web_${key}`, key)),
    ...traitColumns(TRAIT_KEYS),
    column('hunterCrossings', 'hunter crossings'),
    column('grazerCrossings', 'grazer crossings'),
    ...outline.species.flatMap((name, species) =>
      STAGES.map((stage) => column(`${name}_${stage}`, 'amount', species, stage)),
    ),
    ...traitColumns(outline.traits.slice(TRAIT_KEYS.length)),
  ];
}
