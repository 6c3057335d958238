// The rows that a world gives to each table of results.sqlite.
import { constants, deflateSync } from 'node:zlib';
import {
  actsOn,
  celsiusOn,
  countInState,
  countMishaps,
  countsByInstar,
  LINK_BIOMASS,
  LINK_ENCOUNTERS,
  LINK_FIELDS,
  LINK_KILLS,
  Mapper,
  stagesOf,
  STATES,
  type Crew,
  traitHistograms,
  traitMean,
  traitPushes,
  traitSd,
  wetnessOn,
  type World,
} from '../../../engine/index.ts';
import { ALL_TRAIT_KEYS, type SoilEvent } from '../../../params/study.ts';
import { bytesOf } from '../../files/descriptors.ts';
import { MISHAP_COLUMNS, MOISTURE_LAYER } from '../../run-folder/results-schema.ts';
import { mapStep } from './frames.ts';

const STATE_COLUMNS = ['eggs', 'active', 'starved', 'predated', 'reproducing', 'background', 'senesced'];
export const LINK_COLUMNS = ['resource', 'consumer', 'encounters', 'kills', 'biomass'];

/** In the order in which their values are given below, whatever their order in the file. */
export const COLUMNS = {
  nodes: ['id', 'name', 'kind', 'instars', 'traits'],
  diet: ['resource', 'consumer'],
  grid: ['width', 'length', 'depth', 'step'],
  islands: ['id', 'cells', 'x', 'y', 'z'],
  census: ['day', 'node', ...STATE_COLUMNS, 'births', 'biomass', 'juveniles', 'adults', 'adult_mass'],
  instar_census: ['day', 'counts'],
  traits: ['day', 'node', ...ALL_TRAIT_KEYS.flatMap((key) => [`${key}_mean`, `${key}_sd`])],
  links: ['day', ...LINK_COLUMNS],
  weather: ['day', 'celsius', 'wetness'],
  events: ['day', 'event', 'type', 'node', 'amount'],
  mishaps: ['day', 'node', ...MISHAP_COLUMNS],
  presence: ['day', 'node', 'present'],
  island_census: ['day', 'counts'],
  crossings: ['day', 'node', 'animals'],
  trait_change: ['day', 'node', 'trait', 'cause', 'consumer', 'change'],
  frames: ['day'],
  histograms: ['day', 'node', 'trait', 'low', 'high', 'counts'],
  maps: ['day', 'layer', 'voxels'],
};
export type Table = keyof typeof COLUMNS;

/** Takes a row. */
export type Add = (table: Table, ...values: (string | number | Uint8Array | (() => Uint8Array) | null)[]) => void;

const NO_ANIMALS = new Array<number>(STATES + 1).fill(0);

const deflated = (voxels: Float32Array): Uint8Array => deflateSync(voxels, { level: 1, strategy: constants.Z_RLE });

/** A larger map is compressed at once, so that copies of it do not fill the memory. */
const MOST_VOXELS_COPIED = 2 ** 15;

function deflatedLater(voxels: Float32Array): Uint8Array | (() => Uint8Array) {
  if (voxels.length > MOST_VOXELS_COPIED) return deflated(voxels);
  const copy = voxels.slice();
  return () => deflated(copy);
}

function effectOf({ study, census }: World, event: SoilEvent, index: number): [node: number | null, amount: number] {
  if (event.type === 'heat') return [null, event.degrees];
  if (event.type === 'drought') return [null, event.wetness];
  const node = event.type === 'feed' ? study.species.length + study.fungi.length + event.food : event.species;
  return [node, census.byEvent[index]];
}

export class ResultRows {
  private readonly world: World;
  private readonly add: Add;
  private readonly mapper: Mapper;
  /** By species, on the last day given. */
  private readonly wasPresent: boolean[];

  /** The world is empty, or as a checkpoint left it. */
  constructor(world: World, add: Add, isResumed: boolean) {
    this.world = world;
    this.add = add;
    this.mapper = new Mapper(world, mapStep(world.grid.size));
    this.wasPresent = Array.from(world.census.populations, (population) => isResumed && population > 0);
  }

  describeWorld(): void {
    const { links, grid } = this.world;
    for (const { resource, consumer } of links) this.add('diet', resource, consumer);
    this.add('grid', grid.size.width, grid.size.length, grid.size.depth, mapStep(grid.size));
    if (grid.moistSites > 0) this.add('maps', 0, MOISTURE_LAYER, deflated(this.mapper.moisture()));
  }

