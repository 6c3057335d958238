// Runs some short worlds, and prints the time per animal-day of one more, once it is warm. many-worlds.ts starts it.
import { createEmptyWorld, liveOneDay, populate, ThreadCrew } from '../../src/engine/index.ts';
import { readRunParams } from '../../src/params/index.ts';
import { allowDeepInlining, releaseWorld } from '../../src/workbench/run-process/resources.ts';

const [WARM_DAY, LAST_DAY] = [150, 300];
const { study } = readRunParams(await new Response(process.stdin).text());
allowDeepInlining();

function start(ofWorld, seed) {
  const world = createEmptyWorld(ofWorld, seed, { spareBytes: 2 ** 33, followFounders: false });
  const crew = new ThreadCrew(world);
  populate(world, crew);
  return { world, live: () => liveOneDay(world, crew) };
}

// As in a fit, each earlier world has its own seed and parameters.
for (let trial = 0; trial < Number(process.argv[2]); trial++) {
  const species = study.species.map((one) => ({ ...one, founders: 10, crowding: one.crowding * (1 + trial / 1000) }));
  const { world, live } = start({ ...study, species, founders: 10 * species.length }, trial + 2);
  for (let day = 0; day < 2; day++) live();
  releaseWorld(world);
}

const { world, live } = start(study, 1);
while (world.today.day < WARM_DAY) live();
const began = performance.now();
let animalDays = 0;
for (; world.today.day < LAST_DAY; animalDays += world.today.living) live();
console.log(((performance.now() - began) * 1e6) / animalDays);
