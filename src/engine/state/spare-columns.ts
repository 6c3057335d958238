// The columns of a finished world, which the next world of the process takes in place of new ones. See reuse.ts.

export type Column = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

interface Origin {
  /** Columns can stand in for each other only where this is the same. */
  shape: string;
  /** A world asks for its columns in a fixed order, so in that order each gets its earlier role. */
  serial: number;
  /** No entry after this one has been written. */
  used: number;
}

const origins = new WeakMap<ArrayBufferLike, Origin>();
let spares = new Map<string, Column[]>();
let serial = 0;

/** Returns a column of zeros: a spare one if there is one of this shape, or else a new one. */
export function takeColumn<T extends Column>(shape: string, used: number, create: () => T): T {
  const spare = spares.get(shape)?.pop() as T | undefined;
  const column = spare ? (spare.fill(0, 0, origins.get(spare.buffer)!.used + 1) as T) : create();
  origins.set(column.buffer, { shape, serial: serial++, used });
  return column;
}

export function markUsed(column: Column, length: number): void {
  const origin = origins.get(column.buffer);
  if (origin && length > origin.used) origin.used = length;
}

/** Makes these the spare columns. Of several views of one buffer, the first is kept. */
export function keepAsSpares(views: Column[]): void {
  const columns = [...Map.groupBy(views, ({ buffer }) => buffer).values()].map(([first]) => first);
  const originOf = ({ buffer }: Column): Origin => origins.get(buffer)!;
  const latestFirst = columns.filter(originOf).sort((a, b) => originOf(b).serial - originOf(a).serial);
  spares = Map.groupBy(latestFirst, (column) => originOf(column).shape);
}
