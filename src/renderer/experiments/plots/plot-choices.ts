// What the user has chosen to see of an experiment.
import type { DayWindow, ExperimentOutline } from '../../../analysis/experiments/design.ts';
import type { EffectChoices } from '../../../analysis/experiments/effects.ts';
import { ANY } from '../../../analysis/experiments/grouping.ts';
import { isAvailable, type Response, responseOf } from '../../../analysis/experiments/responses.ts';

export interface PlotChoices extends EffectChoices {
  /** The id of a response. */
  measure: string;
  species: number;
  window: 'whole' | 'end';
  days?: DayWindow;
  event?: string;
  /** For a response to an event: the plot shows each run by day, and not the means. */
  byDay: boolean;
  /** The factor that splits the populations and the webs. */
  curvesBy: number;
  log: boolean;
}

export const defaultPlot = (): PlotChoices => ({
  measure: 'all',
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
  { measure, species, window, days, event }: PlotChoices,
): Response {
  return responseOf(outline, {
    id: isAvailable(outline, measure) ? measure : defaultPlot().measure,
    species: species in outline.species ? species : undefined,
    days: days && { ...days },
    window,
    event,
  });
}
