// Real runs in which the factor does nothing, so that no response may show an effect.
import { expect, test } from 'vitest';
import { effectsOf } from '../../../src/analysis/experiments/effects.ts';
import { responseOf, responsesOffered } from '../../../src/analysis/experiments/responses.ts';
import { eventsOf, withEvents } from '../../../src/params/edits/index.ts';
import { readRunParams, writeRunParams } from '../../../src/params/index.ts';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { measureRuns } from '../../../src/workbench/experiments/running/measures.ts';
import { outlineOf } from '../../../src/workbench/experiments/running/outline.ts';
import { releasedText } from '../../params/examples.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { runExperiment, writeExperimentFolder } from './small-experiment.ts';

test('an event that removes 0% gives exactly 0 for every response', async () => {
  const { document } = readRunParams(releasedText('four_islands').replace(/"runDays": "\d+"/, '"runDays": "8"'));
  const species = document.world.life.animals.at(-1).name;
  const study = withEvents(document, [...eventsOf(document), { type: 'remove', day: '3', species, share: '0' }]);
  const factors = [{ parameter: 'simulation.events[0].on', values: ['off', 'on'] }];
  const folder = writeExperimentFolder(
    temporaryFolder(),
    { formatVersion: 2, seed: 1, replicates: 2, factors },
    writeRunParams(study),
  );
  expect((await runExperiment(folder)).status).toBe(0);
  const experiment = new Experiment(folder);
  await experiment.scan();
  const outline = outlineOf(experiment);

  const withoutDifference = [];
  for (const { id } of responsesOffered(outline)) {
    const response = responseOf(outline, { id, species: outline.species.length - 1 });
    const { rows } = effectsOf(response, await measureRuns(experiment, response.query), { across: 0, held: {} });
    const [[, { summary, contrast }]] = rows;
    if (id === 'fall' || id === 'recovery') expect(summary, id).toMatchObject({ count: 2, mean: 0 });
    if ((contrast?.difference.mean ?? null) === null) withoutDifference.push(id);
    else {
      expect(contrast.difference.mean, id).toBe(0);
      for (const { low, high } of [contrast.difference, contrast.logRatio]) expect(low > 0 || high < 0, id).toBe(false);
    }
  }
  // Runs without the event have no time to recover, and these species have no heat limit.
  expect(withoutDifference).toEqual(['recovery', 'garden heatLimit']);
});
