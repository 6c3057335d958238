// Every parameter in use, with its unit and its standing.
import { listParameters, type Parameter } from '../analysis/parameters/list.ts';
import type { RunParams, Standing } from '../params/index.ts';
import { type Block, heading } from './blocks.ts';
import { headingOf } from './report-parameters.ts';

const STANDINGS: Record<Standing, string> = {
  stated: 'From Weaver’s manual',
  'later source': 'From Weaver’s later source',
  derived: 'Derived from Weaver’s manual',
  assumed: 'Assumed',
};

/** They say what is written and when a run is stopped, and change no result. */
const isAboutOutput = ({ key }: Parameter): boolean => /^simulation\.(?!events|runDays)|^formatVersion$/.test(key);
const idOf = ({ owner, key }: Parameter): string => `${owner}\n${key}`;

function standingOf({ standing, value, isAdded }: Parameter): string {
  if (standing && standing.usual === value) return STANDINGS[standing.of];
  if (standing) return `Set for this study, in place of ${standing.usual}`;
  return isAdded ? 'Set for this study; the rule is assumed' : 'Set for this study';
}

/** With `variants`, an experiment's treatments, a value that they do not share is given as each has it. */
export function parameterTables(base: RunParams, variants: RunParams[], isLeftOut: (key: string) => boolean): Block[] {
  const lists = (variants.length > 0 ? variants : [base]).map((document) =>
    listParameters(document).filter((one) => one.use !== 'unused' && !isAboutOutput(one) && !isLeftOut(one.key)),
  );
  const rows = [...Map.groupBy(lists.flat(), idOf).values()].flatMap((forms) => {
    const used = forms.find(({ use }) => use === 'used');
    if (!used) return [];
    const values = [
      ...new Set([...forms.map(({ value }) => value || 'none'), ...(forms.length < lists.length ? ['none'] : [])]),
    ];
    const isVaried = values.length > 1;
    const value = isVaried ? `Varied: ${values.slice(0, 4).join(' | ')}${values.length > 4 ? ' | …' : ''}` : used.value;
    return { used, cells: [used.label, value, used.unit, isVaried ? 'Set by the design' : standingOf(used), used.key] };
  });
  return [...Map.groupBy(rows, ({ used }) => headingOf(used))].flatMap(([title, own]) => [
    heading(3, title),
    { header: ['Parameter', 'Value', 'Unit', 'Standing', 'Key'], rows: own.map(({ cells }) => cells) },
  ]);
}
