// One run's files, each held against the file of every animal on every day.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { TRAIT_KEYS } from '../../../src/params/index.ts';
import { mean, range, relativeError, sd, sum } from '../../engine/worlds.ts';
import { lastingFolder, newRun, query, readTable, runHere, SMALL, smallWith } from './run-folders.ts';

const SPECIES = ['ara1', 'aca1', 'col1', 'enc1'];
const PARENTS = ['g_numb_prt1', 'g_numb_prt2', 'ID_prt1', 'ID_prt2'];
const TRAITS = 'energy growth pheno body assim vor speed search met vorQ10 spdQ10 srchQ10 e_met'.split(' ');
const LAST_DAY = SMALL.simulation.runDays;
const FRAMES = [0, 5, 10, 15, 20, 30, 40, 50, LAST_DAY];

const folder = lastingFolder();
let summary, days, inherited, daily;

beforeAll(async () => {
  newRun(smallWith({ animalsEachDayPeriodicity: 1 }), {}, folder);
  ({ summary } = await runHere(folder));
  days = range(LAST_DAY + 1).map((day) => readTable(folder, `animals_each_day_end/animals_day_${day}.txt`));
  inherited = readTable(folder, 'animal_constitutive_traits.txt');
  daily = readTable(folder, 'extendedDailySummary.txt');
});

const isLiving = ({ state }) => state === 1 || state === 4;
const isPresent = (animal) => animal.state === 0 || isLiving(animal);
const presentOn = (day, node) => days[day].filter((animal) => animal.species === SPECIES[node] && isPresent(animal));
const traitValues = (animals, trait) => animals.map(({ id }) => inherited[id - 1][TRAITS[trait]]);
const numbersIn = (Type, bytes) => [...new Type(Uint8Array.from(bytes).buffer)];

