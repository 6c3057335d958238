// Phase 3: foods decay and are supplied. Feeding is an event.
import { foodAfterADay, portionOfFeeding } from '../model/foods.ts';
import type { FoodStock } from '../state/foods.ts';
import type { World } from '../state/world.ts';

export function supplyFoods({ study, foods }: World): void {
  study.foods?.forEach((food, index) => {
    const { mass, sites } = foods[index];
    for (let i = 0; i < sites.length; i++) mass[sites[i]] = foodAfterADay(food, mass[sites[i]]);
  });
}

/** Returns the mg added, which is 0 for a food that lies in no cell. */
export function addFood({ mass, sites }: FoodStock, mg: number): number {
  for (const site of sites) mass[site] += portionOfFeeding(mg, sites.length);
  return sites.length > 0 ? mg : 0;
}
