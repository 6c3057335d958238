// What the choices of the Effects view come to, with their defaults filled in.
import type { ExperimentOutline } from '../../../workbench/api/types.ts';
import type { EventMark } from '../../figures/charts/event-marks.ts';
import { classesAcross, usualControl } from '../../../analysis/experiments/effect-table.ts';
import { type Grouping, groupTreatments } from '../../../analysis/experiments/grouping.ts';
import { type PlotChoices, type Response, responseOf } from '../../../analysis/experiments/responses.ts';

export interface EffectSetting {
  /** The factor that splits the lines. */
  split: number;
  grouping: Grouping;
  /** Among the classes of the factor across. */
  control: number;
  response: Response;
}

export function effectSetting(outline: ExperimentOutline, plot: PlotChoices, events: EventMark[]): EffectSetting {
  // A hypercube's samples are too thinly spread to be split unasked.
  const split =
    plot.split !== undefined && plot.split !== plot.across
      ? plot.split
      : outline.factors.findIndex((_, index) => index !== plot.across && outline.design.kind !== 'hypercube');
  const classes = classesAcross(outline, plot.across);
  const control = plot.control !== undefined && plot.control < classes.length ? plot.control : usualControl(classes);
  const { day: from = 1, untilDay: to = 1 } = events.at(plot.event) ?? {};
  return {
    split,
    grouping: groupTreatments(outline, split, [plot.across, split], plot.held),
    control,
    response: responseOf(plot, outline, {
      event: { from, to },
      control: { factor: plot.across, control: classes[control].value },
    }),
  };
}