describe('the text files', () => {
  test('have the manual’s columns', () => {
    expect(Object.keys(inherited[0])).toEqual(['id', 'species', ...PARENTS, ...TRAITS]);
    expect(Object.keys(days[0][0])).toEqual([
      ...'id species x y z state instar pheno_ini date_egg age_first_rep rep_count fecundity date_death'.split(' '),
      ...[...PARENTS, 'encounters_pred', 'global_pred_encs', 'days_digest', ...TRAITS],
    ]);
    const states = SPECIES.flatMap((name) => range(7).map((state) => `${name}_${state}`));
    expect(Object.keys(daily[0])).toEqual(['day', 'Fungus_X_biomass', ...states]);
  });

  test('count each day’s animals by state, and every state occurs', () => {
    days.forEach((animals, day) => {
      const counts = SPECIES.flatMap((name) =>
        range(7).map((state) => animals.filter((one) => one.species === name && one.state === state).length),
      );
      expect(Object.values(daily[day]).toSpliced(1, 1)).toEqual([day, ...counts]);
    });
    expect(new Set(days.flat().map(({ state }) => state))).toEqual(new Set(range(7)));
  });

  test('number founders and eggs from 1, with their parents and generations', () => {
    expect(inherited.map(({ id }) => id)).toEqual(range(200 + summary.births).map((index) => index + 1));
    const generation = (id) => 1 + Math.max(inherited[id - 1].g_numb_prt1, inherited[id - 1].g_numb_prt2);
    const isRight = ({ id, species, g_numb_prt1, g_numb_prt2, ID_prt1, ID_prt2 }) =>
      id <= 200
        ? String([g_numb_prt1, g_numb_prt2, ID_prt1, ID_prt2]) === '0,0,-1,-1'
        : ID_prt1 !== ID_prt2 &&
          [ID_prt1, ID_prt2].every((parent) => inherited[parent - 1].species === species) &&
          g_numb_prt1 === generation(ID_prt1) &&
          g_numb_prt2 === generation(ID_prt2);
    expect(inherited.filter((row) => !isRight(row))).toEqual([]);
    expect(inherited.some((row) => row.g_numb_prt1 > 1 && row.g_numb_prt1 !== row.g_numb_prt2)).toBe(true);
  });

  function* faultsOf(now, before, day, laid, today) {
    const genes = inherited[now.id - 1];
    const firstBatch = before?.rep_count === 0 && now.rep_count === 1;
    const right = {
      ...Object.fromEntries(
        ['species', ...PARENTS, 'growth', 'assim', ...TRAITS.slice(8)].map((name) => [name, genes[name]]),
      ),
      pheno_ini: genes.pheno,
      date_egg: before?.date_egg ?? day,
      // Q10phenology is 0.35, which at 18 °C gives 0.805.
      pheno: now.date_egg + Math.max(1, Math.round(genes.pheno * 0.805)),
      date_death: isPresent(now) ? null : day,
      age_first_rep: firstBatch ? day - now.pheno : (before?.age_first_rep ?? null),
      fecundity: (before?.fecundity ?? 0) + (laid[now.id]?.length ?? 0),
      global_pred_encs: (before?.global_pred_encs ?? 0) + now.encounters_pred,
    };
    if (laid[now.id]) right.rep_count = before.rep_count + 1;
    if (now.state === 6) right.rep_count = 2;
    if (now.state === 0) Object.assign(right, { vor: null, speed: null, search: null, encounters_pred: 0 });
    if (!before && day > 0) {
      const { x, y, z } = today.get(now.ID_prt1);
      Object.assign(right, { x, y, z, state: 0, instar: 1, body: genes.body });
    }
    for (const name in right) if (now[name] !== right[name]) yield name;
    if ((now.state === 0) !== day < now.pheno) yield 'state';
    if (now.state === 0) return;

    // V, S and A follow from the mass at dawn, and are all scaled by the same condition.
    const scale = (trait, q10) =>
      now[trait] / (before.body + before.energy) ** genes[trait] / (1 + 0.3 * (genes[q10] - 1));
    const fear = 1 - 0.9 * Math.min(1, before.encounters_pred / 10);
    if (relativeError(scale('vor', 'vorQ10'), 0.1 * fear * scale('speed', 'spdQ10')) > 1e-4) yield 'vor';
    if (relativeError(scale('search', 'srchQ10'), fear * scale('speed', 'spdQ10')) > 1e-4) yield 'search';
  }

  test('follow each animal, in order of id, from the day it is laid to the day it dies', () => {
    let yesterday = new Map();
    days.forEach((animals, day) => {
      const today = new Map(animals.map((one) => [one.id, one]));
      const eggs = animals.filter(({ id }) => !yesterday.has(id));
      const laid = Object.groupBy(eggs, ({ ID_prt1 }) => ID_prt1);
      const survivors = [...yesterday.values()].filter(isPresent);
      expect([...today.keys()].join()).toBe([...survivors, ...eggs].map(({ id }) => id).join());
      const faults = animals.flatMap((one) =>
        [...faultsOf(one, yesterday.get(one.id), day, laid, today)].map((name) => `${name} of ${one.id}, day ${day}`),
      );
      expect(faults).toEqual([]);
      yesterday = today;
    });
  });

  test('have prey in the rows of the predation matrix, each adding up to its predated', () => {
    const matrix = readTable(folder, 'Matrices/predationOnSpecies.txt');
    expect(matrix.map(({ prey }) => prey)).toEqual(SPECIES);
    const kills = 'SELECT total(kills) AS kills FROM links WHERE resource = ? AND consumer = ?';
    matrix.forEach((row, prey) => {
      expect(sum(SPECIES.map((name) => row[name]))).toBe(sum(daily.map((day) => day[`${row.prey}_3`])));
      expect(SPECIES.map((name) => row[name])).toEqual(range(4).map((one) => query(folder, kills, prey, one)[0].kills));
    });
    expect(matrix[2].aca1).toBeGreaterThan(0);
  });

  test('add up to the summary', () => {
    const all = days.flat();
    expect(summary).toMatchObject({
      days: LAST_DAY,
      animalDays: all.filter(({ state }) => state !== 0).length,
      kills: all.filter(({ state }) => state === 3).length,
      peak: Math.max(...days.map((animals) => animals.filter(isPresent).length)),
      fungi: { Fungus_X: daily.at(-1).Fungus_X_biomass },
    });
    summary.species.forEach(({ name, population, meanTraits }, node) => {
      const animals = presentOn(LAST_DAY, node);
      const means = TRAIT_KEYS.map((key, trait) => [key, expect.closeTo(mean(traitValues(animals, trait)), 5)]);
      expect([name, population]).toEqual([SPECIES[node], animals.length]);
      expect(meanTraits).toEqual(population > 0 ? Object.fromEntries(means) : undefined);
    });
  });
});

