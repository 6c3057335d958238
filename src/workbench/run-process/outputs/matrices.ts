// The Matrices folder: who ate whom over the whole run so far. In every matrix, prey are rows and predators columns.
import { join } from 'node:path';
import { founderCounts, type FounderEvent, NO_LINK, sortedFounderEvents, type World } from '../../../engine/index.ts';
import { makeFolder } from '../../files/folders.ts';
import type { Ledger } from '../../run-folder/ledger.ts';
import { MATRICES_FOLDER, matrixFiles } from '../../run-folder/output-names.ts';
import { type TextFile, writeTextFile } from './text-file.ts';

function addSpeciesKills(file: TextFile, { kinds }: World, { killsByLink }: Ledger): void {
  file.row(['prey', ...kinds.map(({ name }) => name)]);
  kinds.forEach(({ name }, prey) => {
    file.text(name);
    for (const { linkFrom } of kinds) file.integer(linkFrom[prey] === NO_LINK ? 0 : killsByLink[linkFrom[prey]]);
    file.endRow();
  });
}

function addFounderNodes(file: TextFile, { study }: World): void {
  file.row(['node', 'category']);
  let id = 1;
  founderCounts(study.species, study.founders).forEach((counts, species) => {
    for (const count of counts) for (let i = 0; i < count; i++) file.row([`X${id++}`, study.species[species].name]);
  });
}

/** Sorted events, with those of one pair counted together. */
function* entries(
  events: Iterable<FounderEvent>,
  killsOnly: boolean,
): Generator<[prey: number, hunter: number, count: number]> {
  let entry: [number, number, number] | undefined;
  for (const { prey, hunter, killed } of events) {
    if (killsOnly && !killed) continue;
    if (entry?.[0] === prey && entry[1] === hunter) {
      entry[2]++;
      continue;
    }
    if (entry) yield entry;
    entry = [prey, hunter, 1];
  }
  if (entry) yield entry;
}

function addFounderMatrix(file: TextFile, founders: number, events: Iterable<FounderEvent>, killsOnly: boolean): void {
  const addNumbers = (numbers: number[]): void => {
    for (const number of numbers) file.integer(number);
    file.endRow();
  };
  let count = 0;
  for (const counting = entries(events, killsOnly); !counting.next().done;) count++;
  file.row(['%%MatrixMarket matrix coordinate integer general']);
  addNumbers([founders, founders, count]);
  for (const entry of entries(events, killsOnly)) addNumbers(entry);
}

/** Returns the files written. */
export function writeMatrices(runFolder: string, world: World, ledger: Ledger): string[] {
  const folder = join(runFolder, MATRICES_FOLDER);
  const names = matrixFiles(world.study);
  const paths: string[] = [];
  const write = (name: string, fill: (file: TextFile) => void): void => {
    paths.push(join(folder, name));
    writeTextFile(join(folder, name), fill, name.endsWith('.mtx') ? ' ' : '\t');
  };
  makeFolder(folder);
  write(names.speciesKills, (file) => addSpeciesKills(file, world, ledger));

  const log = world.founderLog;
  if (log) {
    const events = sortedFounderEvents(log, ledger.founderEvents);
    write(names.nodes, (file) => addFounderNodes(file, world));
    write(names.encounters, (file) => addFounderMatrix(file, log.founders, events, false));
    write(names.predations, (file) => addFounderMatrix(file, log.founders, events, true));
  }
  return paths;
}
