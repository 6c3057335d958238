import { extinctionDayOf, type Stay } from '../../analysis/losses/presence.ts';
import { isBasal, type Link, type NodeKind } from '../../analysis/webs/web.ts';
import { ALL_TRAIT_KEYS, TRAIT_KEYS, type TraitKey } from '../../params/study.ts';
import { damaged, type Results } from './database.ts';

export interface RunNode {
  name: string;
  kind: NodeKind;
  /** None for a fungus or a food. */
  stays: Stay[];
  /** The day of its last loss; null for a survivor, a fungus and a food, and 0 for a species that was never there. */
  extinctionDay: number | null;
}

/** What every view of a run starts from. */
export interface RunOutline {
  /** Animal species in the order of run_params, then the fungi, and then the foods. */
  nodes: RunNode[];
  /** The links that run_params allows. */
  diet: Link[];
  /** The traits that any of its species has. */
  traits: TraitKey[];
  lastDay: number;
  /** The days that have histograms and maps. */
  frames: number[];
}

/** Well above what run_params allows; they keep a damaged file from claiming all memory. */
const [MOST_NODES, MOST_DAYS] = [1000, 100_000_000];
const KINDS: readonly unknown[] = ['hunter', 'grazer', 'fungus', 'food'] satisfies NodeKind[];

export function checkNode(id: number, count: number): number {
  return Number.isInteger(id) && id >= 0 && id < count ? id : damaged(`it refers to an unknown species, number ${id}`);
}

export function readLastDay(results: Results): number {
  const [day] = results.numbers('SELECT max(day) FROM census');
  return Number.isInteger(day) && day >= 0 && day <= MOST_DAYS ? day : damaged(`its last day is ${day}`);
}

function readStays(results: Results, nodeCount: number): Stay[][] {
  const stays = Array.from({ length: nodeCount }, (): Stay[] => []);
  for (const [day, node, present] of results.numberRows('SELECT day, node, present FROM presence ORDER BY day')) {
    const own = stays[checkNode(node, nodeCount)];
    if (present) own.push({ from: day, until: null });
    else (own.at(-1) ?? damaged('a species is lost before it has come')).until = day;
  }
  return stays;
}

export function readOutline(results: Results): RunOutline {
  const lastDay = readLastDay(results);
  const rows = results.rows(`SELECT id, substr(name, 1, 1000), kind FROM nodes ORDER BY id LIMIT ${MOST_NODES + 1}`);
  if (rows.length > MOST_NODES) damaged(`it lists more than ${MOST_NODES} species`);
  const allStays = readStays(results, rows.length);
  const nodes = rows.map(([id, name, kind], index): RunNode => {
    if (id !== index || typeof name !== 'string' || !KINDS.includes(kind)) damaged('its list of species is unreadable');
    const stays = allStays[index];
    return {
      name,
      kind: kind as NodeKind,
      stays,
      extinctionDay: isBasal(kind as NodeKind) ? null : extinctionDayOf({ stays }),
    };
  });
  if (nodes.some(({ kind }, id) => !isBasal(kind) && id > 0 && isBasal(nodes[id - 1].kind)))
    damaged('its list of species is out of order');
  const diet = results.numberRows('SELECT resource, consumer FROM diet').map(([resource, consumer]) => ({
    resource: checkNode(resource, nodes.length),
    consumer: checkNode(consumer, nodes.length),
  }));
  return {
    nodes,
    diet,
    traits: ALL_TRAIT_KEYS.slice(0, results.numbers(`SELECT ifnull(max(traits), ${TRAIT_KEYS.length}) FROM nodes`)[0]),
    lastDay,
    frames: results.numbers('SELECT day FROM frames WHERE day <= ? ORDER BY day', lastDay),
  };
}

const MOST_DAYS_READ = 20_000;

/** Every day of a run, or of a very long one evenly spaced days and the last. */
export function daysToRead(lastDay: number, most = MOST_DAYS_READ): number[] {
  const stride = Math.max(1, Math.ceil(lastDay / most));
  return Array.from({ length: Math.ceil(lastDay / stride) + 1 }, (_, index) => Math.min(lastDay, index * stride));
}

/** A condition for SQL whose one value is `JSON.stringify(days)`. */
export const ON_DAYS = 'day IN (SELECT value FROM json_each(?))';