test('the founder matrices hold the meetings and kills of the days when only founders lived, and no others’', () => {
  const founders = inherited.slice(0, 200);
  expect(readTable(folder, 'Matrices/nodesMatrix.txt')).toEqual(
    founders.map(({ id, species }) => ({ node: `X${id}`, category: species })),
  );
  const [met, ate] = ['encountersMatrix', 'predationsMatrix'].map((name) => {
    const [banner, ...lines] = readFileSync(join(folder, `Matrices/${name}.mtx`), 'utf8')
      .trim()
      .split('\n');
    const [size, ...entries] = lines.map((line) => line.split(' ').map(Number));
    expect([banner, size]).toEqual(['%%MatrixMarket matrix coordinate integer general', [200, 200, entries.length]]);
    return entries;
  });
  const diets = ['ara1 ara1', 'aca1 ara1', 'enc1 ara1', 'col1 aca1', 'enc1 aca1'];
  expect(diets).toEqual(
    expect.arrayContaining(
      met.map(([prey, hunter]) => `${founders[prey - 1].species} ${founders[hunter - 1].species}`),
    ),
  );
  expect(met.map(([prey, hunter]) => [prey, hunter])).toEqual(
    expect.arrayContaining(ate.map((one) => one.slice(0, 2))),
  );

  const hunterHatches = ({ id, species, state }) => id > 200 && state !== 0 && /^a/.test(species);
  const firstNewHunter = days.findIndex((animals) => animals.some(hunterHatches));
  const lastRows = (end) => new Map(days.slice(0, end).flatMap((animals) => animals.map((one) => [one.id, one])));
  const [early, late] = [lastRows(firstNewHunter), lastRows(LAST_DAY + 1)];
  const rowSum = (entries, id) => sum(entries.map(([prey, , count]) => (prey === id ? count : 0)));
  for (const { id } of founders) {
    expect(rowSum(met, id)).toBeGreaterThanOrEqual(early.get(id).global_pred_encs);
    expect(rowSum(met, id)).toBeLessThanOrEqual(late.get(id).global_pred_encs);
    expect(rowSum(ate, id)).toBeGreaterThanOrEqual(Number(early.get(id).state === 3));
    expect(rowSum(ate, id)).toBeLessThanOrEqual(Number(late.get(id).state === 3));
  }
  expect(founders.some(({ id }) => early.get(id).state === 3)).toBe(true);
});

