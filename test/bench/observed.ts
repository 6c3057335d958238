// The Jar test and the soil springtail's life card, beside measurements of Folsomia candida, as the tables of
// docs/validation.md: npm run bench -- observed [folder of the measurements]
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deviation, mean } from 'd3-array';
import { countEggs, fedLife } from '../../src/analysis/life/card.ts';
import { addSpecies } from '../../src/analysis/life/edits.ts';
import { SPECIES_TYPES } from '../../src/analysis/life/species-types.ts';
import { createEmptyWorld, liveOneDay, populate, stagesOf, ThreadCrew } from '../../src/engine/index.ts';
import { livingSoil, withParameters } from '../../src/params/edits/index.ts';
import { checkDocument, readRunParams, SOIL_PATH } from '../../src/params/index.ts';
import { splitGrid } from '../../src/tables/grid.ts';
import { ROOT } from '../serve.ts';

const SEEDS = 20;
/** The last age, in days, of the measured series of eggs. */
const AGE = 82;
const folder = process.argv[2] ?? join(ROOT, '..', 'shared', 'observed');

/** The rows of numbers under the headings. There are none where the file is absent. */
function measured(name) {
  const file = join(folder, name);
  if (existsSync(file))
    return splitGrid(readFileSync(file, 'utf8'), ',')
      .rows.slice(1)
      .map((row) => row.map(({ text }) => Number(text)));
  console.error(`${file} is absent, so only the model's figures are printed.`);
  return [];
}

function printTable(title, headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

const withSd = (centre, sd) => `${Math.round(centre)} ± ${Math.round(sd)}`;

const { document: JAR } = readRunParams(readFileSync(join(ROOT, 'resources', 'examples', 'jar_test', 'run_params')));

function juvenilesInJar(celsius, moisture = 90) {
  const { study } = checkDocument(
    withParameters(JAR, [
      { path: [...SOIL_PATH, 'temperature'], text: String(celsius) },
      { path: [...SOIL_PATH, 'moisture', 'patches', 0, 'value'], text: String(moisture) },
    ]),
  );
  const counts = Array.from({ length: SEEDS }, (_, index) => {
    const world = createEmptyWorld(study, index + 1, { spareBytes: 2 ** 24 });
    const crew = new ThreadCrew(world);
    populate(world, crew);
    for (let day = 0; day < study.simulation.days; day++) liveOneDay(world, crew);
    return stagesOf(world.census, 0).juveniles;
  });
  return withSd(mean(counts), deviation(counts));
}

const jars = measured('folsomia_juveniles_ge.csv');
function measuredJuveniles(kilopascals, celsius) {
  const row = jars.find(([potential, temperature]) => potential === kilopascals && temperature === celsius);
  return row ? withSd(row[3], row[4]) : '';
}

printTable(
  'Juveniles in moist soil, mean ± SD',
  ['°C', 'Jar test', 'Measured'],
  [4.5, 9.7, 20.1, 24.1, 27.7].map((celsius) => [celsius, juvenilesInJar(celsius), measuredJuveniles(-3.2, celsius)]),
);
printTable(
  'Juveniles in drier soil, mean ± SD',
  ['Soil', '20.1 °C', '24.1 °C'],
  [
    ...[55, 45, 35].map((moisture) => [
      `Jar test, moisture ${moisture}`,
      ...[20.1, 24.1].map((celsius) => juvenilesInJar(celsius, moisture)),
    ]),
    ...[-10, -39.8, -63.1, -100].map((potential) => [
      `Measured, ${potential} kPa`,
      ...[20.1, 24.1].map((celsius) => measuredJuveniles(potential, celsius)),
    ]),
  ],
);

const females = measured('folsomia_eggs_hamda.csv');
const {
  species: [springtail],
  constants,
} = checkDocument(addSpecies(livingSoil(), SPECIES_TYPES[0])).study;
printTable(
  'Eggs of one female',
  ['°C', 'First eggs: card', 'First eggs: measured', 'Eggs by day 82: card', 'Eggs by day 82: measured'],
  [15, 20, 25].map((celsius) => {
    const { daysToFirstEggs, batches } = fedLife(springtail, { constants, celsius });
    const series = females.filter(([temperature]) => temperature === celsius);
    const laid = countEggs(batches.filter((batch) => batch.age <= AGE));
    return [
      celsius,
      `day ${daysToFirstEggs}`,
      series.length > 0 ? `by day ${series[0][1]}` : '',
      laid,
      series.find((row) => row[1] === AGE)?.[2] ?? '',
    ];
  }),
);
