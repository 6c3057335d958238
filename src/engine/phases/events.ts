// Phase 4: today's feedings come first. Removals and introductions follow, in the order of their list.
import { Purpose, Random } from '../math/random.ts';
import { actsOn } from '../model/events.ts';
import { PRESENT } from '../state/animals.ts';
import { dieAtDawn } from '../state/fates.ts';
import { BY_REMOVAL } from '../state/mishaps.ts';
import type { World } from '../state/world.ts';
import { addFood } from './foods.ts';
import { introduce } from './founders.ts';

/** `turn` counts today's removals alone, so that an event of another day cannot change the draws. */
function remove(world: World, species: number, share: number, turn: number): number {
  const { animals } = world;
  const random = new Random().key(world.seed, world.today.day, Purpose.Removal, turn);
  let removed = 0;
  for (let slot = 0; slot < world.slots; slot++) {
    if (animals.species[slot] !== species || !((PRESENT >> animals.state[slot]) & 1) || random.once(slot) >= share)
      continue;
    dieAtDawn(world, slot, BY_REMOVAL);
    removed++;
  }
  return removed;
}

export function disturb(world: World): void {
  const { study, today, census } = world;
  today.arrived = 0;
  census.byEvent.fill(0);
  study.events?.forEach((event, index) => {
    if (event.type === 'feed' && actsOn(event, today.day))
      census.byEvent[index] = addFood(world.foods[event.food], event.mg);
  });
  let removals = 0;
  study.events?.forEach((event, index) => {
    if (!actsOn(event, today.day)) return;
    if (event.type === 'remove') census.byEvent[index] = remove(world, event.species, event.share, removals++);
    if (event.type === 'introduce') {
      introduce(world, event);
      today.arrived += census.byEvent[index] = event.count;
    }
  });
}
