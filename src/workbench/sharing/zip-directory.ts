// Finds the project among the entries of a zip, and gives each of its files a name that is safe on every system.
import { posix } from 'node:path';
import { type Entry, type FileEntry, ZipReader, type Reader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { RUN_PARAMS_NAMES } from '../../params/index.ts';
import { folderSteps } from '../../params/check/names.ts';
import { portablePaths } from '../files/portable-names.ts';

/** The zip may be sound, but Weaver will not open it. The message says why. */
export class Refusal extends Error {}

export interface PackedFile {
  /** Within the project, with forward slashes. */
  name: string;
  entry: FileEntry;
}

const MOST_ENTRIES = 1_000_000;
/** What macOS adds to a zip. */
const FINDER_FILES = /(^|\/)(__MACOSX\/|\.DS_Store$)/;

/** A folder's attribute has no second copy to be checked against, so only the name is trusted. */
const isFolder = ({ filename }: Entry): boolean => /[/\\]$/.test(filename);

async function entriesOf(reader: Reader<unknown>): Promise<FileEntry[]> {
  // "strict" refuses a directory that disagrees with its own length, or with the header in front of a file.
  const options = {
    strictness: 'strict',
    filenameValidation: 'tolerant',
    checkCrc32: true,
    useWebWorkers: false,
  } as const;
  const entries: FileEntry[] = [];
  for await (const entry of new ZipReader(reader, options).getEntriesGenerator()) {
    if (entries.push(entry as FileEntry) > MOST_ENTRIES) throw new Refusal('it holds over a million files');
  }
  return entries;
}

function nameOf({ filename, symlink, encrypted }: Entry): string {
  if (encrypted) throw new Refusal('it has a password. Unpack it yourself, and open its folder');
  if (symlink) throw new Refusal(`"${filename}" in it is a symbolic link`);
  const steps = folderSteps(filename);
  if (/^([a-z]:)?[/\\]/i.test(filename) || steps.includes('..'))
    throw new Refusal(`"${filename}" in it would lie outside the project's folder`);
  return steps.join('/');
}

/** The outermost folder that has a run_params, as the start of the names in it. */
function projectPrefix(names: string[]): string {
  const prefixes = names
    .filter((name) => RUN_PARAMS_NAMES.includes(posix.basename(name)))
    .map((name) => name.slice(0, name.lastIndexOf('/') + 1));
  const depthOf = (prefix: string): number => prefix.split('/').length;
  const [first, second] = [...new Set(prefixes)].sort((a, b) => depthOf(a) - depthOf(b));
  if (first === undefined) throw new Refusal('it has no run_params, so it is not a Weaver project');
  if (second !== undefined && depthOf(second) === depthOf(first))
    throw new Refusal('it holds several projects. Unpack it yourself, and open one');
  return first;
}

export async function projectFilesIn(reader: Reader<unknown>): Promise<PackedFile[]> {
  const entries = await entriesOf(reader);
  const files = entries
    .filter((entry) => !isFolder(entry))
    .map((entry) => ({ name: nameOf(entry), entry }))
    .filter(({ name }) => !FINDER_FILES.test(name));
  const prefix = projectPrefix(files.map(({ name }) => name));
  const wanted = files.filter(({ name }) => name.startsWith(prefix));

  // A damaged name could make a file of the project look like one to ignore, so the headers of those are read too.
  const unpacked = new Set(wanted.map(({ entry }) => entry));
  for (const entry of entries)
    if (!unpacked.has(entry)) await entry.getData(new WritableStream(), { checkOverlappingEntryOnly: true });

  const names = portablePaths(wanted.map(({ name }) => name.slice(prefix.length)));
  return wanted.map(({ entry }, index) => ({ name: names[index], entry }));
}
