// Writes results.sqlite. Days go in as they come and are committed a few at a time, so a reader sees whole days only.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateSync } from 'node:zlib';
import Database from 'better-sqlite3';
import {
  countInState,
  LINK_BIOMASS,
  LINK_ENCOUNTERS,
  LINK_FIELDS,
  LINK_KILLS,
  Mapper,
  STATES,
  traitHistograms,
  traitMean,
  TRAITS,
  traitSd,
  type World,
} from '../../../engine/index.ts';
import { TRAIT_KEYS } from '../../../params/study.ts';
import { bytesOf, naming, syncFile } from '../../files/descriptors.ts';
import {
  HISTOGRAM_BINS,
  LINK_BLOCK_DAYS,
  MOISTURE_LAYER,
  RESULTS_FILE,
  RESULTS_FORMAT_VERSION,
  RESULTS_SCHEMA,
} from '../../run-folder/results-schema.ts';
import { isFrameDay, mapStep } from './frames.ts';

const COLUMN_COUNTS = {
  nodes: 3,
  diet: 2,
  grid: 4,
  census: 4 + STATES,
  traits: 2 + 2 * TRAITS,
  links: 6,
  frames: 1,
  histograms: 6,
  maps: 3,
};
type Table = keyof typeof COLUMN_COUNTS;

const NO_ANIMALS = new Array<number>(STATES + 1).fill(0);

export class ResultsWriter {
  private readonly path: string;
  private readonly world: World;
  private readonly database: Database.Database;
  private readonly inserts = new Map<Table, Database.Statement>();
  private readonly mapper: Mapper;

  /** Keeps the days up to `keptDay`; without one, starts a new file. */
  constructor(folder: string, world: World, keptDay?: number) {
    this.path = join(folder, RESULTS_FILE);
    this.world = world;
    this.mapper = new Mapper(world, mapStep(world.grid.size));
    if (keptDay === undefined)
      for (const ending of ['-wal', '-shm', '-journal', '']) rmSync(this.path + ending, { force: true });
    this.database = naming(this.path, () => new Database(this.path));
    try {
      naming(this.path, () => {
        this.database.pragma('journal_mode = WAL');
        this.database.pragma('synchronous = NORMAL');
      });
      this.inTransaction(() => (keptDay === undefined ? this.describeWorld() : this.dropDaysAfter(keptDay)));
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  addDay(): void {
    const { day } = this.world.today;
    this.inTransaction(() => {
      this.addCensus(day);
      this.addTraits(day);
      this.addLinks(day);
      if (isFrameDay(day)) this.addFrame(day);
    });
  }

  addLastFrame(): void {
    const { day } = this.world.today;
    if (!isFrameDay(day)) this.inTransaction(() => this.addFrame(day));
  }

  commit(): void {
    if (this.database.inTransaction) naming(this.path, () => this.database.exec('COMMIT'));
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
      if (this.database.inTransaction) this.database.exec('ROLLBACK');
      // Out of WAL mode the results are one file, which opens on a read-only disk too.
      this.database.pragma('busy_timeout = 1000');
      this.database.pragma('journal_mode = DELETE');
    } catch {
      // A reader has it open, or the disk is full. It is as sound in WAL mode.
    } finally {
      this.database.close();
    }
  }

  private inTransaction(action: () => void): void {
    naming(this.path, () => {
      if (!this.database.inTransaction) this.database.exec('BEGIN IMMEDIATE');
      action();
    });
  }

  private into(table: Table): Database.Statement {
    if (!this.inserts.has(table)) {
      const marks = new Array(COLUMN_COUNTS[table]).fill('?').join(', ');
      this.inserts.set(table, this.database.prepare(`INSERT INTO ${table} VALUES (${marks})`));
    }
    return this.inserts.get(table)!;
  }

  private describeWorld(): void {
    const { study, links, grid } = this.world;
    this.database.exec(RESULTS_SCHEMA);
    this.database.pragma(`user_version = ${RESULTS_FORMAT_VERSION}`);
    study.species.forEach(({ name, huntingMode }, id) =>
      this.into('nodes').run(id, name, huntingMode === 'does_not_hunt' ? 'grazer' : 'hunter'),
    );
    study.fungi.forEach(({ name }, index) => this.into('nodes').run(study.species.length + index, name, 'fungus'));
    for (const { resource, consumer } of links) this.into('diet').run(resource, consumer);
    this.into('grid').run(grid.size.width, grid.size.length, grid.size.depth, mapStep(grid.size));
    if (grid.moistSites > 0) this.addMap(0, MOISTURE_LAYER, this.mapper.moisture());
  }

  private dropDaysAfter(day: number): void {
    const drop = (table: string, column: string, first: number): void =>
      void this.database.prepare(`DELETE FROM ${table} WHERE ${column} >= ?`).run(first);
    for (const table of ['census', 'traits', 'links']) drop(table, 'day', day + 1);
    // A frame that is there only because the run once ended on this day goes too.
    for (const table of ['frames', 'histograms', 'maps']) drop(table, 'day', isFrameDay(day) ? day + 1 : day);
    drop('link_blocks', 'block', Math.floor(day / LINK_BLOCK_DAYS));
  }

  private addCensus(day: number): void {
    const { census, kinds } = this.world;
    const insert = this.into('census');
    for (let species = 0; species < kinds.length; species++) {
      const row = [day, species];
      for (let state = 0; state < STATES; state++) row.push(countInState(census, species, state));
      insert.run(...row, census.births[species], census.biomass[species]);
    }
    census.fungi.forEach((mass, index) => insert.run(day, kinds.length + index, ...NO_ANIMALS, mass));
  }

  private addTraits(day: number): void {
    const { world } = this;
    const insert = this.into('traits');
    world.census.populations.forEach((population, species) => {
      if (population === 0) return;
      const row: (number | null)[] = [day, species];
      for (let trait = 0; trait < TRAITS; trait++)
        row.push(traitMean(world, species, trait), population > 1 ? traitSd(world, species, trait) : null);
      insert.run(...row);
    });
  }

  private addLinks(day: number): void {
    const tallies = this.world.census.links;
    const insert = this.into('links');
    this.world.links.forEach(({ resource, consumer }, link) => {
      const at = link * LINK_FIELDS;
      if (tallies[at + LINK_ENCOUNTERS] === 0 && tallies[at + LINK_BIOMASS] === 0) return;
      insert.run(
        day,
        resource,
        consumer,
        tallies[at + LINK_ENCOUNTERS],
        tallies[at + LINK_KILLS],
        tallies[at + LINK_BIOMASS],
      );
    });
    if (day === 0 || day % LINK_BLOCK_DAYS !== 0) return;
    const sumBlock = `INSERT INTO link_blocks SELECT ?, resource, consumer, sum(encounters), sum(kills), sum(biomass)
      FROM links WHERE day > ? GROUP BY resource, consumer`;
    this.database.prepare(sumBlock).run(day / LINK_BLOCK_DAYS - 1, day - LINK_BLOCK_DAYS);
  }

  private addFrame(day: number): void {
    this.into('frames').run(day);
    for (const { species, trait, low, high, counts } of traitHistograms(this.world, HISTOGRAM_BINS)) {
      this.into('histograms').run(day, species, TRAIT_KEYS[trait], low, high, bytesOf(counts));
    }
    for (const { node, voxels, isEmpty } of this.mapper.nodes()) if (!isEmpty) this.addMap(day, node, voxels);
  }

  private addMap(day: number, layer: number, voxels: Float32Array): void {
    this.into('maps').run(day, layer, deflateSync(voxels, { level: 1, strategy: constants.Z_RLE }));
  }
}
