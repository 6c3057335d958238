// Inserts rows several to a statement, since a call into SQLite costs more than a row does. The statements wait in a
// backlog, so that they can be run while other threads simulate.
import type { Database, Statement } from '../../files/sqlite.ts';
import { COLUMNS, type Table } from './results-rows.ts';

const ROWS_AT_ONCE = 16;
const LONGEST_BACKLOG = 1024;

interface Queue {
  /** The rows that wait, end to end. */
  values: unknown[];
  /** By number of rows. */
  statements: Statement[];
}

export class RowInserts {
  readonly #database: Database;
  readonly #queues = new Map<Table, Queue>();
  readonly #backlog: (() => void)[] = [];

  constructor(database: Database) {
    this.#database = database;
  }

  /** The last value may be a function, which is called when the row is inserted by a statement of its own. */
  add(table: Table, row: unknown[]): void {
    let queue = this.#queues.get(table);
    if (!queue) this.#queues.set(table, (queue = { values: [], statements: [] }));
    const isFull = queue.values.push(...row) === ROWS_AT_ONCE * row.length;
    if (isFull || typeof row.at(-1) === 'function') this.#addStatement(table, queue);
  }

  /** The action is run after all rows so far have been inserted. */
  addAction(action: () => void): void {
    for (const [table, queue] of this.#queues) if (queue.values.length > 0) this.#addStatement(table, queue);
    this.#backlog.push(action);
  }

  /** Runs the oldest statement, and returns whether there was one. */
  runNext(): boolean {
    const next = this.#backlog.shift();
    next?.();
    return next !== undefined;
  }

  flush(): void {
    this.addAction(() => {});
    while (this.runNext());
  }

  #addStatement(table: Table, queue: Queue): void {
    const values = queue.values.splice(0);
    const rows = values.length / COLUMNS[table].length;
    this.#backlog.push(() => {
      queue.statements[rows] ??= this.#database.prepare(
        `INSERT INTO ${table} (${COLUMNS[table]}) VALUES ${Array(rows).fill(`(${COLUMNS[table].map(() => '?')})`)}`,
      );
      queue.statements[rows].run(...values.map((value) => (typeof value === 'function' ? value() : value)));
    });
    if (this.#backlog.length > LONGEST_BACKLOG) this.runNext();
  }
}
