// Settings that are valid, but cannot change a run of this study, or hardly.
import { ANIMALS_PATH, MOISTURE_PATH, type Path, startsWith } from '../document.ts';
import { type Field, fieldAt } from '../fields.ts';
import { hasSexes, type Patch, type Soil, type Species, type Study } from '../study.ts';

const GROWTH_KEYS = ['sporeMass', 'ACTIVATION_ENERGY', 'NORMALIZATION_B', 'maxRScale', 'minHR', 'maxHR'];
const HUMIDITY_KEYS = ['value', 'amplitude', 'maxAmplitude'];

type Chemostat = Soil['chemostat'];

const isOn = ({ interval, threshold, increase }: Chemostat): boolean => increase > 0 && (interval > 0 || threshold > 0);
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
  if (!isOn(chemostat)) return undefined;
  return refillsDaily(chemostat) && oneFungusFillsSoil(study)
    ? {
        effect: 'little or no effect',
        cause: 'the chemostat restores the starting fungus every day, whether or not it can grow',
      }
    : { effect: 'a weakened effect', cause: 'the chemostat adds fungus whether or not it can grow' };
}

function idleInChemostat(study: Study, key: string): string | undefined {
  const { chemostat } = study.soil;
  if (key === 'increaseForChemostatEffect') {
    if (refillsDaily(chemostat) && oneFungusFillsSoil(study))
      return 'little or no effect from 1 up: a daily renewal of 1 restores all that was eaten';
    const isNeverDue = chemostat.interval === 0 && chemostat.threshold === 0;
    return isNeverDue ? 'no effect: with a threshold of 0, the chemostat never acts' : undefined;
  }
  if (chemostat.increase === 0) return 'no effect: a renewal of size 0 turns the chemostat off';
  const isUnused = key === 'thresholdForChemostatEffect' && chemostat.interval > 0;
  return isUnused ? 'no effect: the chemostat acts at regular intervals, not when the fungus runs low' : undefined;
}

function idleUnderChemostat(study: Study, paths: readonly Path[], { key }: Field): string | undefined {
  const masking = chemostatMasking(study);
  if (!masking) return undefined;
  const { effect, cause } = masking;
  if (GROWTH_KEYS.includes(key)) return `${effect}: ${cause}`;
  // The humidity of some patches alone changes their capacity against the others'.
  const isAllHumidity =
    HUMIDITY_KEYS.includes(key) && startsWith(paths[0], MOISTURE_PATH) && paths.length === study.soil.moisture.length;
  if (study.species.some(({ desiccation }) => desiccation)) return undefined;
  return isAllHumidity ? `${effect} above 0: ${cause}, and capacity is relative to the wettest cell` : undefined;
}

function isEvenlyMoist({ soil, climate, events = [] }: Study): boolean {
  if (climate?.wetness || events.some(({ type }) => type === 'drought')) return false;
  const levels = new Set(soil.moisture.map((patch) => ('value' in patch ? patch.value : NaN)));
  return levels.size === 1 && !levels.has(NaN);
}

/** `species` are those whose parameter it is, and none for one of the whole study. */
function unusedBecause(study: Study, species: Species[], { key, group }: Field): string | undefined {
  const all = (holds: (one: Species) => boolean): boolean => species.length > 0 && species.every(holds);
  if (group.startsWith('Hunting') && all((one) => one.huntingMode === 'does_not_hunt')) return 'only a hunter uses it';
  if (key === 'femaleShare' && all((one) => !hasSexes(one))) return 'only a species with sexes uses it';
  if (key === 'dryBelow' && all((one) => !one.desiccation)) return 'nothing dies of drying out';
  if (key === 'ecosystemSize' && study.species.every((one) => one.founders !== undefined))
    return 'every species has its own number of founders';
  if (key === 'A') return 'it serves only to show lengths';
  if (key === 'minK' && isEvenlyMoist(study)) return 'every moist cell is as wet as the wettest';
  if (key === 'temperature' && study.climate?.temperatures) return 'the daily temperatures take its place';
  return key === 'warmestDay' && !study.climate?.seasonalAmplitude ? 'there are no seasons' : undefined;
}

/**
 * What comes of changing one parameter at all of these places together, if next to nothing does: `no effect: …`.
 * It ends a sentence that begins with the parameter's name and "has".
 */
export function whyIdle(study: Study, paths: readonly Path[]): string | undefined {
  const field = paths.length > 0 ? fieldAt(paths[0]) : undefined;
  if (!field) return undefined;
  if (field.inert) return 'no effect: the model does not use it';
  if (field.group === 'Outputs') return 'no effect on the results: it only sets which files are written';
  if (field.group === 'Chemostat') return idleInChemostat(study, field.key);
  const species = paths.flatMap((path) =>
    startsWith(path, ANIMALS_PATH) ? (study.species[Number(path[ANIMALS_PATH.length])] ?? []) : [],
  );
  const reason = unusedBecause(study, species, field);
  return reason ? `no effect: ${reason}` : idleUnderChemostat(study, paths, field);
}
