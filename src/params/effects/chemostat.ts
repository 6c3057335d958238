// The parameters whose effect the chemostat hides, because it adds fungus whether or not the fungus can grow.
import { MOISTURE_PATH, type Path, startsWith } from '../document.ts';
import type { Patch, Soil, Study } from '../study.ts';

const GROWTH_KEYS = ['sporeMass', 'ACTIVATION_ENERGY', 'NORMALIZATION_B', 'maxRScale', 'minHR', 'maxHR'];
const HUMIDITY_KEYS = ['value', 'amplitude', 'maxAmplitude'];

type Chemostat = Soil['chemostat'];

export const chemostatIsOn = ({ interval, threshold, increase }: Chemostat): boolean =>
  increase > 0 && (interval > 0 || threshold > 0);
const refillsDaily = ({ interval, increase }: Chemostat): boolean => interval === 1 && increase >= 1;

function fills(fungus: Patch, moist: Patch): boolean {
  if (!('value' in fungus) || fungus.value < 1) return false;
  if (fungus.type !== 'sphere' || !('radius' in moist)) return fungus.type === 'homogeneous';
  return Math.hypot(fungus.x - moist.x, fungus.y - moist.y, fungus.z - moist.z) + moist.radius <= fungus.radius;
}

/** Otherwise growth still decides how far a fungus spreads, or which of several prevails. */
const oneFungusFillsSoil = ({ soil, fungi }: Study): boolean =>
  fungi.length === 1 && soil.moisture.every((moist) => fungi[0].patches.some((patch) => fills(patch, moist)));

/** How far the chemostat takes the place of the fungi's own growth. Undefined where it is off. */
export function chemostatMasking(study: Study): { effect: string; cause: string } | undefined {
  const { chemostat } = study.soil;
  if (!chemostatIsOn(chemostat) || study.fungi.length === 0) return undefined;
  return refillsDaily(chemostat) && oneFungusFillsSoil(study)
    ? {
        effect: 'little or no effect',
        cause: 'the chemostat restores the starting fungus every day, whether or not it can grow',
      }
    : { effect: 'a weakened effect', cause: 'the chemostat adds fungus whether or not it can grow' };
}

/** What is left of the effect of one parameter, set at all these paths, if the chemostat weakens it. */
export function effectUnderChemostat(study: Study, paths: readonly Path[]): string | undefined {
  const masking = chemostatMasking(study);
  if (!masking) return undefined;
  const { effect, cause } = masking;
  const key = String(paths[0].at(-1));
  if (key === 'increaseForChemostatEffect' && refillsDaily(study.soil.chemostat) && oneFungusFillsSoil(study))
    return 'little or no effect from 1 up: a daily renewal of 1 restores all that was eaten';
  if (GROWTH_KEYS.includes(key)) return `${effect}: ${cause}`;
  // The humidity of some patches alone changes their capacity against the others'.
  const isAllHumidity =
    HUMIDITY_KEYS.includes(key) && startsWith(paths[0], MOISTURE_PATH) && paths.length === study.soil.moisture.length;
  if (
    study.species.some(({ desiccation, eggDesiccation, dryAvoidance }) => desiccation || eggDesiccation || dryAvoidance)
  )
    return undefined;
  return isAllHumidity ? `${effect} above 0: ${cause}, and capacity is relative to the wettest cell` : undefined;
}
