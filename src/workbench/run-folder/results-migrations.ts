// The tables of results.sqlite, as each version of its format made them. A released version is frozen text: it never
// changes, and takes nothing from the rest of the code.

export interface ResultsMigration {
  /**
   * Takes a file of the version before to this one. The days already run get no rows in a new table, and the default
   * of a new column. So give a column a default only if that is true of those days, and otherwise leave it NULL.
   */
  sql: string;
  /** Selects the first day that a run wrote in this version, or NULL if it wrote none. */
  firstDay: string;
  /** By table, where `sql` fills a new table from older ones: selects those rows, for a file that is only viewed. */
  derivedRows?: Record<string, string>;
}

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
    energy_tank_mean REAL NOT NULL, energy_tank_sd REAL,
    growth_mean REAL NOT NULL, growth_sd REAL,
    pheno_mean REAL NOT NULL, pheno_sd REAL,
    body_size_mean REAL NOT NULL, body_size_sd REAL,
    assim_mean REAL NOT NULL, assim_sd REAL,
    voracity_mean REAL NOT NULL, voracity_sd REAL,
    speed_mean REAL NOT NULL, speed_sd REAL,
    search_area_mean REAL NOT NULL, search_area_sd REAL,
    met_rate_mean REAL NOT NULL, met_rate_sd REAL,
    vorQ10_mean REAL NOT NULL, vorQ10_sd REAL,
    spdQ10_mean REAL NOT NULL, spdQ10_sd REAL,
    srchQ10_mean REAL NOT NULL, srchQ10_sd REAL,
    actE_met_mean REAL NOT NULL, actE_met_sd REAL,
    PRIMARY KEY (day, node)
  ) WITHOUT ROWID;

  -- No row where nothing happened. Biomass is in mg eaten; a fungus link has no encounters or kills.
  CREATE TABLE links (
    day INTEGER NOT NULL, resource INTEGER NOT NULL, consumer INTEGER NOT NULL,
    encounters INTEGER NOT NULL, kills INTEGER NOT NULL, biomass REAL NOT NULL,
    PRIMARY KEY (day, resource, consumer)
  ) WITHOUT ROWID;

  -- The links table summed over each complete block of 25 days, so that a long window reads quickly.
  CREATE TABLE link_blocks (
    block INTEGER NOT NULL, resource INTEGER NOT NULL, consumer INTEGER NOT NULL,
    encounters INTEGER NOT NULL, kills INTEGER NOT NULL, biomass REAL NOT NULL,
    PRIMARY KEY (block, resource, consumer)
  ) WITHOUT ROWID;

  -- The days that have histograms and maps: day 0, days at intervals that widen as the run goes on, and its last day.
  CREATE TABLE frames (day INTEGER PRIMARY KEY);

  -- Eggs and the living in 40 equal bins from low to high, the least and greatest value of that day, as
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
  INSERT INTO presence SELECT 0, node, 1 FROM census WHERE day = 0 AND eggs + active + reproducing > 0;
  INSERT INTO presence SELECT min(day), node, 0 FROM census
    WHERE node IN (SELECT node FROM presence) AND eggs + active + reproducing = 0 GROUP BY node;
`;

/** It finds the day of each loss by bisection, because it runs every time that the file is opened. */
const PRESENCE_IN_VERSION_1 = `
  WITH RECURSIVE search (node, alive, gone) AS (
    SELECT node, 0, (SELECT CAST(max(day) AS INTEGER) + 1 FROM census)
      FROM census WHERE day = 0 AND eggs + active + reproducing > 0
    UNION ALL
    SELECT search.node, iif(eggs + active + reproducing > 0, day, alive), iif(eggs + active + reproducing > 0, gone, day)
      FROM search JOIN census ON day = (alive + gone) / 2 AND census.node = search.node
      WHERE day > alive AND day < gone
  )
  SELECT 0, node, 1 FROM search GROUP BY node
  UNION ALL
  SELECT min(gone), node, 0 FROM search GROUP BY node HAVING min(gone) <= (SELECT max(day) FROM census)
`;

const VERSION_3 = `
  -- SQLite cannot change a CHECK, so 'nodes' and 'events' are made again.
  ALTER TABLE nodes RENAME TO older_nodes;
  -- Animal species in the order of run_params, from id 0, then the fungi, and then the foods. Only an animal species
  -- has a number of instars and a number of traits.
  CREATE TABLE nodes (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('hunter', 'grazer', 'fungus', 'food')),
    instars INTEGER,
    traits INTEGER
  );
  INSERT INTO nodes (id, name, kind) SELECT id, name, kind FROM older_nodes;
  DROP TABLE older_nodes;

  ALTER TABLE events RENAME TO older_events;
  -- A row for each day on which an event acts. 'event' is its place in run_params, from 0. The amount is °C added,
  -- the factor on moisture, the number of eggs and animals that were removed or brought, or the mg of food added.
  CREATE TABLE events (
    day INTEGER NOT NULL, event INTEGER NOT NULL,
    type TEXT NOT NULL CHECK (type IN ('heat', 'drought', 'remove', 'introduce', 'feed')),
    node INTEGER, amount REAL NOT NULL,
    PRIMARY KEY (day, event)
  ) WITHOUT ROWID;
  INSERT INTO events SELECT day, event, type, node, amount FROM older_events;
  DROP TABLE older_events;

  -- The living animals before their last instar and in it, and the adults' mean mass in mg, which is NULL without adults.
  ALTER TABLE census ADD COLUMN juveniles INTEGER;
  ALTER TABLE census ADD COLUMN adults INTEGER;
  ALTER TABLE census ADD COLUMN adult_mass REAL;

  -- The living animals as little-endian uint32: in each instar of the first species, then of the second, and so on.
  CREATE TABLE instar_census (day INTEGER PRIMARY KEY, counts BLOB NOT NULL);

  -- The eggs that stabilising selection killed. 'unhatched' is a cause in trait_change too.
  ALTER TABLE mishaps ADD COLUMN unhatched INTEGER NOT NULL DEFAULT 0;

  -- NULL for a species without this trait.
  ALTER TABLE traits ADD COLUMN thermal_shift_mean REAL;
  ALTER TABLE traits ADD COLUMN thermal_shift_sd REAL;
`;

/** A new file goes through them all. On resuming, every table with a `day` column is cut back to the checkpoint. */
export const RESULTS_MIGRATIONS: ResultsMigration[] = [
  { sql: VERSION_1, firstDay: 'SELECT 0' },
  { sql: VERSION_2, firstDay: 'SELECT min(day) FROM weather', derivedRows: { presence: PRESENCE_IN_VERSION_1 } },
  { sql: VERSION_3, firstDay: 'SELECT min(day) FROM census WHERE adults IS NOT NULL' },
];
