// The workbench uses the engine only through this file.
export { isExtinct, liveOneDay, populate, restoreDerivedState } from './day.ts';
export { actsOn } from './model/events.ts';
export { founderCounts } from './model/founders.ts';
export { celsiusOn, wetnessOn } from './model/weather.ts';
export { traitHistograms } from './observe/histograms.ts';
export { coarsened, Mapper } from './observe/maps.ts';
export { countsByInstar, type Stages, stagesOf } from './observe/stages.ts';
export { type TraitCause, traitPushes } from './observe/trait-change.ts';
export { traitMean, traitSd } from './observe/trait-moments.ts';
export type { Crew } from './slices.ts';
export { DEAD, EGG, NO_BROOD, STALLED, STATES, traitColumn, VACANT } from './state/animals.ts';
export { countInState, countMishaps } from './state/census.ts';
export { OutOfRoom, startColumnsShort } from './state/columns.ts';
export { type FounderEvent, sortedFounderEvents } from './state/founder-log.ts';
export { xOf, yOf, zOf } from './state/grid.ts';
export { HISTOGRAM_BINS } from './state/histograms.ts';
export { NO_LINK } from './state/kinds.ts';
export { BYTES_PER_SLOT, hasRoomForADay } from './state/memory.ts';
export { type Mishap, MISHAPS } from './state/mishaps.ts';
export { hasFather, idOf, isMale, layerOf } from './state/pedigree.ts';
export { speedIndex, voracityIndex } from './state/records.ts';
export { offerForReuse } from './state/reuse.ts';
export {
  restoreCounts,
  type SavedArray,
  savedArrays,
  savedBytes,
  savedCounts,
  type SavedCounts,
} from './state/saving.ts';
export { endsStretch } from './state/selection.ts';
export { LINK_BIOMASS, LINK_ENCOUNTERS, LINK_FIELDS, LINK_KILLS } from './state/tallies.ts';
export { type World } from './state/world.ts';
export { ThreadCrew } from './threads/crew.ts';
export { MODEL_VERSION } from './version.ts';
export { createEmptyWorld } from './world.ts';
