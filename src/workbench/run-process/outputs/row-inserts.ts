// Inserts rows several to a statement, since a call into SQLite costs more than a row does.
import type { Database, Statement } from '../../files/sqlite.ts';
import { COLUMNS, type Table } from './results-rows.ts';

const ROWS_AT_ONCE = 16;

interface Queue {
  /** The rows that wait, end to end. */
  values: unknown[];
  /** By number of rows. */
  statements: Statement[];
}

export class RowInserts {
  readonly #database: Database;
  readonly #queues = new Map<Table, Queue>();

  constructor(database: Database) {
    this.#database = database;
  }

  add(table: Table, row: unknown[]): void {
    let queue = this.#queues.get(table);
    if (!queue) this.#queues.set(table, (queue = { values: [], statements: [] }));
    if (queue.values.push(...row) === ROWS_AT_ONCE * row.length) this.#send(table, queue);
  }

  flush(): void {
    for (const [table, queue] of this.#queues) if (queue.values.length > 0) this.#send(table, queue);
  }

  #send(table: Table, queue: Queue): void {
    const values = queue.values.splice(0);
    const rows = values.length / COLUMNS[table].length;
    queue.statements[rows] ??= this.#database.prepare(
      `INSERT INTO ${table} (${COLUMNS[table]}) VALUES ${Array(rows).fill(`(${COLUMNS[table].map(() => '?')})`)}`,
    );
    queue.statements[rows].run(...values);
  }
}
