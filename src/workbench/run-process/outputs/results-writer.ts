// Writes results.sqlite. Days go in as they come and are committed a few at a time, so a reader sees whole days only.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { endsStretch, type Crew, type World } from '../../../engine/index.ts';
import { naming, syncFile } from '../../files/descriptors.ts';
import { type Database, openDatabase } from '../../files/sqlite.ts';
import { LINK_BLOCK_DAYS, RESULTS_FILE } from '../../run-folder/results-schema.ts';
import { columnsOfVersion, migrate } from '../../run-folder/results-versions.ts';
import { isFrameDay } from './frames.ts';
import { LINK_COLUMNS, ResultRows } from './results-rows.ts';
import { RowInserts } from './row-inserts.ts';

const FRAME_TABLES = ['frames', 'histograms', 'maps'];

export class ResultsWriter {
  private readonly path: string;
  private readonly world: World;
  private readonly crew: Crew;
  private readonly database: Database;
  private readonly inserts: RowInserts;
  private readonly rows: ResultRows;

  /** Keeps the days up to `keptDay`; without one, starts a new file. */
  constructor(folder: string, world: World, crew: Crew, keptDay?: number) {
    this.crew = crew;
    this.path = join(folder, RESULTS_FILE);
    this.world = world;
    this.rows = new ResultRows(world, (table, ...values) => this.inserts.add(table, values), keptDay !== undefined);
    if (keptDay === undefined)
      for (const ending of ['-wal', '-shm', '-journal', '']) rmSync(this.path + ending, { force: true });
    this.database = naming(this.path, () => openDatabase(this.path));
    this.inserts = new RowInserts(this.database);
    try {
      naming(this.path, () => this.database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL'));
      this.inTransaction(() => {
        migrate(this.database);
        if (keptDay === undefined) this.rows.describeWorld();
        else this.dropDaysAfter(keptDay);
        // A file that has just been migrated may lack its islands, and some columns of its nodes.
        this.database.exec('DELETE FROM nodes; DELETE FROM islands');
        this.rows.describeNodes();
        this.rows.describeIslands();
      });
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  addDay(): void {
    const { day } = this.world.today;
    this.inTransaction(() => {
      this.rows.addDay(day);
      if (day > 0 && day % LINK_BLOCK_DAYS === 0) this.sumLinkBlock(day);
      if (endsStretch(this.world.selection, day)) this.rows.addStretch(day);
      if (isFrameDay(day)) this.rows.addFrame(day, this.crew);
    });
  }

  /** The last day has a frame and ends a stretch, whether or not one is due. */
  closeLastDay(): void {
    const { day } = this.world.today;
    this.inTransaction(() => {
      if (!endsStretch(this.world.selection, day)) this.rows.addStretch(day);
      if (!isFrameDay(day)) this.rows.addFrame(day, this.crew);
    });
  }

  commit(): void {
    if (this.database.isInTransaction()) naming(this.path, () => this.database.exec('COMMIT'));
  }

  /** Makes every day so far durable. */
  sync(): void {
    this.commit();
    // Syncing the log is enough, and unlike a full SQLite checkpoint it waits for no reader.
    syncFile(`${this.path}-wal`);
  }

  /** Drops whatever was not committed. */
  close(): void {
    try {
      if (this.database.isInTransaction()) this.database.exec('ROLLBACK');
      // Out of WAL mode the results are one file, which opens on a read-only disk too.
      this.database.exec('PRAGMA busy_timeout = 1000; PRAGMA journal_mode = DELETE');
    } catch {
      // A reader has it open, or the disk is full. It is as sound in WAL mode.
    } finally {
      this.database.close();
    }
  }

  private inTransaction(action: () => void): void {
    naming(this.path, () => {
      if (!this.database.isInTransaction()) this.database.exec('BEGIN IMMEDIATE');
      action();
      this.inserts.flush();
    });
  }

  private dropDaysAfter(day: number): void {
    const drop = (table: string, column: string, first: number): void =>
      this.database.prepare(`DELETE FROM ${table} WHERE ${column} >= ?`).run(first);
    for (const { table } of columnsOfVersion().filter(({ name }) => name === 'day')) {
      // What is there only because the run once ended on this day goes too.
      const isDue =
        table === 'trait_change'
          ? endsStretch(this.world.selection, day)
          : !FRAME_TABLES.includes(table) || isFrameDay(day);
      drop(table, 'day', isDue ? day + 1 : day);
    }
    drop('link_blocks', 'block', Math.floor(day / LINK_BLOCK_DAYS));
  }

  private sumLinkBlock(day: number): void {
    this.inserts.flush();
    const sql = `INSERT INTO link_blocks (block, ${LINK_COLUMNS})
      SELECT ?, resource, consumer, sum(encounters), sum(kills), sum(biomass)
      FROM links WHERE day > ? GROUP BY resource, consumer`;
    this.database.prepare(sql).run(day / LINK_BLOCK_DAYS - 1, day - LINK_BLOCK_DAYS);
  }
}
