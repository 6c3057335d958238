// How much of a food there can be, if nothing eats it. Amounts are in mg.
import { actsOn, type Food, type Study } from '../../params/index.ts';

/** In one cell, after a long time. It is infinite for a food that is supplied and never decays. */
export const settledAmount = ({ supply, decay }: Food): number => (supply > 0 ? supply / decay : 0);

/** In all its cells together, on the day of the run on which there is most of it. */
export function greatestAmount({ foods = [], events = [], simulation }: Study, index: number, cells: number): number {
  const { start, supply, decay } = foods[index];
  const feedings = events.flatMap((event) => (event.type === 'feed' && event.food === index && cells > 0 ? event : []));
  let amount = start * cells;
  let greatest = amount;
  for (let day = 1; day <= simulation.days; day++) {
    amount = amount * (1 - decay) + supply * cells;
    for (const feeding of feedings) if (actsOn(feeding, day)) amount += feeding.mg;
    greatest = Math.max(greatest, amount);
  }
  return greatest;
}
