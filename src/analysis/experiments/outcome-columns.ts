// The responses that summary.csv and sensitivity.csv hold.
import { TRAIT_KEYS, type TraitKey } from '../../params/index.ts';
import { METRICS } from '../webs/metric-definitions.ts';
import type { ExperimentOutline } from './design.ts';
import type { FinishedRun, FinishedRuns } from './finished-run.ts';
import { type Response, responseOf } from './responses.ts';

export interface OutcomeColumn {
  heading: string;
  response: Response;
  /** The run's cell in summary.csv. A value that is only a lower bound is left out there. */
  cellOf(run: FinishedRun, runs: FinishedRuns): number | null;
}

/** New columns go at the end, where they move none that a script may count on. */
export function outcomeColumns(outline: ExperimentOutline): OutcomeColumn[] {
  function column(heading: string, id: string, species?: number, withoutValue: number | null = null): OutcomeColumn {
    const response = responseOf(outline, { id, species });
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
      // Day 0 stands for a species that was never there.
      column(`${name}_extinctionDay`, 'extinction', species, 0),
    ]),
    ...METRICS.map(({ key }) => column(`web_${key}`, key)),
    ...traitColumns(TRAIT_KEYS),
    column('hunterCrossings', 'hunter crossings'),
    column('grazerCrossings', 'grazer crossings'),
    ...traitColumns(outline.traits.slice(TRAIT_KEYS.length)),
  ];
}