  describeNodes(): void {
    const { species, fungi, foods = [] } = this.world.study;
    let id = 0;
    for (const { name, huntingMode, instars, traitRanges } of species)
      this.add('nodes', id++, name, huntingMode === 'does_not_hunt' ? 'grazer' : 'hunter', instars, traitRanges.length);
    for (const { name } of fungi) this.add('nodes', id++, name, 'fungus', null, null);
    for (const { name } of foods) this.add('nodes', id++, name, 'food', null, null);
  }

  describeIslands(): void {
    this.world.islands.list.forEach(({ cells, x, y, z }, index) => this.add('islands', index + 1, cells, x, y, z));
  }

  addDay(day: number): void {
    this.addCensus(day);
    this.addFates(day);
    this.addIslands(day);
    this.addWeatherAndEvents(day);
    this.addTraits(day);
    this.addLinks(day);
  }

  addFrame(day: number, crew: Crew): void {
    this.add('frames', day);
    for (const { species, trait, low, high, counts } of traitHistograms(this.world, crew))
      this.add('histograms', day, species, ALL_TRAIT_KEYS[trait], low, high, bytesOf(counts));
    for (const { node, voxels, isEmpty } of this.mapper.nodes())
      if (!isEmpty) this.add('maps', day, node, deflatedLater(voxels));
  }

  addStretch(day: number): void {
    for (const { species, cause, consumer, changes } of traitPushes(this.world))
      changes.forEach((change, trait) =>
        this.add('trait_change', day, species, ALL_TRAIT_KEYS[trait], cause, consumer, change),
      );
  }

  private addCensus(day: number): void {
    const { census, kinds } = this.world;
    for (let species = 0; species < kinds.length; species++) {
      const row = [day, species];
      for (let state = 0; state < STATES; state++) row.push(countInState(census, species, state));
      const { juveniles, adults, adultMass } = stagesOf(census, species);
      this.add('census', ...row, census.births[species], census.biomass[species], juveniles, adults, adultMass);
    }
    census.fungi.forEach((mass, index) =>
      this.add('census', day, kinds.length + index, ...NO_ANIMALS, mass, 0, 0, null),
    );
    if (kinds.length > 0) this.add('instar_census', day, bytesOf(countsByInstar(census)));
  }

  private addFates(day: number): void {
    const { census } = this.world;
    census.populations.forEach((population, species) => {
      const mishaps = MISHAP_COLUMNS.map((mishap) => countMishaps(census, species, mishap));
      if (mishaps.some(Boolean)) this.add('mishaps', day, species, ...mishaps);
      const isPresent = population > 0;
      if (isPresent !== this.wasPresent[species]) this.add('presence', day, species, Number(isPresent));
      this.wasPresent[species] = isPresent;
    });
  }

  private addIslands(day: number): void {
    const { census, islands, kinds } = this.world;
    if (islands.list.length === 0) return;
    this.add('island_census', day, bytesOf(new Uint32Array(census.byIsland.subarray(kinds.length))));
    islands.crossings.forEach((animals, species) => animals > 0 && this.add('crossings', day, species, animals));
  }

  private addWeatherAndEvents(day: number): void {
    const { study } = this.world;
    this.add('weather', day, celsiusOn(study, day), wetnessOn(study, day));
    study.events?.forEach((event, index) => {
      if (actsOn(event, day)) this.add('events', day, index, event.type, ...effectOf(this.world, event, index));
    });
  }

  private addTraits(day: number): void {
    const { world } = this;
    world.census.populations.forEach((population, species) => {
      if (population === 0) return;
      const row: (number | null)[] = [day, species];
      const { traits } = world.kinds[species].genetics;
      for (let trait = 0; trait < traits; trait++)
        row.push(traitMean(world, species, trait), population > 1 ? traitSd(world, species, trait) : null);
      for (let trait = traits; trait < ALL_TRAIT_KEYS.length; trait++) row.push(null, null);
      this.add('traits', ...row);
    });
  }

  private addLinks(day: number): void {
    const tallies = this.world.census.links;
    this.world.links.forEach(({ resource, consumer }, link) => {
      const at = link * LINK_FIELDS;
      const [encounters, biomass] = [tallies[at + LINK_ENCOUNTERS], tallies[at + LINK_BIOMASS]];
      if (encounters > 0 || biomass > 0)
        this.add('links', day, resource, consumer, encounters, tallies[at + LINK_KILLS], biomass);
    });
  }
}
