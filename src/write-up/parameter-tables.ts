// Every parameter that the studies used, with its unit and its standing.
import { formatCount, formatNumber } from '../analysis/format.ts';
import { listParameters, type Parameter } from '../analysis/parameters/list.ts';
import { listOverDays } from '../analysis/parameters/weather.ts';
import type { Standing } from '../params/index.ts';
import type { AsRun } from './as-run.ts';
import type { Table } from './blocks.ts';
import { alternatives } from './sentences.ts';

const STANDINGS: Record<Standing, string> = {
  stated: 'From Weaver’s manual',
  'later source': 'From Weaver’s later source',
  derived: 'Derived from Weaver’s manual',
  assumed: 'Assumed',
};

/** The events have a table of their own, and the design gives the days and the seeds that the runs really had. */
const TOLD_ELSEWHERE = /^simulation\.(events|runDays|seed)/;

const headingOf = ({ owner, key }: Parameter): string =>
  owner || (key.startsWith('model.') ? 'Model constants' : 'World and simulation');

function standingOf({ standing, value, isAdded }: Parameter): string {
  if (standing && standing.usual === value) return STANDINGS[standing.of];
  if (standing) return `Set for this study, in place of ${standing.usual}`;
  return isAdded ? 'Set for this study; the rule is assumed' : 'Set for this study';
}

function describeDaily(daily: number[], days: number): string {
  const { mean, least, greatest } = listOverDays(daily, days);
  return `A list of ${formatCount(daily.length)}; over the ${formatCount(days)} days simulated, from ${least} to ${greatest}, mean ${formatNumber(mean, 4)}`;
}

function parametersOf({ document, study }: AsRun): Parameter[] {
  return listParameters(document)
    .filter(({ use, isOutput, key }) => use !== 'unused' && !isOutput && !TOLD_ELSEWHERE.test(key))
    .map((one) => (one.daily?.length ? { ...one, value: describeDaily(one.daily, study.simulation.days) } : one));
}

interface Row {
  heading: string;
  cells: string[];
}

/** One row for each parameter, from its forms in the studies that used it. A patch that varies has one for each field. */
function rowsOf(parameters: Parameter[], studyCount: number): Row[] {
  return [...Map.groupBy(parameters, ({ owner, key }) => `${owner}\n${key}`).values()].flatMap((forms) => {
    const used = forms.find(({ use }) => use === 'used');
    if (!used) return [];
    const isVaried = forms.some(({ value }) => value !== used.value);
    if (isVaried && used.fields) {
      const fields = forms.flatMap(({ fields = [] }) => fields);
      return rowsOf(
        fields.map((one) => ({ ...one, key: `${used.key}.${one.key}`, label: `${used.label}: ${one.label}` })),
        studyCount,
      );
    }
    const values = isVaried ? `Varied: ${alternatives(forms.map(({ value }) => value || 'none'))}` : used.value;
    const value = forms.length < studyCount ? `${values} (used in some treatments)` : values;
    const standing = isVaried ? 'Set by the design' : standingOf(used);
    return { heading: headingOf(used), cells: [used.label, value, used.unit, standing, used.key] };
  });
}

/** A table for the world, for each species, fungus and food, and for the model's constants. */
export function parameterTables(runs: AsRun[]): (Table & { title: string })[] {
  return [...Map.groupBy(rowsOf(runs.flatMap(parametersOf), runs.length), ({ heading }) => heading)].map(
    ([title, rows]) => ({
      title,
      header: ['Parameter', 'Value', 'Unit', 'Standing', 'Key'],
      rows: rows.map(({ cells }) => cells),
    }),
  );
}
