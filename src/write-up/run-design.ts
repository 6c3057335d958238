// One run, as its methods describe it.
import { formatCount, plural } from '../analysis/format.ts';
import type { RunParams } from '../params/index.ts';
import { paragraph } from './blocks.ts';
import type { MethodsSubject } from './methods.ts';

/** What the methods use of a run's record. */
export interface RunFacts {
  status: string;
  seed: number;
  plannedDays: number;
  appVersion: string;
  modelVersion: number;
  branch?: { parent: string; day: number };
}

const ENDINGS: Partial<Record<string, string>> = {
  extinct: 'It ended when the last animal died.',
  'population-limit': 'It was stopped when the animals reached the population limit.',
};

export function runSubject(name: string, record: RunFacts, document: RunParams, days: number): MethodsSubject {
  const { status, seed, plannedDays, branch } = record;
  const planned = days < plannedDays ? ` of the ${formatCount(plannedDays)} planned` : '';
  return {
    name,
    simulated: [{ document, days }],
    appVersions: [record.appVersion],
    modelVersions: [record.modelVersion],
    design: paragraph(
      `We made one run, with seed ${seed}, which lasted ${plural(days, 'day')}${planned}.`,
      ENDINGS[status],
      branch && `It shared its first ${plural(branch.day, 'day')} with the run “${branch.parent}”.`,
    ),
    designDetails: [],
  };
}
