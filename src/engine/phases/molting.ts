// A juvenile molts when its tank is full enough, or when it has waited too long.
import { active } from '../state/active.ts';
import { moltRatio } from '../model/formulas.ts';
import type { Kind } from '../state/kinds.ts';

export function isOverdue(kind: Kind, slot: number, day: number): boolean {
  const { animals } = active.world;
  const daysInLastInstar = animals.daysInLastInstar[slot];
  return daysInLastInstar > 0 && day - animals.instarAfterDay[slot] > kind.moltPatience * daysInLastInstar;
}

/** An overdue molt is taken only where it would make the body larger. */
export function molt(kind: Kind, slot: number, day: number, tankIsFull: boolean): void {
  const { animals } = active.world;
  const body = animals.body[slot];
  const kept = body + kind.growthShare * animals.tank[slot];
  const newBody = Math.fround(
    Math.min(moltRatio(animals.growth[slot], kind.lengthExponent) * body, kept / (1 + animals.energyTank[slot])),
  );
  if (!tankIsFull && newBody <= body) return;
  animals.body[slot] = newBody;
  animals.tank[slot] = Math.max(0, kept - newBody);
  animals.instar[slot]++;
  animals.daysInLastInstar[slot] = day - animals.instarAfterDay[slot];
  animals.instarAfterDay[slot] = day;
}
