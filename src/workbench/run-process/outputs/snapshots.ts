// The Snapshots folder: the soil cell by cell, as raw volumes with NRRD headers for Fiji or ParaView.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Mapper, type World } from '../../../engine/index.ts';
import { bytesOf, naming } from '../../files/descriptors.ts';

/** Names as every file system takes them, and distinct even where it ignores case. */
export function fileStems(names: string[]): string[] {
  const taken = new Set<string>();
  const folded = (stem: string): string => stem.normalize('NFC').toLowerCase();
  return names.map((name) => {
    // A dot could make a name that Windows reserves, such as con.x, and NRRD reads % and spaces as a list of files.
    const safe = [...name.replace(/[^\p{L}\p{M}\p{N}_-]/gu, '_')].slice(0, 50).join('');
    let stem = safe;
    for (let copy = 2; taken.has(folded(stem)); copy++) stem = `${safe}_${copy}`;
    taken.add(folded(stem));
    return stem;
  });
}

/** Returns the files written. */
export function writeSnapshots(folder: string, world: World): string[] {
  const { study, today } = world;
  const { width, length, depth } = study.soil.size;
  const [moisture, ...nodes] = fileStems(['moisture', ...[...study.species, ...study.fungi].map(({ name }) => name)]);
  const paths: string[] = [];
  const write = (name: string, contents: string | Uint8Array): void => {
    const path = join(folder, name);
    naming(path, () => writeFileSync(path, contents));
    paths.push(path);
  };
  const writeVolume = (stem: string, voxels: Float32Array): void => {
    const name = `${stem}_day_${today.day}`;
    const header = [
      'NRRD0004',
      'type: float',
      'dimension: 3',
      `sizes: ${width} ${length} ${depth}`,
      'spacings: 1 1 1',
      'endian: little',
      'encoding: raw',
      `data file: ./${name}.dat`,
    ];
    write(`${name}.dat`, bytesOf(voxels));
    write(`${name}.nhdr`, `${header.join('\n')}\n`);
  };

  const mapper = new Mapper(world, 1);
  writeVolume(moisture, mapper.moisture());
  for (const { node, voxels } of mapper.nodes()) writeVolume(nodes[node], voxels);
  return paths;
}
