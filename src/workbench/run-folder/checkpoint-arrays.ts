// Which bytes of a checkpoint are which of the world's arrays.
import type { SavedArray } from '../../engine/index.ts';

/** The header lists these in the order of their bytes. */
export interface StoredArray {
  name: string;
  /** Such as `Float32Array`. */
  type: string;
  bytes: number;
}

export function describeArray({ name, array }: SavedArray): StoredArray {
  return { name, type: array[Symbol.toStringTag], bytes: array.byteLength };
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
export function format1Arrays(wanted: SavedArray[]): StoredArray[] {
  const byPattern = Map.groupBy(wanted, ({ name }) => name.replace(/\.\d+$/, '.#'));
  return FORMAT_1_ORDER.flatMap((pattern) => byPattern.get(pattern) ?? []).map(describeArray);
}

/** Why these stored arrays cannot fill the wanted ones, if they cannot. */
export function findMisfit(stored: StoredArray[], wanted: SavedArray[]): string | undefined {
  const unclaimed = new Map(stored.map((one) => [one.name, one]));
  for (const one of wanted) {
    const [found, { name, type, bytes }] = [unclaimed.get(one.name), describeArray(one)];
    if (!found && one.absent === undefined) return `it lacks ${name}`;
    if (found && (found.type !== type || found.bytes !== bytes)) return `its ${name} has another type or length`;
    unclaimed.delete(name);
  }
  const [unknown] = unclaimed.keys();
  return unknown && `it holds ${unknown}, which this run has no use for`;
}
