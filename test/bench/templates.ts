// Whether communities built from the species types, with no other edit, last two years: npm run bench -- templates
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { addSpecies, withFigures } from '../../src/analysis/life/edits.ts';
import { isHunter, SPECIES_TYPES, TYPE_CELSIUS } from '../../src/analysis/life/species-types.ts';
import { layOutIslands, livingSoil, radiusToShare } from '../../src/params/edits/index.ts';
import { writeRunParams } from '../../src/params/index.ts';
import { WEAVER } from '../serve.ts';

const { values: flags, positionals } = parseArgs({
  options: {
    seeds: { type: 'string', default: '10' },
    jobs: { type: 'string', default: String(availableParallelism()) },
  },
  allowPositionals: true,
});

const add = (document, ...names) =>
  names.reduce(
    (built, name) =>
      addSpecies(
        built,
        SPECIES_TYPES.find((type) => type.name === name),
      ),
    document,
  );
const THREE = ['springtail', 'mite', 'spider'];
const resized = (document) =>
  [2, 1.2, 3].reduce((built, adultLength, index) => withFigures(built, index, { adultLength }, TYPE_CELSIUS), document);
const twoIslands = layOutIslands(livingSoil(), {
  count: 2,
  radius: radiusToShare(livingSoil(), 2),
  gap: 10,
  margin: 10,
  moisture: 85,
});

const COMMUNITIES = {
  ...Object.fromEntries(
    SPECIES_TYPES.filter((type) => !isHunter(type)).map(({ name }) => [name, add(livingSoil(), name)]),
  ),
  with_mite: add(livingSoil(), 'springtail', 'mite'),
  with_spider: add(livingSoil(), 'springtail', 'spider'),
  three: add(livingSoil(), ...THREE),
  resized: resized(add(livingSoil(), ...THREE)),
  two_islands: add(twoIslands, ...THREE),
  resized_on_islands: resized(add(twoIslands, ...THREE)),
  all_seven: add(livingSoil(), ...SPECIES_TYPES.map(({ name }) => name)),
};

const folder = mkdtempSync(join(tmpdir(), 'weaver-templates-'));
for (const [name, document] of Object.entries(COMMUNITIES)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const file = join(folder, name);
  writeFileSync(file, writeRunParams(document));
  const seeds = Array.from({ length: Number(flags.seeds) }, (_, index) => index + 1);
  const ends = [];
  const work = async () => {
    for (let seed; (seed = seeds.shift());) {
      const values = [
        'run',
        file,
        '--seed',
        seed,
        '--threads',
        1,
        '--outputs',
        'summary',
        '--out',
        `${file}${seed}`,
        '--json',
      ];
      ends.push(
        JSON.parse((await promisify(execFile)(process.execPath, [WEAVER, ...values.map(String)])).stdout).species,
      );
      rmSync(`${file}${seed}`, { recursive: true });
    }
  };
  await Promise.all(Array.from({ length: Number(flags.jobs) }, work));
  const lasting = ends.filter((species) => species.every(({ population }) => population > 0)).length;
  const fewest = ends[0].map((one, index) => `${one.name} ${Math.min(...ends.map((end) => end[index].population))}`);
  console.log(`${name}: all last in ${lasting} of ${ends.length} seeds. Fewest on day 730: ${fewest.join(', ')}`);
}
rmSync(folder, { recursive: true });
