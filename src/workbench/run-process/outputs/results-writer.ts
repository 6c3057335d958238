// Decides what goes into results.sqlite on each day, and what is removed from it when a run is resumed.
import { join } from 'node:path';
import { endsStretch, type Crew, type World } from '../../../engine/index.ts';
import type { Database } from '../../files/sqlite.ts';
import { LINK_BLOCK_DAYS, RESULTS_FILE } from '../../run-folder/results-schema.ts';
import { columnsOfVersion, migrate } from '../../run-folder/results-versions.ts';
import { isFrameDay } from './frames.ts';
import { ResultsFile } from './results-file.ts';
import { LINK_COLUMNS, ResultRows } from './results-rows.ts';

const FRAME_TABLES = ['frames', 'histograms', 'maps'];

function sumLinkBlock(database: Database, day: number): void {
  const sql = `INSERT INTO link_blocks (block, ${LINK_COLUMNS})
    SELECT ?, resource, consumer, sum(encounters), sum(kills), sum(biomass)
    FROM links WHERE day > ? GROUP BY resource, consumer`;
  database.prepare(sql).run(day / LINK_BLOCK_DAYS - 1, day - LINK_BLOCK_DAYS);
}

export class ResultsWriter {
  readonly file: ResultsFile;
  private readonly world: World;
  private readonly crew: Crew;
  private readonly rows: ResultRows;

  /** Keeps the days up to `keptDay`; without one, starts a new file. */
  constructor(folder: string, world: World, crew: Crew, keptDay?: number) {
    this.crew = crew;
    this.world = world;
    this.rows = new ResultRows(world, (table, ...values) => this.file.add(table, values), keptDay !== undefined);
    this.file = new ResultsFile(join(folder, RESULTS_FILE), keptDay === undefined);
    try {
      this.file.change((database) => {
        migrate(database);
        if (keptDay === undefined) this.rows.describeWorld();
        else this.dropDaysAfter(database, keptDay);
        // A file that has just been migrated may lack its islands, and some columns of its nodes.
        database.exec('DELETE FROM nodes; DELETE FROM islands');
        this.rows.describeNodes();
        this.rows.describeIslands();
      });
    } catch (error) {
      this.file.close();
      throw error;
    }
  }

  addDay(): void {
    const { day } = this.world.today;
    this.file.change(() => {
      this.rows.addDay(day);
      if (endsStretch(this.world.selection, day)) this.rows.addStretch(day);
      if (isFrameDay(day)) this.rows.addFrame(day, this.crew);
      if (day > 0 && day % LINK_BLOCK_DAYS === 0) this.file.addAction((database) => sumLinkBlock(database, day));
    });
  }

  /** The last day has a frame and ends a stretch, whether or not one is due. */
  closeLastDay(): void {
    const { day } = this.world.today;
    this.file.change(() => {
      if (!endsStretch(this.world.selection, day)) this.rows.addStretch(day);
      if (!isFrameDay(day)) this.rows.addFrame(day, this.crew);
    });
  }

  private dropDaysAfter(database: Database, day: number): void {
    const drop = (table: string, column: string, first: number): void =>
      database.prepare(`DELETE FROM ${table} WHERE ${column} >= ?`).run(first);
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
}
