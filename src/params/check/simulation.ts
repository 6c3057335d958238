import { getAt, isSection } from '../document.ts';
import { MODEL_FIELDS } from '../fields.ts';
import { error, type Problem, quote } from '../../tables/problem.ts';
import { SIMULATION } from '../schema/simulation.ts';
import type { Constants, Simulation } from '../study.ts';
import { fileNameFault, folderSteps, outputFolderFault } from './names.ts';
import type { Values } from './section.ts';

const MATRIX_KEYS = {
  encounters: 'encountersMatrixFilename',
  predations: 'predationsMatrixFilename',
  nodes: 'nodesMatrixFilename',
  speciesKills: 'predationEventsOnOtherSpeciesFilename',
};

function checkPaths(values: Values): Problem[] {
  const problems: Problem[] = [];
  const check = (key: string, faultOf: (text: string) => string | undefined): void => {
    const text = values[key];
    const fault = typeof text === 'string' && faultOf(text);
    if (fault) problems.push(error([key], `${SIMULATION.properties[key].title} ${quote(text)} ${fault}.`));
  };
  check('outputDirectory', outputFolderFault);
  const users = new Map<string, string>();
  for (const key of Object.values(MATRIX_KEYS)) {
    check(key, (name) => {
      if (/[/\\]/.test(name)) return 'is a path. It must be a plain file name, without folders';
      const first = users.get(name.toLowerCase());
      users.set(name.toLowerCase(), first ?? key);
      return first ? `is also the name in ${first}. Each file needs its own` : fileNameFault(name);
    });
  }
  return problems;
}

/** Problems have paths from `simulation`, which is sound only where none is an error. */
export function checkSimulation(root: Values): { simulation: Simulation; problems: Problem[] } {
  const values = (isSection(root.simulation) ? root.simulation : {}) as Values;
  const setting = <Value>(key: string): Value =>
    (values[key] ?? getAt(SIMULATION, ['properties', key, 'default'])) as Value;
  const problems = checkPaths(values);
  const snapshots = values.saveIntermidiateVolumes === true;
  if (snapshots && values.saveIntermidiateVolumesPeriodicity === 0) {
    const message = 'Days between snapshots is 0, but must be at least 1 where snapshots are saved.';
    problems.push(error(['saveIntermidiateVolumesPeriodicity'], message));
  }
  const simulation: Simulation = {
    days: setting('runDays'),
    ...(values.seed !== undefined && { seed: setting<number>('seed') }),
    ...(values.maxPopulation !== undefined && { maxPopulation: setting<number>('maxPopulation') }),
    outputDirectory: folderSteps(setting('outputDirectory')).join('/'),
    snapshotInterval: snapshots ? setting('saveIntermidiateVolumesPeriodicity') : 0,
    animalFileInterval: setting('animalsEachDayPeriodicity'),
    saveConstitutiveTraits: setting('saveConstitutiveTraits'),
    matrixNames: {
      encounters: setting(MATRIX_KEYS.encounters),
      predations: setting(MATRIX_KEYS.predations),
      nodes: setting(MATRIX_KEYS.nodes),
      speciesKills: setting(MATRIX_KEYS.speciesKills),
    },
  };
  return { simulation, problems };
}

export function toConstants(root: Values): Constants {
  return Object.fromEntries(
    MODEL_FIELDS.map(({ key, path, schema }) => [key, getAt(root, path) ?? schema.default]),
  ) as unknown as Constants;
}
