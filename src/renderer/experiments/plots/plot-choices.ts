// What the user has chosen to see of an experiment.
import type { DayWindow, ExperimentOutline } from '../../../analysis/experiments/design.ts';
import type { EffectChoices } from '../../../analysis/experiments/effects.ts';
import { ANY } from '../../../analysis/experiments/grouping.ts';
import type { Period } from '../../../analysis/experiments/response-definition.ts';
import { isAvailable, type Response, responseOf } from '../../../analysis/experiments/responses.ts';
import { countingShown } from '../../shared/counting.svelte.ts';

export interface PlotChoices extends EffectChoices {
  /** The id of a response. */
  measure: string;
  species: number;
  window: 'whole' | 'end';
  period?: Period;
  days?: DayWindow;
  prey?: number;
  celsius?: number;
  event?: string;
  /** For a response to an event: the plot shows each run by day, and not the means. */
  byDay: boolean;
  /** The factor that splits the populations and the webs. */
  curvesBy: number;
  log: boolean;
}

export const defaultPlot = (): PlotChoices => ({
  measure: 'amount',
  species: ANY,
  window: 'whole',
  byDay: true,
  across: 0,
  curvesBy: 0,
  held: {},
  log: false,
});

export function chosenResponse(
  outline: ExperimentOutline,
  { measure, species, prey = ANY, window, period, days, event, celsius }: PlotChoices,
): Response {
  return responseOf(outline, {
    id: isAvailable(outline, measure) ? measure : defaultPlot().measure,
    species: species in outline.species ? species : undefined,
    days: days && { ...days },
    prey: prey in outline.species ? prey : undefined,
    counting: countingShown(outline.hasRealSize),
    period,
    celsius,
    window,
    event,
  });
}
