// Small projects with many species, for the test of figures.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { SHAPES } from '../../../src/tables/counts/choices.ts';
import { WEAVER } from '../../serve.ts';
import { editParams } from '../results-helpers.ts';

const LATIN_NAMES = `
  Geophilus_insculptus Lithobius_forficatus Nemastoma_bimaculatum Tenuiphantes_zimmermanni Diplocephalus_latifrons
  Walckenaeria_acuminata Centromerus_sylvaticus Pergamasus_crassipes Veigaia_nemorensis Macrocheles_montanus
  Gaeolaelaps_aculeifer Hypogastrura_purpurescens Lepidocyrtus_lanuginosus Folsomia_quadrioculata
  Cognettia_sphagnetorum Enchytraeus_buchholzi Fridericia_connata Steganacarus_magnus Platynothrus_peltifer
  Tectocepheus_velatus`
  .trim()
  .split(/\s+/);

const DAYS = 16;
const weaver = (...values) => promisify(execFile)(process.execPath, [WEAVER, ...values]);

function giveLatinNames(folder) {
  const file = join(folder, 'run_params');
  const text = readFileSync(file, 'utf8');
  const names = JSON.parse(text).world.life.animals.map(({ name }) => name);
  writeFileSync(
    file,
    names.reduce((renamed, name, index) => renamed.replaceAll(`"${name}"`, `"${LATIN_NAMES[index]}"`), text),
  );
}

/** Two species die out, and the labels of the events have no room beside one another. */
function shorten({ simulation }, animals) {
  const remove = (species, day) => ({ type: 'remove', species: species.name, share: '1', day });
  simulation.runDays = String(DAYS);
  simulation.events = [
    { type: 'drought', name: 'Drought in early summer', wetness: '0.5', day: '6', untilDay: '9' },
    remove(animals[1], '7'),
    remove(animals[2], '8'),
  ];
  Object.assign(animals[0], { coldLimit: '1', heatOptimum: '25', heatLimit: '35' });
}

/** Made-up counts of five species in four treatments. */
function addCounts(folder, names) {
  const treatments = ['Control', 'Drought in early summer', 'Without predatory mites', 'Warmed by 4 °C'];
  const rows = treatments.flatMap((treatment) =>
    names.flatMap((name, index) =>
      [4, 10, DAYS].flatMap((day) =>
        [1, 2, 3].map((jar) => `${treatment},${jar},${day},${name},animals,${3 ** index * (day + jar)},`),
      ),
    ),
  );
  writeFileSync(
    join(folder, 'imported_counts.csv'),
    ['treatment,replicate,day,species,stage,count,area', ...rows].join('\n'),
  );
  const record = {
    formatVersion: 1,
    source: 'counts.csv',
    importedAt: '2026-01-01',
    headings: [],
    layout: { shape: SHAPES[0], headingRow: 0, roles: [], labelRows: {} },
    answers: {},
    treatments: treatments.map((name) => ({ name, set: {} })),
    earlierNames: [],
  };
  writeFileSync(join(folder, 'imported_counts.json'), JSON.stringify(record));
}

function runExperiment(folder, name, design) {
  const experiment = join(folder, 'experiments', name);
  mkdirSync(experiment, { recursive: true });
  cpSync(join(folder, 'run_params'), join(experiment, 'run_params'));
  writeFileSync(join(experiment, 'experiment.json'), JSON.stringify({ formatVersion: 2, seed: 1, ...design }));
  return weaver('experiment', experiment, '--jobs', '1');
}

export async function makeProject(app, species) {
  const folder = app.project(species === 7 ? 'woodland' : 'four_islands');
  if (species === 20) giveLatinNames(folder);
  editParams(folder, shorten);
  const names = JSON.parse(readFileSync(join(folder, 'run_params'), 'utf8')).world.life.animals.map(({ name }) => name);
  addCounts(folder, names.slice(-5));
  await Promise.all([
    runExperiment(folder, 'drought', {
      replicates: 2,
      factors: [{ parameter: 'simulation.events[0].on', values: ['off', 'on'] }],
    }),
    runExperiment(folder, 'screening', {
      replicates: 1,
      trajectories: 2,
      factors: [{ parameter: `world.life.animals[${names[3]}].probabilityDeathFromBackground`, min: 0, max: 0.1 }],
    }),
  ]);
  for (const [name, run] of Object.entries({ a: 1, b: 2 }))
    cpSync(join(folder, 'experiments/drought/runs', String(run)), join(folder, 'outputs', name), { recursive: true });
  return folder;
}