describe('results.sqlite', () => {
  test('has each day’s census, and each link’s encounters and the dawn mass of its kills', () => {
    const census = query(folder, 'SELECT * FROM census');
    const links = query(folder, 'SELECT * FROM links');
    const nodes = query(folder, 'SELECT instars FROM nodes');
    expect(census).toHaveLength(5 * days.length);
    for (const { day, node, births, biomass, juveniles, adults, adult_mass, ...states } of census) {
      if (node === 4) {
        expect(biomass).toBe(daily[day].Fungus_X_biomass);
        continue;
      }
      const animals = days[day].filter(({ species }) => species === SPECIES[node]);
      const massOf = (some) => sum(some.map(({ body, energy }) => body + energy));
      const total = (field) => sum(links.map((link) => (link.day === day && link.resource === node ? link[field] : 0)));
      expect(Object.values(states)).toEqual(range(7).map((state) => daily[day][`${SPECIES[node]}_${state}`]));
      const living = animals.filter(({ state }) => state === 1 || state === 4);
      const grown = living.filter(({ instar }) => instar === nodes[node].instars);
      expect([juveniles, adults]).toEqual([living.length - grown.length, grown.length]);
      if (grown.length === 0) expect(adult_mass).toBeNull();
      else expect(relativeError(adult_mass, massOf(grown) / grown.length)).toBeLessThan(1e-6);
      expect(births).toBe(animals.filter(({ date_egg }) => day > 0 && date_egg === day).length);
      expect(relativeError(biomass, massOf(animals.filter(isPresent)))).toBeLessThan(1e-6);
      expect(total('encounters')).toBe(sum(animals.map(({ encounters_pred }) => encounters_pred)));
      expect(relativeError(total('biomass'), massOf(animals.filter(({ state }) => state === 3)))).toBeLessThan(1e-6);
    }
  });

  test('has the means and SDs of the inherited traits', () => {
    const rows = query(folder, 'SELECT * FROM traits');
    expect(rows).toHaveLength(
      sum(range(days.length).map((day) => range(4).filter((n) => presentOn(day, n).length).length)),
    );
    for (const row of rows) {
      const animals = presentOn(row.day, row.node);
      const errors = TRAIT_KEYS.flatMap((key, trait) => {
        const values = traitValues(animals, trait);
        const sdError = animals.length > 1 ? row[`${key}_sd`] - sd(values) : Number(row[`${key}_sd`] !== null);
        return [row[`${key}_mean`] - mean(values), sdError].map((error) => Math.abs(error) / mean(values));
      });
      expect(Math.max(...errors)).toBeLessThan(1e-6);
    }
  });

  test('sums the links in whole blocks of 25 days', () => {
    const sums = `SELECT (day - 1) / 25 AS block, resource, consumer, sum(encounters) AS encounters, sum(kills) AS kills,
      sum(biomass) AS biomass FROM links WHERE day <= 50 GROUP BY 1, 2, 3`;
    const blocks = query(folder, sums).map((row) => ({ ...row, biomass: expect.closeTo(row.biomass, 10) }));
    expect(query(folder, 'SELECT * FROM link_blocks')).toEqual(blocks);
    expect(new Set(blocks.map(({ block }) => block))).toEqual(new Set([0, 1]));
  });

  test('has a histogram of each trait in each frame', () => {
    expect(query(folder, 'SELECT day FROM frames').map(({ day }) => day)).toEqual(FRAMES);
    const rows = query(folder, 'SELECT * FROM histograms');
    expect(rows).toHaveLength(13 * sum(FRAMES.map((day) => range(4).filter((n) => presentOn(day, n).length).length)));
    for (const { day, node, trait, low, high, counts } of rows) {
      const values = traitValues(presentOn(day, node), TRAIT_KEYS.indexOf(trait));
      expect([low, high].map((end) => Number(end.toPrecision(7)))).toEqual([Math.min(...values), Math.max(...values)]);
      const bins = numbersIn(Uint32Array, counts);
      expect([bins.length, sum(bins)]).toEqual([40, values.length]);
      // The text is rounded, so a value at the very edge of a bin may lie on either side.
      const under = (edge) => values.filter((value) => value < edge).length;
      const isRight = (bin) => {
        const [edge, counted] = [low + ((high - low) * bin) / 40, sum(bins.slice(0, bin))];
        return under(edge * (1 - 1e-6)) <= counted && counted <= under(edge * (1 + 1e-6));
      };
      expect(range(40).every(isRight)).toBe(true);
    }
  });
});

test.each(FRAMES)('the maps and snapshots of day %i show where everything is, x fastest', (day) => {
  const maps = new Map(
    query(folder, 'SELECT * FROM maps WHERE day = ?', day).map((row) => [
      row.layer,
      numbersIn(Float32Array, inflateSync(row.voxels)),
    ]),
  );
  const layers = { moisture: new Array(24).fill(87.5), Fungus_X: maps.get(4) };
  expect(maps.get(-1)).toEqual(day === 0 ? layers.moisture : undefined);
  expect(sum(maps.get(4) ?? [])).toBeCloseTo(daily[day].Fungus_X_biomass, 5);
  SPECIES.forEach((name, node) => {
    layers[name] = new Array(24).fill(0);
    for (const { x, y, z } of presentOn(day, node).filter(isLiving)) layers[name][x + 4 * y + 12 * z]++;
    expect(maps.get(node)).toEqual(sum(layers[name]) > 0 ? layers[name] : undefined);
  });
  if (day % 10 !== 0) return;
  for (const [name, voxels = new Array(24).fill(0)] of Object.entries(layers)) {
    const stem = join(folder, 'Snapshots', `${name}_day_${day}`);
    expect(numbersIn(Float32Array, readFileSync(`${stem}.dat`))).toEqual(voxels);
    expect(readFileSync(`${stem}.nhdr`, 'utf8')).toMatch(
      new RegExp(
        `^NRRD0004\ntype: float\n.*sizes: 4 3 2\n.*endian: little\n.*data file: ./${name}_day_${day}.dat\n$`,
        's',
      ),
    );
  }
});
