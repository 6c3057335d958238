// Do the engine and the C++ baseline agree statistically? `npm run verify -- [scenario…] [--seeds N] [--days N]`
import { zScores } from './agreement.ts';
import { checkEach, comparison, wholeFrom } from './command.ts';
import { programsFor } from './programs.ts';

const Z_LIMIT = 4.5;
/** What is compared when no scenario is named, and for how many days where not the scenario's own. */
const USUAL = {
  one_island: 60,
  four_islands: 40,
  rough_year: undefined,
  four_matings: undefined,
  forest_floor: 150,
  hot_summer: undefined,
  jar: undefined,
  litter_box: undefined,
  woodland: 150,
};

function agree(scenario, { seeds, days }) {
  const programs = programsFor(scenario, { days });
  function compare(first, count) {
    const list = Array.from({ length: count }, (_, index) => first + index);
    return { count, rows: zScores(list.map(programs.engine), list.map(programs.baseline)) };
  }
  console.log(`\n${scenario}, ${programs.days} days. Counts and biomass are logs.`);
  let { count, rows } = compare(1, seeds);
  if (rows[0].z > Z_LIMIT) {
    // Among so many measures one can be over by chance. More seeds clear that, and only sharpen a real difference.
    console.log(`${rows[0].measure} has z ${rows[0].z.toFixed(1)}. Trying three times as many new seeds.`);
    ({ count, rows } = compare(1001, 3 * seeds));
  }
  for (const { measure, z, engine, baseline } of rows.slice(0, 8)) {
    const means = `engine ${engine.toPrecision(5)}  baseline ${baseline.toPrecision(5)}`;
    console.log(`z ${z.toFixed(1).padStart(5)}  ${measure.padEnd(28)} ${means}`);
  }
  const [{ measure, z }] = rows;
  console.log(
    `Largest z ${z.toFixed(1)} (${measure}) of ${rows.length} measures over ${count} seeds; limit ${Z_LIMIT}`,
  );
  return z <= Z_LIMIT;
}

comparison('npm run verify --')
  .argument('[scenario...]', 'a name, or the path of a run_params')
  .option('--seeds <count>', 'runs of each program', wholeFrom(2), 16)
  .action((named, options) => {
    if (named.length > 0) checkEach(named, (scenario) => agree(scenario, options));
    else checkEach(Object.keys(USUAL), (scenario) => agree(scenario, { days: USUAL[scenario], ...options }));
  })
  .parse();
