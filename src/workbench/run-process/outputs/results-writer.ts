// Writes results.sqlite. Days go in as they come and are committed a few at a time, so a reader sees whole days only.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateSync } from 'node:zlib';
import {
  actsOn,
  celsiusOn,
  countInState,
  countMishaps,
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
  wetnessOn,
  type World,
} from '../../../engine/index.ts';
import { TRAIT_KEYS } from '../../../params/study.ts';
import { bytesOf, naming, syncFile } from '../../files/descriptors.ts';
import { type Database, openDatabase, type Statement } from '../../files/sqlite.ts';
import {
  HISTOGRAM_BINS,
  LINK_BLOCK_DAYS,
  MISHAP_COLUMNS,
  MOISTURE_LAYER,
  RESULTS_FILE,
} from '../../run-folder/results-schema.ts';
import { columnsOfVersion, migrate } from '../../run-folder/results-versions.ts';
import { isFrameDay, mapStep } from './frames.ts';

const STATE_COLUMNS = ['eggs', 'active', 'starved', 'predated', 'reproducing', 'background', 'senesced'];
const LINK_COLUMNS = ['resource', 'consumer', 'encounters', 'kills', 'biomass'];

/** In the order in which their values are given below, whatever their order in the file. */
const COLUMNS = {
  nodes: ['id', 'name', 'kind'],
  diet: ['resource', 'consumer'],
  grid: ['width', 'length', 'depth', 'step'],
  census: ['day', 'node', ...STATE_COLUMNS, 'births', 'biomass'],
  traits: ['day', 'node', ...TRAIT_KEYS.flatMap((key) => [`${key}_mean`, `${key}_sd`])],
  links: ['day', ...LINK_COLUMNS],
  weather: ['day', 'celsius', 'wetness'],
  events: ['day', 'event', 'type', 'node', 'amount'],
  mishaps: ['day', 'node', ...MISHAP_COLUMNS],
  presence: ['day', 'node', 'present'],
  frames: ['day'],
  histograms: ['day', 'node', 'trait', 'low', 'high', 'counts'],
  maps: ['day', 'layer', 'voxels'],
};
type Table = keyof typeof COLUMNS;

const FRAME_TABLES = ['frames', 'histograms', 'maps'];

const NO_ANIMALS = new Array<number>(STATES + 1).fill(0);

export class ResultsWriter {
  private readonly path: string;
  private readonly world: World;
  private readonly database: Database;
  private readonly inserts = new Map<Table, Statement>();
  private readonly mapper: Mapper;
  /** By species, on the last day added. */
  private readonly wasPresent: boolean[];

  /** Keeps the days up to `keptDay`; without one, starts a new file. */
  constructor(folder: string, world: World, keptDay?: number) {
    this.path = join(folder, RESULTS_FILE);
    this.world = world;
    this.mapper = new Mapper(world, mapStep(world.grid.size));
    this.wasPresent = Array.from(world.census.populations, (population) => keptDay !== undefined && population > 0);
    if (keptDay === undefined)
      for (const ending of ['-wal', '-shm', '-journal', '']) rmSync(this.path + ending, { force: true });
    this.database = naming(this.path, () => openDatabase(this.path));
    try {
      naming(this.path, () => this.database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL'));
      this.inTransaction(() => {
        migrate(this.database);
        if (keptDay === undefined) this.describeWorld();
        else this.dropDaysAfter(keptDay);
      });
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  addDay(): void {
    const { day } = this.world.today;
    this.inTransaction(() => {
      this.addCensus(day);
      this.addFates(day);
      this.addWeatherAndEvents(day);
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
    });
  }

  private into(table: Table): Statement {
    if (!this.inserts.has(table)) {
      const marks = COLUMNS[table].map(() => '?');
      this.inserts.set(table, this.database.prepare(`INSERT INTO ${table} (${COLUMNS[table]}) VALUES (${marks})`));
    }
    return this.inserts.get(table)!;
  }

  private describeWorld(): void {
    const { study, links, grid } = this.world;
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
      this.database.prepare(`DELETE FROM ${table} WHERE ${column} >= ?`).run(first);
    for (const { table } of columnsOfVersion().filter(({ name }) => name === 'day')) {
      // A frame that is there only because the run once ended on this day goes too.
      drop(table, 'day', FRAME_TABLES.includes(table) && !isFrameDay(day) ? day : day + 1);
    }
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

  private addFates(day: number): void {
    const { census } = this.world;
    census.populations.forEach((population, species) => {
      const mishaps = MISHAP_COLUMNS.map((mishap) => countMishaps(census, species, mishap));
      if (mishaps.some(Boolean)) this.into('mishaps').run(day, species, ...mishaps);
      const isPresent = population > 0;
      if (isPresent !== this.wasPresent[species]) this.into('presence').run(day, species, Number(isPresent));
      this.wasPresent[species] = isPresent;
    });
  }

  private addWeatherAndEvents(day: number): void {
    const { study, census } = this.world;
    this.into('weather').run(day, celsiusOn(study, day), wetnessOn(study, day));
    study.events?.forEach((event, index) => {
      if (!actsOn(event, day)) return;
      const [node, amount] =
        'species' in event
          ? [event.species, census.byEvent[index]]
          : [null, event.type === 'heat' ? event.degrees : event.wetness];
      this.into('events').run(day, index, event.type, node, amount);
    });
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
    const sumBlock = `INSERT INTO link_blocks (block, ${LINK_COLUMNS})
      SELECT ?, resource, consumer, sum(encounters), sum(kills), sum(biomass)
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
