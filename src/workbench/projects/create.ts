// New project folders, from an example or from a document.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeRunParams, type RunParams } from '../../params/index.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import { makeFolder, makeFolders } from '../files/folders.ts';
import { listFolderSync } from '../files/listing.ts';
import { checkFolderName } from './folder-name.ts';
import { PARAMS_FILE } from './params-file.ts';

export interface Example {
  /** Its folder in resources/examples. */
  id: string;
  title: string;
  description: string;
}

export const EXAMPLES: Example[] = [
  {
    id: 'woodland',
    title: 'Woodland',
    description: 'Seven species in litter and soil, which live through the seasons for years. A good place to begin.',
  },
  {
    id: 'jar_test',
    title: 'Jar test',
    description: 'Ten springtails on yeast for 28 days, with an experiment on temperature and moisture.',
  },
  {
    id: 'litter_boxes',
    title: 'Litter boxes',
    description: 'Springtails and three predators, with the counts of a real experiment. It is ready to fit.',
  },
  {
    id: 'one_island',
    title: 'One island',
    description:
      'The manual’s world of 200 days, in small: a spider (ara1), a predatory mite (aca1), a springtail (col1) and a potworm (enc1).',
  },
  {
    id: 'four_islands',
    title: 'Four islands',
    description:
      'The manual’s world of 200 days, with the 2014 paper’s three experiments: 20 centipedes (geo, lit), harvestmen (opi), spiders (ara), mites (aca, ori), springtails (col) and potworms (enc).',
  },
];

/** Forest floor is no longer offered, but a program can still ask for it. */
export const EXAMPLE_IDS = [...EXAMPLES.map(({ id }) => id), 'forest_floor'];

export function freeProjectFolder(parent: string, name: string): string {
  const folder = join(parent, checkFolderName(name));
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new Error(`There is already something called "${name.trim()}" in ${parent}. Choose another name.`);
  }
  return folder;
}

function makeProjectFolder(parent: string, name: string): string {
  const folder = freeProjectFolder(parent, name);
  makeFolders(folder);
  return folder;
}

/** By reading and writing, which works inside Electron's archive and leaves an installed copy's permissions behind. */
function copyContents(from: string, to: string): void {
  makeFolder(to);
  for (const { name, path, kind } of listFolderSync(from)) {
    if (kind === 'folder') copyContents(path, join(to, name));
    else writeAtomically(join(to, name), readFileSync(path));
  }
}

export function createFromExample(parent: string, name: string, exampleFolder: string): string {
  const folder = makeProjectFolder(parent, name);
  copyContents(exampleFolder, folder);
  return folder;
}

export function createFromDocument(parent: string, name: string, document: RunParams): string {
  const text = writeRunParams(document);
  const folder = makeProjectFolder(parent, name);
  writeAtomically(join(folder, PARAMS_FILE), text);
  return folder;
}
