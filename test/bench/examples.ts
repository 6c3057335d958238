// The figures of docs/validation.md for Woodland and the jar: npm run bench -- examples [woodland|jar|eggs] [--seeds 1-20]
import { parseArgs } from 'node:util';
import { deviation, mean, sum } from 'd3-array';
import { lifeCard } from '../../src/analysis/life/card.ts';
import { MOISTURE_PATH, readRunParams, SOIL_PATH, withValue } from '../../src/params/index.ts';
import { readCensus } from '../../src/workbench/results/census.ts';
import { readStages } from '../../src/workbench/results/stages.ts';
import { readTraitChanges } from '../../src/workbench/results/traits.ts';
import { exampleText } from '../params/examples.ts';
import { readOneRun, seedsOf } from './one-run.ts';

const { values, positionals } = parseArgs({
  options: { seeds: { type: 'string', default: '1-20' } },
  allowPositionals: true,
});
const seeds = seedsOf(values.seeds);

function woodland() {
  const { document, study } = readRunParams(exampleText('woodland'));
  for (const seed of seeds) {
    const { fewest, changes } = readOneRun(withValue(document, ['simulation', 'runDays'], '3650'), seed, (results) => {
      const { series } = readCensus(results, 'population', Infinity);
      return {
        fewest: study.species.map(({ name }, index) => `${name} ${Math.min(...series[index])}`),
        changes: Array.from({ length: 120 }, (_, month) => readTraitChanges(results, 3650 - 30 * month))
          .flat()
          .flatMap(({ species, change }) => Object.entries(change).map(([trait, sds]) => ({ species, trait, sds }))),
      };
    });
    const [{ species, trait, sds }] = changes.sort((a, b) => Math.abs(b.sds) - Math.abs(a.sds));
    console.log(`Seed ${seed}. Fewest: ${fewest.join(', ')}. Largest change: ${species} ${trait} ${sds.toFixed(2)} SD`);
  }
}

function jar() {
  const { document } = readRunParams(exampleText('jar_test'));
  const conditions = [
    ...['4.5', '9.7', '20.1', '24.1', '27.7'].map((celsius) => [celsius, '90']),
    ...['20.1', '24.1'].flatMap((celsius) => ['55', '45', '35'].map((humidity) => [celsius, humidity])),
  ];
  for (const [celsius, humidity] of conditions) {
    const warmed = withValue(document, [...SOIL_PATH, 'temperature'], celsius);
    const juveniles = seeds.map((seed) =>
      readOneRun(
        withValue(warmed, [...MOISTURE_PATH, 0, 'value'], humidity),
        seed,
        (results) => readStages(results, [28]).species[0].juveniles[0] ?? 0,
      ),
    );
    console.log(
      `${celsius} °C, ${humidity}%: ${mean(juveniles).toFixed(0)} juveniles, SD ${deviation(juveniles)?.toFixed(0)}`,
    );
  }
}

function eggs() {
  const { species, constants } = readRunParams(exampleText('jar_test')).study;
  for (const celsius of [15, 20, 25]) {
    const { batches, daysToFirstEggs } = lifeCard(species[0], { constants, celsius });
    const laid = sum(batches, ({ age, eggs }) => (age <= 82 ? eggs : 0));
    console.log(`${celsius} °C: first eggs on day ${daysToFirstEggs}, and ${laid} eggs by day 82`);
  }
}

for (const [name, measure] of Object.entries({ woodland, jar, eggs }))
  if (positionals.length === 0 || positionals.includes(name)) measure();
