// Factors that switch things on and off, paired seeds, screenings, and the responses that follow a run day by day.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { founderCounts } from '../../../src/engine/index.ts';
import { checkDocument, writeRunParams } from '../../../src/params/index.ts';
import { responseArgument } from '../../../src/workbench/api/response-argument.ts';
import { EXAMPLES } from '../../../src/workbench/projects/create.ts';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { measureRuns, rankingOf } from '../../../src/workbench/experiments/running/measures.ts';
import { documentOf as documentOfRun, makePlan, plannedRun } from '../../../src/workbench/experiments/design/plan.ts';
import { switchedEvents } from '../../../src/workbench/experiments/design/switched-events.ts';
import { IDLERS } from '../../engine/pens.ts';
import { box, changed, documentOf, range, SPRINGTAIL, sum } from '../../engine/worlds.ts';
import { ROOT, WEAVER } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';

const EVENTS = [
  { type: 'heat', day: 3, degrees: 4 },
  { type: 'introduce', name: 'Mites [new]', day: 5, species: 'aca1', count: 9 },
  { type: 'drought', day: 7, wetness: 0.5 },
];
const BASE = documentOf({ simulation: { events: EVENTS } });
const planOf = (factors, more) => makePlan(BASE, { kind: 'factorial', seed: 1, replicates: 2, factors, ...more });
function studiesOf(parameters) {
  const { plan } = planOf(Object.entries(parameters).map(([parameter, values]) => ({ parameter, values })));
  return plan.treatments.map((_, index) => checkDocument(documentOfRun(plan, index + 1)).study);
}

test('events are switched off by place or by name, while another factor sets a later one', () => {
  const studies = studiesOf({
    'simulation.events[0].on': ['off', 1],
    'simulation.events[Mites [new]].on': ['false'],
    'simulation.events[2].wetness': [0.2],
  });
  expect(studies.map(({ events }) => events)).toMatchObject([[{ wetness: 0.2 }], [{ degrees: 4 }, { wetness: 0.2 }]]);
});

test('the control of an event is the same treatment with the event off, or with a strength of nothing', () => {
  const eventsOf = (parameters) =>
    switchedEvents(planOf(Object.entries(parameters).map(([parameter, values]) => ({ parameter, values }))).plan);
  const days = [7, 7, 9, 9].map((day) => ({ from: day, to: day }));
  expect(eventsOf({ 'simulation.events[2].day': [7, 9], 'simulation.events[2].on': ['on', 'off'] })).toEqual([
    { name: 'Drought, event 3', days, controls: [1, 1, 3, 3] },
  ]);
  expect(eventsOf({ 'simulation.events[2].wetness': [0.2, 1, 0.5] })).toMatchObject([{ controls: [1, 1, 1] }]);
  expect(eventsOf({ 'simulation.events[2].wetness': [0.2, 0.5] })).toEqual([]);
});

test('an absent species has no founders and no arrivals, and the others have as many as ever', () => {
  const [present, absent] = studiesOf({ 'world.life.animals[aca1].present': ['present', 'absent'] });
  const founders = ({ species, founders }) => founderCounts(species, founders).map(sum);
  expect(founders(present)).toEqual(founders(checkDocument(BASE).study));
  expect(founders(absent)).toEqual(founders(present).with(1, 0));
  expect([present.events.length, absent.events.length]).toEqual([3, 2]);
});

test('warming, evolution, a way of breeding and a trait’s range are factors', () => {
  const [study] = studiesOf({
    'world.climate.warming': [4],
    'world.life.animals[*].genetics.heredity': ['off'],
    'world.life.animals[col1].reproduction': ['clonal'],
    'world.life.animals[col1].traitScale.pheno': [10],
  });
  expect(study.climate.warming).toBe(4);
  expect(study.species[2]).toMatchObject({ heredity: false, reproduction: 'clonal' });
  expect([study.species[2].traitRanges[2], study.species[2].traitLimits[2]]).toEqual([
    { min: 30, max: 110 },
    { min: 1, max: 110 },
  ]);
});

test.each([
  ['simulation.events[0].on', ['maybe'], /"maybe", but must be false or true/],
  ['simulation.events[0].on', ['on', 1], /twice/],
  ['world.climate.warming', ['hot'], /"hot", but must be a number/],
  ['simulation.events[7].on', [1], /events has no "7"/],
  ['world.life.fungi[*].present', [1], /no "present"/],
])('%s cannot be %j', (parameter, values, words) => {
  expect(planOf([{ parameter, values }]).problems).toEqual([{ factor: 0, message: expect.stringMatching(words) }]);
});

