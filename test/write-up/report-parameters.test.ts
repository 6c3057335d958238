import { expect, test } from 'vitest';
import { asRun } from '../../src/write-up/as-run.ts';
import { parameterSections, wholeFile } from '../../src/write-up/report-parameters.ts';
import { example } from './texts.ts';

test('100,000 temperatures take one row of the report, whose file still has them all', () => {
  const temperatures = Array.from({ length: 100_000 }, (_, day) => String((day % 30) - 4.5));
  const island = example('one_island');
  const document = { ...island, world: { ...island.world, climate: { temperatures } } };
  const html = parameterSections([asRun({ document, days: 10 })]).source + wholeFile('File', document).source;
  expect(html).toContain('<td>A list of 100,000; over the 10 days simulated, from -4.5 to 4.5, mean 0</td><td>°C</td>');
  expect(html.split('\n').length).toBeLessThan(1500);
  const file = /<pre>(.*)<\/pre>/s.exec(html)[1].replaceAll('&#34;', '"');
  expect(JSON.parse(file).world.climate.temperatures).toEqual(temperatures);
});
