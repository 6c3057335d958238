// The engine's time over the C++ baseline's, side by side: `npm run bench -- baseline [scenario…] [options]`.
import { InvalidArgumentError } from 'commander';
import { median } from 'd3-array';
import { checkEach, comparison, wholeFrom } from '../baseline/command.ts';
import { programsFor } from '../baseline/programs.ts';

function describe(name, seed, { wall, animalDays, peak, timings }) {
  const rate = `${(animalDays / wall / 1e6).toFixed(2)} M animal-days/s`;
  const memory = timings ? `  ${Math.round(timings.peakBytes / 1e6)} MB` : '';
  console.log(
    `seed ${seed} ${name.padEnd(8)} ${wall.toFixed(2).padStart(7)} s  ${rate}  peak ${peak} animals${memory}`,
  );
}

function isFastEnough(scenario, { pairs, atMost = Infinity, ...options }) {
  const programs = programsFor(scenario, options);
  console.log(`\n${scenario}, ${programs.days} days`);
  const ratios = [];
  for (let seed = 1; seed <= pairs; seed++) {
    const [engine, baseline] = ['engine', 'baseline'].map((name) => {
      const run = programs[name](seed);
      describe(name, seed, run);
      if (run.animalDays === 0) throw new Error(`${scenario} has no living animal, so there is nothing to time.`);
      return run.wall / run.animalDays;
    });
    ratios.push(engine / baseline);
  }
  console.log(`Time per animal-day, engine on ${options.threads} thread(s) / baseline: ${median(ratios).toFixed(2)}`);
  return median(ratios) <= atMost;
}

function ratio(text) {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

comparison('npm run bench -- baseline')
  .argument('[scenario...]', 'a name, or the path of a run_params', ['four_islands', 'four_islands_rich'])
  .option('--threads <count>', 'for the engine; the baseline has one', wholeFrom(1), 1)
  .option('--pairs <count>', 'runs of each program', wholeFrom(1), 3)
  .option('--at-most <ratio>', 'fail above this', ratio)
  .action((scenarios, options) => checkEach(scenarios, (scenario) => isFastEnough(scenario, options)))
  .parse();
