// The parameters that were used, as the last sections of a report.
import { markup, type Markup } from '../analysis/markup.ts';
import { writeRunParams, type RunParams } from '../params/index.ts';
import type { AsRun } from './as-run.ts';
import { parameterTables } from './parameter-tables.ts';
import { table } from './table.ts';

/** A list of numbers takes one line, where the file gives each its own. */
const compact = (file: string): string => file.replace(/(?<=\d",)\n *(?="[\d.e+-]+",?\n)/gi, ' ');

export const parameterSections = (runs: AsRun[]): Markup =>
  markup`<h2>Parameters</h2>
<p>These are the values that were used. Rules that were off, and keys without effect, are left out.</p>
${parameterTables(runs).map(({ title, header, rows }) => markup`<details><summary>${title}</summary>${table(header, rows)}</details>\n`)}`;

export const wholeFile = (title: string, document: RunParams): Markup =>
  markup`<details><summary>${title}</summary><pre>${compact(writeRunParams(document))}</pre></details>`;
