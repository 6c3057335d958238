// The workbench's only door to the engine.
export { isExtinct, liveOneDay, populate } from './day.ts';
export { founderCounts } from './model/formulas.ts';
export { coarsened, Mapper, traitHistograms } from './observe/distributions.ts';
export { traitMean, traitSd } from './observe/trait-moments.ts';
export { countInState } from './phases/census.ts';
export { DEAD, EGG, NO_BROOD, STATES, TRAIT_COLUMNS, TRAITS, VACANT } from './state/animals.ts';
export { idOf, layerOf } from './state/broods.ts';
export { OutOfRoom } from './state/columns.ts';
export { type FounderEvent, sortedFounderEvents } from './state/founder-log.ts';
export { xOf, yOf, zOf } from './state/grid.ts';
export { NO_LINK } from './state/kinds.ts';
export { animalsThatFit, BYTES_PER_SLOT } from './state/memory.ts';
export { SPEED, VORACITY, WORDS } from './state/residents.ts';
export { restoreCounts, savedArrays, savedBytes, savedCounts, type SavedCounts } from './state/saving.ts';
export { LINK_BIOMASS, LINK_ENCOUNTERS, LINK_FIELDS, LINK_KILLS } from './state/tallies.ts';
export { createEmptyWorld, type World } from './state/world.ts';
export { ThreadCrew } from './threads/crew.ts';
export { MODEL_VERSION } from './version.ts';
