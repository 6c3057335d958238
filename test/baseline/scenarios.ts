// The studies that are compared and timed, by name.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { ROOT } from '../serve.ts';

const EXAMPLES = join(ROOT, 'resources', 'examples');
/** These write the per-animal files, as the published timings did. */
const RELEASED = join(ROOT, 'test', 'fixtures', 'released-examples');
const SCENARIOS = join(import.meta.dirname, 'scenarios');
/** Four islands on richer soils. */
const SOILS = { four_islands_rich: { minK: '0.05', maxK: '0.5' }, manual_world: { minK: '0.1', maxK: '9.6' } };

/** The run_params of an example, of a scenario, or at a path, as plain JSON. An example comes first. */
export function readScenario(name) {
  if (Object.hasOwn(SOILS, name)) {
    const study = readScenario('four_islands');
    Object.assign(study.world.soil, SOILS[name]);
    return study;
  }
  // npm runs scripts in the package's folder, but a path is relative to the user's.
  const path = resolve(process.env.INIT_CWD ?? '.', name);
  const file = [
    join(RELEASED, `${name}.json`),
    join(EXAMPLES, name, 'run_params'),
    join(SCENARIOS, `${name}.json`),
    join(path, 'run_params'),
    path,
  ].find((place) => existsSync(place) && statSync(place).isFile());
  if (!file) {
    const ours = readdirSync(SCENARIOS).map((other) => basename(other, '.json'));
    const names = new Set([...readdirSync(EXAMPLES), ...Object.keys(SOILS), ...ours]);
    throw new Error(`There is no scenario or file called "${name}". Choose from: ${[...names].join(', ')}.`);
  }
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch (cause) {
    throw new Error(`${file} is not plain JSON, which the baseline needs. Save it from the app first.`, { cause });
  }
}
