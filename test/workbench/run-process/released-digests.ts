// All of a run that a released version also wrote, as digests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { digest, query, textDigests } from './run-folders.ts';

const TRAITS = `energy_tank growth pheno body_size assim voracity speed search_area met_rate vorQ10 spdQ10 srchQ10
  actE_met`.split(/\s+/);

/** The columns that version 0.1.0 released. Later ones may stand beside them. */
const FORMAT_1 = {
  nodes: 'id, name, kind',
  diet: 'resource, consumer',
  grid: 'width, length, depth, step',
  census: 'day, node, eggs, active, starved, predated, reproducing, background, senesced, births, biomass',
  traits: `day, node, ${TRAITS.map((key) => `${key}_mean, ${key}_sd`)}`,
  links: 'day, resource, consumer, encounters, kills, biomass',
  link_blocks: 'block, resource, consumer, encounters, kills, biomass',
  frames: 'day',
  histograms: 'day, node, trait, low, high, counts',
  maps: 'day, layer, voxels',
};

const FORMAT_2 = {
  ...FORMAT_1,
  weather: 'day, celsius, wetness',
  events: 'day, event, type, node, amount',
  mishaps: 'day, node, heat, drying, crowding, removal',
  presence: 'day, node, present',
  islands: 'id, cells, x, y, z',
  island_census: 'day, counts',
  crossings: 'day, node, animals',
  trait_change: 'day, node, trait, cause, consumer, change',
};

const TABLES = { '0.1.0': FORMAT_1, '0.2.0': FORMAT_2 };

/** zlib's output may differ from one build of it to the next. */
const unpacked = (row) => (row.voxels ? { ...row, voxels: digest(inflateSync(row.voxels)) } : row);

export function releasedDigests(folder, release = '0.1.0') {
  const { summary } = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8'));
  const tables = Object.entries(TABLES[release]).map(([table, columns]) => {
    const rows = query(folder, `SELECT ${columns} FROM ${table}`).map((row) => JSON.stringify(unpacked(row)));
    return [`table ${table}`, digest(rows.sort().join())];
  });
  return {
    summary: digest(JSON.stringify({ ...summary, seconds: 0 })),
    ...textDigests(folder),
    ...Object.fromEntries(tables),
  };
}
