import type { TraitKey } from '../../params/index.ts';

/** One number from each run. A species is an index into the outline's; without one, all count. */
export type Measure =
  | { kind: 'alive'; among: 'all' | 'hunter' | 'grazer' }
  | { kind: 'crossings'; among: 'all' | 'hunter' | 'grazer' }
  | { kind: 'survival'; species: number }
  | { kind: 'population'; species?: number }
  /** The day of its last loss, or for a survivor the last day. */
  | { kind: 'extinction'; species: number }
  /** The mean over some days, or the coefficient of variation. */
  | { kind: 'window'; of: 'abundance' | 'biomass'; variation: boolean; from: number; to: number; species?: number }
  /** After an event on these days, against the runs that have one factor at the control's value. */
  | {
      kind: 'setback';
      of: 'fall' | 'days';
      from: number;
      to: number;
      factor: number;
      control: number;
      species?: number;
    }
  | { kind: 'metric'; key: string; window: 'whole' | 'end' }
  | { kind: 'trait'; trait: TraitKey; species?: number };

/** The runs that are done and have a value. */
export interface Measurements {
  runs: number[];
  values: number[];
  /** The runs whose value is only a lower bound: the species still lives, or has yet to recover. */
  censored?: number[];
}
