import { listFolderSync } from '../files/listing.ts';
import { RunRefused } from './refusal.ts';

/** A run from a colleague could hold a link that would lead a write elsewhere. A run makes folders one level deep. */
export function refuseLinks(folder: string, depth = 1): void {
  for (const { path, kind } of listFolderSync(folder)) {
    if (kind === 'folder') {
      if (depth > 0) refuseLinks(path, depth - 1);
    } else if (kind !== 'file') {
      throw new RunRefused(`${path} is a link or a device, not an ordinary file. Remove it, and the run can continue.`);
    }
  }
}
