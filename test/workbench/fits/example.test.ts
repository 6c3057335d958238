import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTidyCounts } from '../../../src/tables/counts/tidy-csv.ts';
import { Fit } from '../../../src/workbench/fits/fit.ts';
import { readStoredCounts } from '../../../src/workbench/projects/stored-counts.ts';
import { ROOT } from '../../serve.ts';

test('Litter boxes is ready to fit, with the counts and treatments that its Counts screen shows', () => {
  const project = join(ROOT, 'resources/examples/litter_boxes');
  const { record, table } = readStoredCounts(project);
  const { plan, warnings } = new Fit(join(project, 'fits/springtails_and_mites'));
  expect(warnings).toEqual([]);
  expect(plan.counts).toEqual(readTidyCounts(table));
  expect(plan.design.treatments).toMatchObject(record.treatments);
  expect(plan.points.filter(({ heldOut }) => !heldOut).map(({ observed }) => observed)).toEqual([912, 7401, 785, 1154]);
});
