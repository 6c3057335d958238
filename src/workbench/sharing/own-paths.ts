// Takes the paths of the sender's computer out of the files that can hold one.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, win32 } from 'node:path';
import { readRunParams, readTree, RUN_PARAMS_SCHEMA, textAt, writeRunParams } from '../../params/index.ts';
import { decodeText } from '../../tables/decode.ts';
import { readBaseStudy } from '../experiments/running/base-study.ts';
import { originFile, sha256 } from '../experiments/running/origin.ts';
import { readSmallFile } from '../files/small-file.ts';
import { FIT_RECORD_FILE } from '../fits/record.ts';
import { findParamsFile, PARAMS_FILE } from '../projects/params-file.ts';
import { paramsAsRun } from '../run-folder/ignored-keys.ts';
import { RECORD_FILE, upgradeRecord } from '../run-folder/record.ts';
import { matchesRecord, recordParameters } from '../run-folder/resolved-parameters.ts';
import type { StoredRecord } from '../run-folder/types.ts';
import type { ProjectFile } from './contents.ts';

const HOLDS_A_PATH = /(^|[\s('"])(~?\/[^\s/]|[a-z]:[\\/]|\\\\)/i;

/** A message about a file ends with its path in brackets. Any other message with a path cannot be mended. */
export function withoutPath(message: string): string {
  if (!HOLDS_A_PATH.test(message)) return message;
  const shortened = message.replace(/ \((?:\/|[a-z]:[\\/]|\\\\).*\)\.$/is, '.');
  return HOLDS_A_PATH.test(shortened) ? 'There was trouble with a file on the computer that ran it.' : shortened;
}

type Mend = (json: string) => string;

/** For the run_params in a folder, and any JSON that repeats its values. Undefined where it holds no path. */
function menderOf(folder: string): Mend | undefined {
  const file = findParamsFile(folder);
  const document = file ? readTree(readSmallFile(file), RUN_PARAMS_SCHEMA).tree : undefined;
  if (!document) return undefined;
  const [output, source] = [
    textAt(document, ['simulation', 'outputDirectory']),
    textAt(document, ['world', 'climate', 'source']),
  ];
  const swaps = [
    [output, `outputs/${win32.basename(output) || 'run'}`],
    [source, 'A file on another computer'],
  ].filter(([old]) => HOLDS_A_PATH.test(old));
  if (swaps.length === 0) return undefined;
  const valueOf = (quoted: string): string => {
    try {
      return JSON.parse(quoted);
    } catch {
      return quoted.slice(1, -1);
    }
  };
  return (json) =>
    json.replace(/"(?:[^"\\\n]|\\.)*"/g, (quoted) => {
      const swap = swaps.find(([old]) => old.trim() === valueOf(quoted).trim());
      return swap ? JSON.stringify(swap[1]) : quoted;
    });
}

const textOf = (file: string): string => decodeText(readSmallFile(file)).text ?? '';
const paramsIn = (folder: string): string => textOf(join(folder, PARAMS_FILE));

function mendedRecord(file: string, mend?: Mend): string | undefined {
  const text = textOf(file);
  let record: StoredRecord;
  try {
    record = { ...JSON.parse(mend?.(text) ?? text) };
  } catch {
    return withoutPath(text);
  }
  const before = JSON.stringify(record);
  for (const key of ['reason', 'setback'] as const)
    if (typeof record[key] === 'string') record[key] = withoutPath(record[key]);
  if (!mend) return JSON.stringify(record) === before ? undefined : JSON.stringify(record, null, 2);

  // The hashes vouch for the mended parameters only if they did for the others.
  const [then, now] = [paramsIn(dirname(file)), mend(paramsIn(dirname(file)))].map((params) => {
    const { document, study } = readRunParams(paramsAsRun(params, upgradeRecord(record)).text);
    return document && study && recordParameters(document, study);
  });
  return JSON.stringify({ ...record, ...(then && matchesRecord(record, then) && now) }, null, 2);
}

function mendedOrigin(experiment: string, mend: Mend): string | undefined {
  const base = readBaseStudy(experiment, findParamsFile(experiment)!).storedText;
  const origin = originFile(experiment);
  return textOf(origin.file).replace(sha256(base), sha256(mend(base)));
}

function mendedFitRecord(file: string): string | undefined {
  const mend = menderOf(dirname(file));
  const document = mend && readRunParams(readSmallFile(findParamsFile(dirname(file))!)).document;
  if (!document) return undefined;
  const base = writeRunParams(document);
  return readFileSync(file, 'utf8').replace(sha256(base), sha256(mend(base)));
}

/** The text to send in place of a file's own; null to leave the file out; undefined to send it as it is. */
export function sharedText({ name, path, purpose }: ProjectFile): string | null | undefined {
  const folder = dirname(path);
  // A checkpoint holds a copy of the parameters. Without it, resuming runs the days again.
  if (purpose === 'checkpoints') return menderOf(folder) && null;
  if (basename(path) === RECORD_FILE) return mendedRecord(path, menderOf(folder));
  if (basename(path) === FIT_RECORD_FILE) return mendedFitRecord(path);
  if (basename(path).startsWith(PARAMS_FILE)) return menderOf(folder)?.(textOf(path));
  const mend = name.endsWith('/runs/origin.json') && menderOf(dirname(folder));
  return mend ? mendedOrigin(dirname(folder), mend) : undefined;
}
