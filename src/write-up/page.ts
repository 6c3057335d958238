// One HTML file, with no script and nothing to fetch.
import { markup, Markup } from '../analysis/markup.ts';
import styles from './report.css?raw';

export const htmlPage = (title: string, body: Markup): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta http-equiv="Content-Type" content="text/html; charset=utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(styles)}</style>
</head>
<body>
${body}
</body>
</html>
`.source;

export const factList = (facts: (string | number)[][]): Markup =>
  markup`<dl>${facts.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;

export const reportFooter = (version: string): Markup =>
  markup`<footer>Written by Weaver Desktop ${version}, an independent reconstruction of the Weaver simulator of Moya-Laraño et al. (2014). Populations count eggs and living animals.</footer>`;
