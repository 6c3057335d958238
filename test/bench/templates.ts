// Whether new projects of the species types last two years: npm run bench -- templates [COMMUNITY…] [--seeds 1-10]
// A community is a list of types, such as springtail+mite, or one of the names below.
import { parseArgs } from 'node:util';
import { withFigures } from '../../src/analysis/life/edits.ts';
import { addSpeciesToSuitWorld } from '../../src/analysis/life/new-species.ts';
import { isHunter, SPECIES_TYPES, TYPE_CELSIUS } from '../../src/analysis/life/species-types.ts';
import { layOutIslands, livingSoil, radiusToShare } from '../../src/params/edits/index.ts';
import { readCensus } from '../../src/workbench/results/census.ts';
import { readOneRun, seedsOf } from './one-run.ts';

const { values, positionals } = parseArgs({
  options: { seeds: { type: 'string', default: '1' } },
  allowPositionals: true,
});

const build = (community, soil = livingSoil()) =>
  community.split('+').reduce(
    (built, name) =>
      addSpeciesToSuitWorld(
        built,
        SPECIES_TYPES.find((type) => type.name === name),
      ),
    soil,
  );

const [hunters, grazers] = [true, false].map((hunts) =>
  SPECIES_TYPES.filter((type) => isHunter(type) === hunts).map(({ name }) => name),
);
const THREE = 'springtail+mite+spider';
const islands = { count: 2, radius: radiusToShare(livingSoil(), 2), gap: 10, margin: 10, moisture: 85 };
const NAMED = {
  all_seven: () => build([...grazers, ...hunters].join('+')),
  resized: () =>
    [2, 1.2, 3].reduce(
      (built, adultLength, index) => withFigures(built, index, { adultLength }, TYPE_CELSIUS),
      build(THREE),
    ),
  two_islands: () => build(THREE, layOutIslands(livingSoil(), islands)),
};
const USUAL = [
  'litter_springtail+potworm',
  'litter_springtail+oribatid+potworm',
  grazers.join('+'),
  ...grazers.map((grazer) => [grazer, ...hunters].join('+')),
  ...grazers.flatMap((grazer) => hunters.map((hunter) => `${grazer}+${hunter}`)),
  'resized',
  'two_islands',
];

for (const community of positionals.length > 0 ? positionals : USUAL) {
  const document = NAMED[community]?.() ?? build(community);
  const ends = seedsOf(values.seeds).map((seed) =>
    readOneRun(document, seed, (results) => readCensus(results, 'population').series.map((days) => days.at(-1))),
  );
  const { animals } = document.world.life;
  const lasting = ends.filter((end) => animals.every((_, index) => end[index] > 0)).length;
  const fewest = animals.map(({ name }, index) => `${name} ${Math.min(...ends.map((end) => end[index]))}`);
  console.log(`${community}: all last in ${lasting} of ${ends.length} seeds. Fewest at the end: ${fewest.join(', ')}`);
}