test('a replicate shares its seed unless asked not to, and in a screening only the noise changes it', () => {
  const seeds = ({ plan }, count) => range(count).map((run) => plannedRun(plan, run + 1).seed);
  const pattern = (values) => values.map((value) => values.indexOf(value));
  const warming = [{ parameter: 'world.climate.warming', values: [0, 4] }];
  expect(pattern(seeds(planOf(warming), 4))).toEqual([0, 0, 2, 2]);
  expect(pattern(seeds(planOf(warming, { paired: false }), 4))).toEqual([0, 1, 2, 3]);

  const screening = planOf([{ parameter: 'noise' }, { parameter: 'world.climate.warming', min: 0, max: 3 }], {
    kind: 'screening',
    trajectories: 9,
  });
  const blocks = screening.plan.treatments.map(([noise], run) => `${Math.floor(run / 3)} ${noise}`);
  expect(pattern(seeds(screening, 27))).toEqual(pattern(blocks));
});

const SHIPPED = EXAMPLES.flatMap(({ id }) => globSync(`resources/examples/${id}/experiments/*`, { cwd: ROOT }));

test.each(SHIPPED)('%s is ready, with no warning', async (folder) => {
  const experiment = new Experiment(join(ROOT, folder));
  await experiment.check();
  expect([experiment.warnings, await experiment.treatmentWarnings()]).toEqual([[], []]);
});

/** 100 animals that do nothing, of which all go on day 4, and 95 come on day 8. */
async function carriedOut(design) {
  const folder = temporaryFolder();
  const events = [
    { type: 'remove', name: 'Cull', day: 4, species: 'col1', share: 1 },
    { type: 'introduce', name: 'Cull', day: 8, species: 'col1', count: 95 },
  ];
  const study = {
    soil: box(1, 1, 1),
    animals: [changed(SPRINGTAIL, { ...IDLERS, founders: 100 })],
    simulation: { runDays: 10, events },
  };
  writeFileSync(join(folder, 'run_params'), writeRunParams(documentOf(study)));
  writeFileSync(join(folder, 'experiment.json'), JSON.stringify({ formatVersion: 2, seed: 1, ...design }));
  spawnSync(process.execPath, [WEAVER, 'experiment', folder]);
  const experiment = new Experiment(folder);
  await experiment.scan();
  const read = (file) =>
    Papa.parse(readFileSync(join(folder, file), 'utf8').trim(), { header: true, dynamicTyping: true }).data;
  return { experiment, read };
}

test('responses over days, and after an event', async () => {
  const { experiment, read } = await carriedOut({
    replicates: 2,
    factors: [{ parameter: 'simulation.events[Cull].on', values: [false, true] }],
  });
  const valuesOf = async (measure) => (await measureRuns(experiment, measure)).values.slice(0, 2);
  const counting = { measure: 'population' };
  const days = { from: 3, to: 6 };
  expect(await valuesOf({ id: 'amount', counting, days })).toEqual([100, 25]);
  expect(await valuesOf({ id: 'variation', counting, days })).toEqual([0, 2]);
  expect(await valuesOf({ id: 'fall' })).toEqual([0, 100]);
  // Events that share a name count as one, which ends on day 8.
  expect(await measureRuns(experiment, { id: 'recovery' })).toEqual({ runs: [2, 4], values: [0, 0], withoutValue: 0 });
  // A program that was written for 0.2.0 gives the days and the control itself.
  const setback = (changes) =>
    valuesOf(responseArgument.parse({ kind: 'setback', from: 4, to: 4, factor: 0, control: 0, ...changes }));
  expect(await setback({ of: 'fall' })).toEqual([0, 100]);
  expect(await setback({ of: 'days' })).toEqual([0, 4]);
  expect(await setback({ of: 'fall', control: 1 })).toEqual([0, 0]);
  expect(await setback({ of: 'fall', control: 7 })).toEqual([]);
  expect(await measureRuns(experiment, { id: 'extinction', species: 0 })).toEqual({
    runs: [1, 2, 3, 4],
    values: [10, 10, 10, 10],
    censored: [1, 2, 3, 4],
    withoutValue: 0,
  });
  expect(read('summary.csv')[1]).toMatchObject({
    'simulation.events[Cull].on': true,
    col1_population: 95,
    web_links: 1,
    col1_growth_change: 'NA',
  });
});

test('a screening writes each factor’s effect for its whole range, and a failed run costs its own steps', async () => {
  const factors = [{ parameter: 'simulation.events[1].count', min: 30, max: 300 }, { parameter: 'noise' }];
  const { experiment, read } = await carriedOut({ trajectories: 3, factors });
  expect(read('sensitivity.csv').filter(({ response }) => response === 'col1_population')).toMatchObject([
    {
      response: 'col1_population',
      parameter: factors[0].parameter,
      muStar: expect.closeTo(270),
      mu: expect.closeTo(270),
      sigma: expect.closeTo(0),
      steps: 3,
      trajectories: 3,
    },
    { response: 'col1_population', parameter: 'noise', muStar: 0, mu: 0, sigma: 0, steps: 3 },
  ]);
  experiment.note(2, { status: 'failed' });
  expect(await rankingOf(experiment, { id: 'population' })).toMatchObject({
    steps: 6,
    failedSteps: 2,
  });
});
