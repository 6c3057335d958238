import Database from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, suite, test } from 'vitest';
import { addSpecies } from '../../src/analysis/life/edits.ts';
import { SPECIES_TYPES } from '../../src/analysis/life/species-types.ts';
import { livingSoil } from '../../src/params/edits/index.ts';
import { ANIMALS_PATH, withValue, writeRunParams } from '../../src/params/index.ts';
import { ROOT, WEAVER } from '../serve.ts';

const FOREST = join(ROOT, 'resources', 'examples', 'forest_floor');
const describe = (...words) => spawnSync(process.execPath, [WEAVER, 'describe', ...words], { encoding: 'utf8' });

test('prints each species’ card, at the temperature asked for', () => {
  const { status, stdout } = describe(FOREST, '--celsius', '20', '--json');
  const { celsius, species } = JSON.parse(stdout);
  expect([status, celsius, species.length]).toEqual([0, 20, 7]);
  expect(species[0]).toMatchObject({
    name: 'Soil_springtail',
    daysAsEgg: 9,
    daysToFirstEggs: 22,
    eggsInLife: 1245,
    lifespan: 140,
    daysUnfed: 20,
    heatLimit: 33,
    r: expect.closeTo(0.147, 3),
  });
  expect(species[5]).toMatchObject({ r: expect.closeTo(0.049, 3), meeting: expect.closeTo(0.15, 4) });
  expect(species[5].prey.map(({ hatchling }) => hatchling.length)).toEqual([5, 4, 4, 1]);
});

test('without --json it is text, at the run’s mean temperature', () => {
  expect(describe(FOREST).stdout).toMatch(/^Soil_springtail at 13 °C\n {2}Hatchling length +0\.378 mm\n/);
  expect(describe(FOREST, '--celsius=-5').stdout).toMatch(/Days to first eggs +never[^]*dormant/);
});

test('a temperature out of bounds, or no study, exits with 2', () => {
  expect(describe(FOREST, '--celsius', '70')).toMatchObject({ status: 2, stderr: expect.stringMatching(/-20 to 60/) });
  expect(describe(join(ROOT, 'docs'))).toMatchObject({ status: 2, stdout: '' });
});

suite('with --day', () => {
  const home = mkdtempSync(join(tmpdir(), 'weaver-describe-'));
  const run = join(home, 'run');
  beforeAll(() => {
    const two = [0, 4].reduce((document, type) => addSpecies(document, SPECIES_TYPES[type]), livingSoil());
    writeFileSync(join(home, 'run_params'), writeRunParams(withValue(two, [...ANIMALS_PATH, 1, 'founders'], '0')));
    spawnSync(process.execPath, [
      WEAVER,
      'run',
      home,
      '--days',
      '20',
      '--seed',
      '1',
      '--outputs',
      'summary',
      '--out',
      run,
    ]);
  });
  afterAll(() => rmSync(home, { recursive: true }));

  test('the card is that of the day’s mean traits, beside the founders’', () => {
    const database = new Database(join(run, 'results.sqlite'), { readonly: true });
    const [first, later] = database
      .prepare('SELECT * FROM traits WHERE node = 0 AND day IN (0, 17) ORDER BY day')
      .all();
    database.close();
    const figuresOf = (means) => ({
      heatLimit: expect.closeTo(32 + means.thermal_shift_mean, 9),
      adultMass: expect.closeTo(
        means.body_size_mean *
          (1 + means.energy_tank_mean) *
          means.growth_mean ** (2.8 * 5) *
          Math.exp(-0.01 * (5 - means.thermal_shift_mean)),
        6,
      ),
    });
    expect(JSON.parse(describe(run, '--day', '17', '--celsius', '20', '--json').stdout)).toMatchObject({
      celsius: 20,
      day: 17,
      species: [
        { name: 'springtail', isPresent: true, ...figuresOf(later), founders: { day: 0, ...figuresOf(first) } },
        { name: 'mite', isPresent: false, adultMass: null, heatLimit: null, founders: null },
      ],
    });
    expect(describe(run, '--day', '0').stdout).toMatch(/Adult mass +(\S+) +\1 +0% +mg[^]*mite was not there on day 0/);
  });

  test('a day that the run has not reached, or a folder that is no run, exits with 2', () => {
    expect(describe(run, '--day', '21')).toMatchObject({ status: 2, stderr: expect.stringMatching(/only day 20/) });
    expect(describe(home, '--day', '1')).toMatchObject({ status: 2, stderr: expect.stringMatching(/folder of a run/) });
  });
});
