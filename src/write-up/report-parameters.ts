// The parameters that a run used, as the sections of its report.
import { markup, type Markup } from '../analysis/markup.ts';
import { listParameters, type Parameter } from '../analysis/parameters/list.ts';
import { writeRunParams, type RunParams } from '../params/index.ts';
import { table } from './table.ts';

export const headingOf = ({ owner, key }: Parameter): string =>
  owner || (key.startsWith('model.') ? 'Model constants' : 'World and simulation');

/** A list of numbers takes one line, where the file gives each its own. */
const compact = (file: string): string => file.replace(/(?<=\d",)\n *(?="[\d.e+-]+",?\n)/gi, ' ');

export function parameterSections(parameters: RunParams): Markup[] {
  const used = listParameters(parameters).filter(({ use }) => use === 'used');
  const sections = [...Map.groupBy(used, headingOf)].map(([heading, list]) => {
    const rows = list.map(({ label, value, unit, key }) => [label, value, unit, key]);
    return markup`<details><summary>${heading}</summary>${table(['Parameter', 'Value', 'Unit', 'Key'], rows)}</details>\n`;
  });
  return [
    markup`<p>These are the values that the run used. Rules that were off, and keys without effect, are left out.</p>\n`,
    ...sections,
    markup`<details><summary>The whole run_params file, unused keys included, to repeat the run</summary><pre>${compact(writeRunParams(parameters))}</pre></details>`,
  ];
}
