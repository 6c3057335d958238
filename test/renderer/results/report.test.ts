import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readRunParams } from '../../../src/params/index.ts';
import { parameterSections } from '../../../src/write-up/report-parameters.ts';

const { document } = readRunParams(
  readFileSync(new URL('../../../resources/examples/one_island/run_params', import.meta.url)),
);

test('100,000 temperatures take one row of the report, whose file still has them all', () => {
  const temperatures = Array.from({ length: 100_000 }, (_, day) => String((day % 30) - 4.5));
  const html = parameterSections({ ...document, world: { ...document.world, climate: { temperatures } } })
    .map(({ source }) => source)
    .join('');
  expect(html).toContain('<td>100000 days, from -4.5 to 24.5, mean 9.999</td><td>°C</td>');
  expect(html.split('\n').length).toBeLessThan(1500);
  const file = /<pre>(.*)<\/pre>/s.exec(html)[1].replaceAll('&#34;', '"');
  expect(JSON.parse(file).world.climate.temperatures).toEqual(temperatures);
});
