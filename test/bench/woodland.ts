// Whether Woodland keeps its species and their traits for ten years: npm run bench -- woodland [--seeds 1-20]
import { parseArgs } from 'node:util';
import { readRunParams, withValue } from '../../src/params/index.ts';
import { readCensus } from '../../src/workbench/results/census.ts';
import { readTraitChanges } from '../../src/workbench/results/traits.ts';
import { exampleText } from '../params/examples.ts';
import { readOneRun, seedsOf } from './one-run.ts';

const { values } = parseArgs({ options: { seeds: { type: 'string', default: '1-20' } } });

const { document, study } = readRunParams(exampleText('woodland'));
for (const seed of seedsOf(values.seeds)) {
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
