import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { bytesArgument, call, pathArgument } from './call.ts';
import { documentSchema } from '../projects/document-schema.ts';
import type { Host } from '../app/host.ts';
import { createFromDocument, createFromExample, EXAMPLE_IDS, EXAMPLES } from '../projects/create.ts';
import { unusedPath } from '../files/inside.ts';
import { portableName } from '../files/portable-names.ts';
import { readDocument } from '../projects/read-document.ts';
import { RecentProjects } from '../app/recent-projects.ts';
import { type OpenProject, ProjectSession } from '../projects/session.ts';
import { GROUPS_FILE, groupsFile, groupsSchema } from '../projects/species-groups.ts';

const sourceArgument = z.union([
  z.strictObject({ example: z.enum(EXAMPLE_IDS) }),
  z.strictObject({ document: documentSchema }),
]);
const editsArgument = z.strictObject({ document: documentSchema, revision: z.string().max(64) });

export function projectsGroup(host: Host) {
  const recent = new RecentProjects(host);
  /** Where the user last put a project, for as long as the app is open. */
  let lastParent = join(host.shell.documentsFolder, 'Weaver projects');

  /** A late call from a page that still shows another project must not land in this one. */
  function sessionOf(folder: string): ProjectSession {
    if (host.project?.folder !== folder) throw new Error(`${basename(folder)} is no longer the open project.`);
    return host.project;
  }

  /** By now the user has saved the old project's edits, given them up, or put them in a copy. */
  async function switchTo(path: string | undefined): Promise<void> {
    const next = path === undefined ? undefined : new ProjectSession(path, host.shell.settingsFolder);
    await host.pauseEverything();
    const old = host.project;
    if (old?.unsaved) (old.folder === next?.folder ? next : old).keepDraft();
    old?.close();
    host.project = next;
    next?.watch(() => host.emit('paramsChanged', undefined));
    if (next) recent.add(next.folder);
    host.emit('project', next?.describe());
  }

  return {
    current: call([], (): OpenProject | undefined => host.project?.describe()),
    examples: call([], () => EXAMPLES),
    recent: call([], () => recent.list()),
    forget: call([pathArgument], (folder) => recent.forget(folder)),

    /** A place and a free name to offer for a new project. */
    suggest: call([z.string().max(200)], (name) => {
      const path = unusedPath(
        join(lastParent, portableName(name.replace(/[\p{Cc}\\/:*?"<>|.]/gu, ' ').trim() || 'Study')),
        ' ',
      );
      return { parent: dirname(path), name: basename(path) };
    }),

    /** These three answer with the `project` event, so that every page follows. */
    open: call([pathArgument], (path) => switchTo(path)),
    close: call([], () => switchTo(undefined)),
    create: call([pathArgument, z.string().max(1000), sourceArgument], (parent, name, source) => {
      const folder =
        'example' in source
          ? createFromExample(parent, name, join(host.shell.appFolder, 'resources', 'examples', source.example))
          : createFromDocument(parent, name, source.document);
      lastParent = parent;
      return switchTo(folder);
    }),

    /** Reads a file that the user picked, for import. */
    read: call([z.string().max(1000), bytesArgument], (name, bytes) => readDocument(bytes, name)),

    save: call([pathArgument, editsArgument], (folder, edits) => sessionOf(folder).save(edits)),
    keepDraft: call([pathArgument, editsArgument.optional()], (folder, edits) => {
      if (host.project?.folder === folder) host.project.keepDraft(edits);
    }),
    readAgain: call([], () => host.project?.readAgain()),

    speciesGroups: call([], () => (host.project && groupsFile(host.path(GROUPS_FILE)).read()?.groups) ?? []),
    saveSpeciesGroups: call([groupsSchema], (groups) => groupsFile(host.writablePath(GROUPS_FILE)).write({ groups })),
  };
}
