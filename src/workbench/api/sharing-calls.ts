import { existsSync } from 'node:fs';
import { appendFile, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { bytesArgument, call, pathArgument } from './call.ts';
import type { Host } from '../app/host.ts';
import { temporaryPath } from '../files/atomic-file.ts';
import { makeFolders } from '../files/folders.ts';
import { Leftovers } from '../files/leftovers.ts';
import { createFromZip } from '../sharing/unpack.ts';
import { bytesOf, listProject } from '../sharing/contents.ts';
import { BULK, freeSpace, removable } from '../sharing/free-space.ts';
import type { Transfer } from '../sharing/transfer.ts';
import { filesAt, SHARE_LEVELS, writeZip } from '../sharing/write-zip.ts';

const NEWS_MS = 100;

export function sharingGroup(host: Host) {
  const received = temporaryPath(join(host.shell.settingsFolder, 'received.zip'));
  const leftovers = new Leftovers(host.shell.settingsFolder);
  let underWay: { cancel: AbortController; result: Promise<string> } | undefined;

  leftovers.removeAbandoned().catch((error) => host.log('An unfinished zip could not be removed', error));
  host.whenLeaving(async () => {
    underWay?.cancel.abort();
    await Promise.allSettled([underWay?.result]);
    if (existsSync(received)) await leftovers.remove(received);
  });

  /** Undefined if it was cancelled. */
  async function transfer(work: (transfer: Transfer) => Promise<string>): Promise<string | undefined> {
    if (underWay) throw new Error('Another zip is being written or opened.');
    const cancel = new AbortController();
    const { signal } = cancel;
    let lastNews = 0;
    const onProgress = (done: number, total: number): void => {
      if (Date.now() - lastNews < NEWS_MS) return;
      lastNews = Date.now();
      host.emit('transfer', { done, total });
    };
    try {
      underWay = { cancel, result: work({ leftovers, signal, onProgress }) };
      return await underWay.result;
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      underWay = undefined;
    }
  }

  return {
    /** In bytes, before compression. */
    sizes: call([], async () => {
      const files = await listProject(host.projectFolder());
      return {
        parameters: bytesOf(filesAt('parameters', files)),
        results: bytesOf(filesAt('results', files)),
        everything: bytesOf(filesAt('everything', files)),
        counts: bytesOf(files.filter(({ purpose }) => purpose === 'counts')),
        perAnimal: bytesOf(removable(files, ['perAnimal'])),
        checkpoints: bytesOf(removable(files, ['checkpoints'])),
      };
    }),
    /** Answers with the zip that it made in `parent`. */
    share: call([z.enum(SHARE_LEVELS), pathArgument, z.boolean().optional()], (level, parent, withCounts) =>
      transfer((how) => writeZip(host.projectFolder(), level, parent, how, withCounts)),
    ),
    /** Answers with the new project's folder. */
    unpack: call([pathArgument, pathArgument, z.string().max(1000)], (zip, parent, name) =>
      transfer((how) => createFromZip(parent, name, zip, how)),
    ),
    cancel: call([], () => underWay?.cancel.abort()),

    /** A browser does not say where a file is, so its page sends the zip in pieces. Answers with where it is kept. */
    receive: call([bytesArgument, z.boolean()], async (bytes, isFirst) => {
      makeFolders(host.shell.settingsFolder);
      const { bavail, bsize } = await statfs(host.shell.settingsFolder);
      if (bavail * bsize < 32 * bytes.length) throw new Error('This disk has no room for the zip.');
      if (isFirst) leftovers.note(received);
      await (isFirst ? writeFile : appendFile)(received, bytes);
      return received;
    }),
    forgetReceived: call([], () => leftovers.remove(received)),

    /** Answers with the bytes freed. */
    freeSpace: call([z.array(z.enum(BULK))], async (kinds) => {
      host.project?.requireWritable();
      try {
        return await freeSpace(host.projectFolder(), kinds);
      } finally {
        host.emit('filesRemoved', undefined);
      }
    }),
  };
}
