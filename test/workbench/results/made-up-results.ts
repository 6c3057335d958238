// A results.sqlite filled from formulas, so that every answer is known beforehand.
import Database from 'better-sqlite3';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { TRAIT_KEYS } from '../../../src/params/study.ts';
import {
  HISTOGRAM_BINS,
  LINK_BLOCK_DAYS,
  MOISTURE_LAYER,
  RESULTS_FILE,
} from '../../../src/workbench/run-folder/results-schema.ts';
import { RESULTS_MIGRATIONS } from '../../../src/workbench/run-folder/results-migrations.ts';
import { RESULTS_FORMAT_VERSION } from '../../../src/workbench/run-folder/results-versions.ts';

export const killsOn = (day, resource, consumer) => 1 + ((day * 7 + resource * 3 + consumer * 5) % 11);
export const activeOn = (day, node) => 100 * (node + 1) + ((day * (node + 3)) % 97);

/** `nodes` are [name, kind, extinction day?], and `diet` is [resource, consumer]. Each voxel holds its own index + 1. */
export function writeMadeUpResults(folder, { nodes, diet, days, grid = [3, 2, 2, 1], frames = [0, days] }) {
  const database = new Database(join(folder, RESULTS_FILE));
  database.exec(
    `PRAGMA synchronous = OFF; BEGIN; ${RESULTS_MIGRATIONS.map(({ sql }) => sql).join(';')}; PRAGMA user_version = ${RESULTS_FORMAT_VERSION}`,
  );
  const statements = {};
  /** Columns beyond the values given keep their defaults. */
  const prepare = (table, values) => {
    const columns = database.pragma(`table_info(${table})`).slice(0, values.length);
    return database.prepare(
      `INSERT INTO ${table} (${columns.map(({ name }) => name)}) VALUES (${values.map(() => '?')})`,
    );
  };
  const insert = (table, ...values) => (statements[table] ??= prepare(table, values)).run(values);
  const isFungus = (node) => nodes[node][1] === 'fungus';
  const isAlive = (node, day) => day < (nodes[node][2] ?? Infinity);

  nodes.forEach(([name, kind], id) => insert('nodes', id, name, kind));
  for (const [node, [, , lostOn]] of nodes.entries()) {
    if (isFungus(node) || !isAlive(node, 0)) continue;
    insert('presence', 0, node, 1);
    if (lostOn <= days) insert('presence', lostOn, node, 0);
  }
  for (const link of diet) insert('diet', ...link);
  insert('grid', ...grid);

  for (let day = 0; day <= days; day++) {
    for (const node of nodes.keys()) {
      if (isFungus(node)) insert('census', day, node, 0, 0, 0, 0, 0, 0, 0, 0, 1000 + day);
      else if (!isAlive(node, day)) insert('census', day, node, 0, 0, 0, 0, 0, 0, 0, 0, 0);
      else {
        insert('census', day, node, 10, activeOn(day, node), 1, 2, 5, 3, 4, 6, activeOn(day, node) / 4);
        insert('traits', day, node, ...TRAIT_KEYS.flatMap((_, trait) => [1 + (trait * day) / 1000, 0.5 + day / 1000]));
      }
    }
    for (const [resource, consumer] of diet) {
      if (day === 0 || !isAlive(resource, day - 1) || !isAlive(consumer, day - 1)) continue;
      const kills = killsOn(day, resource, consumer);
      insert('links', day, resource, consumer, ...(isFungus(resource) ? [0, 0] : [3 * kills, kills]), kills / 2);
    }
  }
  database.exec(`
    INSERT INTO link_blocks
    SELECT (day - 1) / ${LINK_BLOCK_DAYS}, resource, consumer, sum(encounters), sum(kills), sum(biomass) FROM links
    WHERE day <= ${days - (days % LINK_BLOCK_DAYS)} GROUP BY 1, 2, 3`);

  const voxelCount = grid.slice(0, 3).reduce((count, cells) => count * Math.ceil(cells / grid[3]), 1);
  const voxels = deflateSync(Float32Array.from({ length: voxelCount }, (_, index) => index + 1));
  const counts = Buffer.from(Uint32Array.from({ length: HISTOGRAM_BINS }, (_, bin) => bin).buffer);
  insert('maps', 0, MOISTURE_LAYER, voxels);
  for (const day of frames) {
    insert('frames', day);
    for (const node of [...nodes.keys()].filter((node) => isAlive(node, day))) {
      insert('maps', day, node, voxels);
      if (!isFungus(node)) for (const trait of TRAIT_KEYS) insert('histograms', day, node, trait, 1, 3, counts);
    }
  }
  database.exec('COMMIT').close();
}
