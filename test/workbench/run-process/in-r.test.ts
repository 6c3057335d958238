import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changed, MITE, SPRINGTAIL, sum } from '../../engine/worlds.ts';
import { ROOT } from '../../serve.ts';
import { fileDigests, newRun, readTable, runHere, SMALL } from './run-folders.ts';

const hasR = spawnSync('Rscript', ['--version']).status === 0;
const hasMatrix =
  hasR && spawnSync('Rscript', ['-e', 'quit(status = !nzchar(system.file(package = "Matrix")))']).status === 0;

/** Any warning is an error. */
const inR = (folder, script) =>
  execFileSync('Rscript', ['-'], {
    cwd: folder,
    input: `options(warn = 2)\n${script}`,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });

test('read.delim takes every text file as it is, whatever the species are called', async ({ skip }) => {
  skip(!hasR, 'Rscript is not installed');
  const names = ['ácaro #1, grande', '__proto__'];
  const animals = [
    changed(MITE, { name: names[0], edibleAnimalSpecies: [names[1]] }),
    changed(SPRINGTAIL, { name: names[1] }),
  ];
  const folder = newRun({ ...SMALL, animals }, { days: 16 });
  await runHere(folder);
  const script = `for (file in list.files(pattern = "txt$", recursive = TRUE)) {
    table <- read.delim(file)
    words <- unlist(Filter(is.character, table[names(table) != "node"]))
    cat(file, nrow(table), ncol(table), sum(is.na(table)),
      format(sum(unlist(Filter(is.numeric, table)), na.rm = TRUE), digits = 15), unique(words), sep = "\\t")
    cat("\\n")
  }`;
  const lines = inR(folder, script).trim().split('\n');
  expect(lines).toHaveLength(Object.keys(fileDigests(folder, /txt$/)).length);
  for (const [file, rows, columns, missing, total, ...words] of lines.map((line) => line.trim().split('\t'))) {
    const table = readTable(folder, file);
    const cells = table.flatMap(Object.values);
    expect([rows, columns, missing, total].map(Number), file).toEqual([
      ...[table.length, Object.keys(table[0]).length, cells.filter((cell) => cell === null).length],
      expect.closeTo(sum(cells.filter(Number.isFinite)), 4),
    ]);
    expect(words, file).toEqual(file === 'extendedDailySummary.txt' ? [] : names);
  }
});

test('an apostrophe in a name is text to read.delim, and to read.table, which takes it for a quote', async ({
  skip,
}) => {
  skip(!hasR, 'Rscript is not installed');
  const animals = [changed(MITE, { name: "O'Brien", edibleAnimalSpecies: [SPRINGTAIL.name] }), SPRINGTAIL];
  const folder = newRun({ ...SMALL, animals }, { days: 2 });
  await runHere(folder);
  const script = `for (file in list.files(pattern = "txt$", recursive = TRUE)) {
    table <- read.delim(file, check.names = FALSE)
    stopifnot(nrow(table) == length(readLines(file)) - 1, any(c(names(table), unlist(table)) %in% c("O'Brien", "O'Brien_0")))
    stopifnot(identical(table, read.table(file, header = TRUE, sep = "\\t", check.names = FALSE)))
    cat(file, "\\n")
  }`;
  expect(inR(folder, script).trim().split('\n')).toHaveLength(Object.keys(fileDigests(folder, /txt$/)).length);
});

test('the R of docs/outputs.md runs, and readMM finds every kill among the founders', async ({ skip }) => {
  skip(!hasMatrix, 'R and its Matrix package are not installed');
  const folder = newRun(SMALL);
  await runHere(folder);
  const blocks = readFileSync(join(ROOT, 'docs/outputs.md'), 'utf8').matchAll(/^```r\n(.*?)^```/gms);
  const script = `${[...blocks].map(([, code]) => code).join('')}\ncat("", dim(ate), sum(ate))`;
  const kills = readFileSync(join(folder, 'Matrices/predationsMatrix.mtx'), 'utf8').trim().split('\n').length - 2;
  expect(inR(folder, script).split('\n').at(-1)).toBe(` 200 200 ${kills}`);
});
