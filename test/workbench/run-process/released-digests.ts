// All of a run that version 0.1.0 also wrote, as digests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { TRAIT_KEYS } from '../../../src/params/index.ts';
import { digest, query, textDigests } from './run-folders.ts';

/** The columns that were released. Later ones may stand beside them. */
const TABLES = {
  nodes: 'id, name, kind',
  diet: 'resource, consumer',
  grid: 'width, length, depth, step',
  census: 'day, node, eggs, active, starved, predated, reproducing, background, senesced, births, biomass',
  traits: `day, node, ${TRAIT_KEYS.map((key) => `${key}_mean, ${key}_sd`)}`,
  links: 'day, resource, consumer, encounters, kills, biomass',
  link_blocks: 'block, resource, consumer, encounters, kills, biomass',
  frames: 'day',
  histograms: 'day, node, trait, low, high, counts',
  maps: 'day, layer, voxels',
};

/** zlib's output may differ from one build of it to the next. */
const unpacked = (row) => (row.voxels ? { ...row, voxels: digest(inflateSync(row.voxels)) } : row);

export function releasedDigests(folder) {
  const { summary } = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8'));
  const tables = Object.entries(TABLES).map(([table, columns]) => {
    const rows = query(folder, `SELECT ${columns} FROM ${table}`).map((row) => JSON.stringify(unpacked(row)));
    return [`table ${table}`, digest(rows.sort().join())];
  });
  return {
    summary: digest(JSON.stringify({ ...summary, seconds: 0 })),
    ...textDigests(folder),
    ...Object.fromEntries(tables),
  };
}
