// How a checkpoint of an older format is read. A released entry never changes.
import type { SavedArray, World } from '../../engine/index.ts';
import { describeArray, type StoredArray } from './checkpoint-arrays.ts';

/** It gets an array as the older format held it, and returns the array as the next format holds it. */
export type Conversion = (stored: SavedArray['array'], world: World) => SavedArray['array'];

/** An array that is merely new needs nothing here: its `absent` value in the engine fills it. */
export interface CheckpointMigration {
  /** Where the older format's header does not list its arrays. */
  listArrays?: (wanted: SavedArray[]) => StoredArray[];
  /** By name, for the arrays that have another length or layout in the next format. */
  conversions?: Record<string, Conversion>;
}

/** Format 1 has no list, and holds its arrays in this order. `#` stands for a number from 0 up. */
const FORMAT_1_ORDER = [
  ...`species state instar heading digestionDays batches encounters cell body tank hatchDay instarAfterDay
    daysInLastInstar firstBatchDay fecundity lifetimeEncounters brood place energyTank growth pheno eggBody
    assimilation voracityExponent speedExponent searchExponent metabolicExponent voracityQ10 speedQ10 searchQ10
    activationEnergy moltTank voracityFactor speedFactor searchFactor metabolicFactor`
    .split(/\s+/)
    .map((column) => `animals.${column}`),
  ...['day', 'members', 'nextFree', 'page', 'offset'].map((column) => `broods.${column}`),
  ...['id', 'generation', 'firstEggId'].map((column) => `parents.${column}`),
  'broods.firstFree',
  'genomes.#',
  'fungi.#',
  ...['sum', 'sumOfSquares', 'highestPopulation'].map((column) => `moments.${column}`),
  'census.populations',
  'census.fungi',
  'founderEvents',
];

/** The list that a checkpoint of format 1 would have had for this world. */
function format1Arrays(wanted: SavedArray[]): StoredArray[] {
  const byPattern = Map.groupBy(wanted, ({ name }) => name.replace(/\.\d+$/, '.#'));
  return FORMAT_1_ORDER.flatMap((pattern) => byPattern.get(pattern) ?? []).map(describeArray);
}

/** The first entry takes format 1 to format 2, and so on. */
export const CHECKPOINT_MIGRATIONS: CheckpointMigration[] = [
  { listArrays: format1Arrays },
  // Format 3 only adds arrays, for rules that no earlier study follows.
  {},
];
