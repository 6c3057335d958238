// The tables of results.sqlite, shared by the run process, which writes them, and the workbench, which reads them.
import { HISTOGRAM_BINS } from '../../engine/index.ts';
import { TRAIT_KEYS } from '../../params/study.ts';

export const RESULTS_FILE = 'results.sqlite';

/** Block b of `link_blocks` adds up days b · LINK_BLOCK_DAYS + 1 to (b + 1) · LINK_BLOCK_DAYS. */
export const LINK_BLOCK_DAYS = 25;

export { HISTOGRAM_BINS };

/** The `layer` of the moisture map, which is stored on day 0 alone. Every other layer is a node's id. */
export const MOISTURE_LAYER = -1;

/** In SQL, on a row of `census`. */
export const POPULATION = 'eggs + active + reproducing';

/** The columns of `mishaps`. */
export const MISHAP_COLUMNS = ['heat', 'drying', 'crowding', 'removal'] as const;

const VERSION_1 = `
  -- Animal species in the order of run_params, from id 0, and then the fungi.
  CREATE TABLE nodes (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('hunter', 'grazer', 'fungus'))
  );

  -- The links that run_params allows, used or not.
  CREATE TABLE diet (
    resource INTEGER NOT NULL, consumer INTEGER NOT NULL,
    PRIMARY KEY (resource, consumer)
  ) WITHOUT ROWID;

  -- A row for every node on every day from 0: states 0 to 6, all 0 for a fungus. Deaths are that day's.
  -- An animal species' biomass, in mg, is that of its eggs and its living at the day's end.
  CREATE TABLE census (
    day INTEGER NOT NULL, node INTEGER NOT NULL,
    eggs INTEGER NOT NULL, active INTEGER NOT NULL, starved INTEGER NOT NULL, predated INTEGER NOT NULL,
    reproducing INTEGER NOT NULL, background INTEGER NOT NULL, senesced INTEGER NOT NULL,
    births INTEGER NOT NULL, biomass REAL NOT NULL,
    PRIMARY KEY (day, node)
  ) WITHOUT ROWID;

  -- Inherited values among eggs and the living. No row for an extinct species; sample SDs, NULL for a lone animal.
  CREATE TABLE traits (
    day INTEGER NOT NULL, node INTEGER NOT NULL,
    ${TRAIT_KEYS.map((key) => `${key}_mean REAL NOT NULL, ${key}_sd REAL`).join(',\n    ')},
    PRIMARY KEY (day, node)
  ) WITHOUT ROWID;

  -- No row where nothing happened. Biomass is in mg eaten; a fungus link has no encounters or kills.
  CREATE TABLE links (
    day INTEGER NOT NULL, resource INTEGER NOT NULL, consumer INTEGER NOT NULL,
    encounters INTEGER NOT NULL, kills INTEGER NOT NULL, biomass REAL NOT NULL,
    PRIMARY KEY (day, resource, consumer)
  ) WITHOUT ROWID;

  -- The links table summed over each complete block of ${LINK_BLOCK_DAYS} days, so that a long window reads quickly.
  CREATE TABLE link_blocks (
    block INTEGER NOT NULL, resource INTEGER NOT NULL, consumer INTEGER NOT NULL,
    encounters INTEGER NOT NULL, kills INTEGER NOT NULL, biomass REAL NOT NULL,
    PRIMARY KEY (block, resource, consumer)
  ) WITHOUT ROWID;

  -- The days that have histograms and maps: day 0, days at intervals that widen as the run goes on, and its last day.
  CREATE TABLE frames (day INTEGER PRIMARY KEY);

  -- Eggs and the living in ${HISTOGRAM_BINS} equal bins from low to high, the least and greatest value of that day, as
  -- little-endian uint32. Where low equals high, the first bin holds all. No row for an extinct species.
  CREATE TABLE histograms (
    day INTEGER NOT NULL, node INTEGER NOT NULL, trait TEXT NOT NULL,
    low REAL NOT NULL, high REAL NOT NULL, counts BLOB NOT NULL,
    PRIMARY KEY (day, node, trait)
  ) WITHOUT ROWID;

  -- One row. A map's voxel is a cube of 'step' cells a side, cut short at the far walls; step is 1 unless the
  -- world is very large. A map has ceil(width / step) by ceil(length / step) by ceil(depth / step) voxels.
  CREATE TABLE grid (width INTEGER NOT NULL, length INTEGER NOT NULL, depth INTEGER NOT NULL, step INTEGER NOT NULL);

  -- The total in each voxel of moisture, fungus biomass or living animals (eggs left out), as zlib-deflated
  -- little-endian float32 with x fastest. No row for a layer that is 0 everywhere.
  CREATE TABLE maps (
    day INTEGER NOT NULL, layer INTEGER NOT NULL, voxels BLOB NOT NULL,
    PRIMARY KEY (day, layer)
  );
`;

