// The Snapshots folder: the soil cell by cell, as raw volumes with NRRD headers for Fiji or ParaView.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Mapper, type World } from '../../../engine/index.ts';
import { bytesOf, naming } from '../../files/descriptors.ts';
import { snapshotFiles, snapshotStems } from '../../run-folder/output-names.ts';

/** Returns the files written. */
export function writeSnapshots(folder: string, world: World): string[] {
  const { study, today } = world;
  const { width, length, depth } = study.soil.size;
  const [moisture, ...nodes] = snapshotStems(study);
  const paths: string[] = [];
  const write = (name: string, contents: string | Uint8Array): void => {
    const path = join(folder, name);
    naming(path, () => writeFileSync(path, contents));
    paths.push(path);
  };
  const writeVolume = (stem: string, voxels: Float32Array): void => {
    const files = snapshotFiles(stem, today.day);
    const header = [
      'NRRD0004',
      'type: float',
      'dimension: 3',
      `sizes: ${width} ${length} ${depth}`,
      'spacings: 1 1 1',
      'endian: little',
      'encoding: raw',
      `data file: ./${files.data}`,
    ];
    write(files.data, bytesOf(voxels));
    write(files.header, `${header.join('\n')}\n`);
  };

  const mapper = new Mapper(world, 1);
  writeVolume(moisture, mapper.moisture());
  for (const { node, voxels } of mapper.nodes()) writeVolume(nodes[node], voxels);
  return paths;
}
