// Settings that are valid, but cannot change a run of this study, or hardly.
import { ANIMALS_PATH, MOISTURE_PATH, type Path, startsWith } from '../document.ts';
import { type Field, fieldAt } from '../fields.ts';
import type { Soil, Study } from '../study.ts';

const GROWTH_KEYS = ['sporeMass', 'ACTIVATION_ENERGY', 'NORMALIZATION_B', 'maxRScale', 'minHR', 'maxHR'];
const HUMIDITY_KEYS = ['value', 'amplitude', 'maxAmplitude'];

type Chemostat = Soil['chemostat'];

const isOn = ({ interval, threshold, increase }: Chemostat): boolean => increase > 0 && (interval > 0 || threshold > 0);
const refillsDaily = ({ interval, increase }: Chemostat): boolean => interval === 1 && increase >= 1;

/** How far the chemostat takes the place of the fungi's own growth. Undefined where it is off. */
export function chemostatMasking(chemostat: Chemostat): { effect: string; cause: string } | undefined {
  if (!isOn(chemostat)) return undefined;
  return refillsDaily(chemostat)
    ? {
        effect: 'little or no effect',
        cause: 'the chemostat restores the starting fungus every day, whether or not it can grow',
      }
    : { effect: 'a weakened effect', cause: 'the chemostat adds fungus whether or not it can grow' };
}

function idleInChemostat(chemostat: Chemostat, key: string): string | undefined {
  if (key === 'increaseForChemostatEffect') {
    if (refillsDaily(chemostat))
      return 'little or no effect from 1 up: a daily renewal of 1 restores all that was eaten';
    const isNeverDue = chemostat.interval === 0 && chemostat.threshold === 0;
    return isNeverDue ? 'no effect: with a threshold of 0, the chemostat never acts' : undefined;
  }
  if (chemostat.increase === 0) return 'no effect: a renewal of size 0 turns the chemostat off';
  const isUnused = key === 'thresholdForChemostatEffect' && chemostat.interval > 0;
  return isUnused ? 'no effect: the chemostat acts at regular intervals, not when the fungus runs low' : undefined;
}

function idleUnderChemostat({ soil }: Study, paths: readonly Path[], { key }: Field): string | undefined {
  const masking = chemostatMasking(soil.chemostat);
  if (!masking) return undefined;
  const { effect, cause } = masking;
  if (GROWTH_KEYS.includes(key)) return `${effect}: ${cause}`;
  // The humidity of some patches alone changes their capacity against the others'.
  const isAllHumidity =
    HUMIDITY_KEYS.includes(key) && startsWith(paths[0], MOISTURE_PATH) && paths.length === soil.moisture.length;
  return isAllHumidity ? `${effect} above 0: ${cause}, and capacity is relative to the wettest cell` : undefined;
}

function isEvenlyMoist({ moisture }: Soil): boolean {
  const levels = new Set(moisture.map((patch) => ('value' in patch ? patch.value : NaN)));
  return levels.size === 1 && !levels.has(NaN);
}

function isHuntingOfGrazers({ species }: Study, paths: readonly Path[], { group }: Field): boolean {
  const grazes = (path: Path): boolean =>
    startsWith(path, ANIMALS_PATH) && species[Number(path[ANIMALS_PATH.length])]?.huntingMode === 'does_not_hunt';
  return group.startsWith('Hunting') && paths.every(grazes);
}

/**
 * What comes of changing one parameter at all of these places together, if next to nothing does: `no effect: …`.
 * It ends a sentence that begins with the parameter's name and "has".
 */
export function whyIdle(study: Study, paths: readonly Path[]): string | undefined {
  const field = paths.length > 0 ? fieldAt(paths[0]) : undefined;
  if (!field) return undefined;
  if (field.inert) return 'no effect: the model does not use it';
  if (field.key === 'A') return 'no effect: it serves only to show lengths';
  if (field.group === 'Outputs') return 'no effect on the results: it only sets which files are written';
  if (field.group === 'Chemostat') return idleInChemostat(study.soil.chemostat, field.key);
  if (field.key === 'minK' && isEvenlyMoist(study.soil))
    return 'no effect while every moist cell is as wet as the wettest';
  if (isHuntingOfGrazers(study, paths, field)) return 'no effect on a species that does not hunt';
  return idleUnderChemostat(study, paths, field);
}