const VERSION_2 = `
  -- °C outside any warm patches, and the factor on all moisture. No rows for days that version 0.1.0 ran.
  CREATE TABLE weather (day INTEGER PRIMARY KEY, celsius REAL NOT NULL, wetness REAL NOT NULL);

  -- A row for each day on which an event acts. 'event' is its place in run_params, from 0. The amount is °C added,
  -- the factor on moisture, or the number of eggs and animals that were removed or brought.
  CREATE TABLE events (
    day INTEGER NOT NULL, event INTEGER NOT NULL,
    type TEXT NOT NULL CHECK (type IN ('heat', 'drought', 'remove', 'introduce')), node INTEGER, amount REAL NOT NULL,
    PRIMARY KEY (day, event)
  ) WITHOUT ROWID;

  -- The parts of census.background, which is all of state 5, that were not by chance. No row where there were none.
  CREATE TABLE mishaps (
    day INTEGER NOT NULL, node INTEGER NOT NULL,
    heat INTEGER NOT NULL, drying INTEGER NOT NULL, crowding INTEGER NOT NULL, removal INTEGER NOT NULL,
    PRIMARY KEY (day, node)
  ) WITHOUT ROWID;

  -- 1 on a day that ends with eggs or animals of a species, after one that did not; 0 the other way round.
  CREATE TABLE presence (
    day INTEGER NOT NULL, node INTEGER NOT NULL, present INTEGER NOT NULL,
    PRIMARY KEY (day, node)
  ) WITHOUT ROWID;

  -- The connected patches of moist soil, where there are several, with their centres.
  CREATE TABLE islands (
    id INTEGER PRIMARY KEY, cells INTEGER NOT NULL, x REAL NOT NULL, y REAL NOT NULL, z REAL NOT NULL
  );

  -- Eggs and the living by the island on which they last ended a day, as little-endian uint32: each animal species
  -- on island 1, then on island 2, and so on.
  CREATE TABLE island_census (day INTEGER PRIMARY KEY, counts BLOB NOT NULL);

  -- How many ended the day on another island than the one they were last on. No row for none.
  CREATE TABLE crossings (
    day INTEGER NOT NULL, node INTEGER NOT NULL, animals INTEGER NOT NULL,
    PRIMARY KEY (day, node)
  ) WITHOUT ROWID;

  -- What each cause added to a species' mean of a trait, in the stretch of days that ends on 'day'. The cause is
  -- births, arrivals, starvation, old_age, background, heat, drying, crowding, removal, or predation by 'consumer'.
  CREATE TABLE trait_change (
    day INTEGER NOT NULL, node INTEGER NOT NULL, trait TEXT NOT NULL, cause TEXT NOT NULL, consumer INTEGER,
    change REAL NOT NULL
  );

  -- Until this version no animal could arrive, so a species was there from day 0 until it was lost.
  INSERT INTO presence SELECT 0, node, 1 FROM census WHERE day = 0 AND ${POPULATION} > 0;
  INSERT INTO presence SELECT min(day), node, 0 FROM census
    WHERE node IN (SELECT node FROM presence) AND ${POPULATION} = 0 GROUP BY node;
`;

/**
 * Entry n takes a file from version n to n + 1, and a new file goes through them all. A released entry never changes.
 * The writer migrates a run when it goes on; a reader leaves the file as it is, and asks `Results.has`.
 * So the days already run get no rows in a new table, and the default of a new column: give it one only if that is
 * true of them, and otherwise leave it NULL. A table with a `day` column is cut back with the rest on resuming.
 */
export const RESULTS_MIGRATIONS = [VERSION_1, VERSION_2];

/** Kept in `PRAGMA user_version`. */
export const RESULTS_FORMAT_VERSION = RESULTS_MIGRATIONS.length;
