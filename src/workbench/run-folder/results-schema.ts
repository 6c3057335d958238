// What the writer and the readers of results.sqlite agree on. Its tables are in results-migrations.ts.
import { HISTOGRAM_BINS } from '../../engine/index.ts';

export const RESULTS_FILE = 'results.sqlite';

/** Block b of `link_blocks` adds up days b · LINK_BLOCK_DAYS + 1 to (b + 1) · LINK_BLOCK_DAYS. */
export const LINK_BLOCK_DAYS = 25;

export { HISTOGRAM_BINS };

/** The `layer` of the moisture map, which is stored on day 0 alone. Every other layer is a node's id. */
export const MOISTURE_LAYER = -1;

/** In SQL, on a row of `census`. */
export const POPULATION = 'eggs + active + reproducing';

/** In SQL, on a row of `nodes`. */
export const IS_ANIMAL = `kind IN ('hunter', 'grazer')`;

/** The columns of `mishaps`. */
export const MISHAP_COLUMNS = ['heat', 'drying', 'crowding', 'removal', 'unhatched'] as const;
