import { markup, type Markup } from '../analysis/markup.ts';

/** Word takes its lines from the attributes, and a browser from the stylesheet. */
export function table(header: string[], rows: (string | number)[][]): Markup {
  const body = rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<table border="1" cellspacing="0" cellpadding="3"><thead><tr>${header.map((cell) => markup`<th>${cell}</th>`)}</tr></thead><tbody>${body}</tbody></table>`;
}
