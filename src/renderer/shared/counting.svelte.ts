// The stage and the unit of every plot of numbers. The choice outlasts a reload of the page.
import { type Counting, LIVING_ANIMALS } from '../../analysis/census.ts';

const STORAGE_KEY = 'weaver.counting';

export const counting = $state<Counting>({
  ...LIVING_ANIMALS,
  ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'),
});

$effect.root(() => {
  $effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(counting)));
});

/** What a plot can show of the user's choice, with sentences for its subtitle. */
export function countingShown(hasRealSize: boolean): Counting & { notes: string[] } {
  const { measure, perSquareMetre } = counting;
  const notes = [
    measure === 'eggs' && 'Founders that have not yet woken count as eggs',
    measure === 'biomass' && 'Biomass includes eggs',
    perSquareMetre && !hasRealSize && 'Numbers are for the whole world, because no cell size was set in World',
  ];
  return { measure, perSquareMetre: perSquareMetre && hasRealSize, notes: notes.filter((note) => note !== false) };
}
