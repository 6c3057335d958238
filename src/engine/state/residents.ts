// The living animals of one day, seated cell by cell.
import { extend, growableColumn, type Layout } from './columns.ts';
import { type Records, WORDS } from './records.ts';
import type { Rules } from './rules.ts';

export interface Residents {
  records: Records;
  columns: {
    // By place in the list of the living.
    seat: Int32Array;
    restingCost: Float32Array;
    searchArea: Float32Array;
    /** Seats, each cell's in random order. */
    order: Int32Array;
    /** Seats of those who stepped in this round, and where to. */
    movers: Int32Array;
    destinations: Int32Array;
    /** The movers again, grouped by cell. */
    foragers: Int32Array;
    /** Where each of those groups ends. */
    groupEnds: Int32Array;
    groupCells: Int32Array;
    /** By seat, for the eaten: the species of the hunter. */
    killer: Uint8Array;
    /** By seat, where any species suffers from crowding: the mass of the others of its species in its cell. */
    kinMass?: Float32Array;
  };
}

function viewsOf(floats: Float32Array): Records {
  const { buffer, byteOffset, length } = floats;
  return {
    floats,
    integers: new Int32Array(buffer, byteOffset, length),
    halves: new Uint16Array(buffer, byteOffset, 2 * length),
    bytes: new Uint8Array(buffer, byteOffset, 4 * length),
  };
}

export function createResidents(maxLiving: number, rules: Rules): Residents {
  const integers = (): Int32Array => growableColumn(Int32Array, maxLiving + 1);
  return {
    records: viewsOf(growableColumn(Float32Array, maxLiving, WORDS)),
    columns: {
      seat: integers(),
      restingCost: growableColumn(Float32Array, maxLiving + 1),
      searchArea: growableColumn(Float32Array, maxLiving + 1),
      order: integers(),
      movers: integers(),
      destinations: integers(),
      foragers: integers(),
      groupEnds: integers(),
      groupCells: integers(),
      killer: growableColumn(Uint8Array, maxLiving + 1),
      ...(rules.crowding && { kinMass: growableColumn(Float32Array, maxLiving + 1) }),
    },
  };
}

export function extendResidents(layout: Layout, residents: Residents, living: number): void {
  extend(layout, residents.columns, living + 1);
  const records = { floats: residents.records.floats };
  extend(layout, records, living * WORDS);
  if (records.floats !== residents.records.floats) residents.records = viewsOf(records.floats);
}
