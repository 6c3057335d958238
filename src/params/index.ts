// The other folders read, check and write a study's run_params through this file.
export { FORMAT_VERSION } from './additions.ts';
export { type Checked, checkDocument, climateOf } from './check/document.ts';
export { checkEventList, type EventTargets } from './check/events.ts';
export { checkFood } from './check/food.ts';
export { startBytes } from './check/memory.ts';

export { checkPatches } from './check/patches.ts';
export { checkFungus, checkSpecies } from './check/species.ts';
export { isLifeless } from './check/web.ts';
export * from './document.ts';
export { checkLaterEvents, readEventList } from './event-list.ts';
export * from './fields.ts';
export { LIMITS } from './limits.ts';
export { isLaterReleaseFolder, LATER_RELEASE_MESSAGE, RUN_PARAMS_NAMES } from './other-formats.ts';
export { hasErrors, type Problem } from '../tables/problem.ts';
export { describeProblem } from './describe-problem.ts';
export { readRunParams, readTree } from './read.ts';
export type { Choice, Standing } from './schema/builders.ts';
export { PATCH_TYPES, type PatchLayer, type PatchType, patchTypesOf } from './schema/patches.ts';
export { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
export { TRAITS } from './schema/traits.ts';
export { actsOn, branchDays, lastDayOf } from './schedule.ts';
export * from './study.ts';
export { encodingWarning } from '../tables/decode.ts';

export { parseBoolean, parseNumber } from '../tables/values.ts';
export { cellCelsius, type Forecast, type Weather, weatherOf, YEAR } from './weather.ts';
export { writeRunParams } from './write.ts';
