import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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
