// The open project, and the editor's ties to its run_params: loading, saving, recovery and changes on disk.
import type { RunParams } from '../../params/index.ts';
import type { OpenProject } from '../../workbench/api/types.ts';
import { api, onEvent } from './api.svelte.ts';
import { editor } from './editor.svelte.ts';
import { formatDate } from '../../analysis/format.ts';
import { ask, messageOf, tell, toast } from '../shared/messages.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import { runs } from './runs.svelte.ts';

const DRAFT_DELAY_MS = 150;

async function warnOfEncoding({ encodingWarning }: OpenProject['saved']): Promise<void> {
  if (encodingWarning) await tell('Check the names in run_params', encodingWarning);
}

class Project {
  current: OpenProject | undefined = $state.raw();
  /** The workbench has said whether a project is open. */
  ready = $state(false);
  /** The run_params that the editor's document was made from. */
  #revision = '';
  /** What the workbench holds as unsaved, and what it should hold. */
  #kept: RunParams | undefined;
  #toKeep: RunParams | undefined;
  #draftTimer: ReturnType<typeof setTimeout> | undefined;
  #draftFailed = false;
  /** Saves and questions about the file take turns, so that each sees what the one before it left. */
  #turn: Promise<unknown> = Promise.resolve();

  async follow(): Promise<void> {
    runs.follow();
    onEvent('project', (next) => {
      runs.select(undefined);
      navigation.go('world');
      this.#adopt(next);
    });
    onEvent('paramsChanged', () => this.#inTurn(() => this.#askAboutDisk()));
    this.#adopt(await api.projects.current());
    this.ready = true;
  }

  /** False where the user, asked about a change on disk, chose the file's version instead. */
  save(): Promise<boolean> {
    return this.#inTurn(async () => {
      while (this.current) {
        const { document } = editor;
        const revision = await api.projects.save(this.current.folder, { document, revision: this.#revision });
        if (revision !== undefined) {
          this.#revision = revision;
          this.#kept = undefined;
          editor.markSaved(document);
          this.keepDraftSoon(editor.dirty ? editor.document : undefined);
          return true;
        }
        if ((await this.#askAboutDisk()) === 'disk') break;
      }
      return false;
    });
  }

  keepDraftSoon(document: RunParams | undefined): void {
    this.#toKeep = document;
    this.#draftTimer ??= setTimeout(() => this.keepDraftNow(), DRAFT_DELAY_MS);
  }

  keepDraftNow(): void {
    clearTimeout(this.#draftTimer);
    this.#draftTimer = undefined;
    if (this.#toKeep !== this.#kept) this.#keepDraft(this.#toKeep);
  }

  async #keepDraft(document: RunParams | undefined): Promise<void> {
    if (!this.current) return;
    this.#kept = document;
    try {
      await api.projects.keepDraft(this.current.folder, document && { document, revision: this.#revision });
    } catch (error) {
      if (!this.#draftFailed) toast(`Your edits are not being backed up, so save soon. ${messageOf(error)}`, 'error');
      this.#draftFailed = true;
    }
  }

  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(task);
    this.#turn = result.catch(() => {});
    return result;
  }

  #adopt(next: OpenProject | undefined): void {
    this.#kept = this.#toKeep = undefined;
    this.current = next;
    runs.take([]);
    if (!next) return;
    editor.load(next.saved.document);
    this.#revision = next.saved.revision;
    if (next.draftProblem) toast(`Your edits will not be backed up. ${next.draftProblem}`, 'error');
    runs.refresh();
    this.#inTurn(async () => {
      await warnOfEncoding(next.saved);
      await this.#offerRecovery(next);
      await this.#askAboutDisk();
    });
  }

  async #offerRecovery(opened: OpenProject): Promise<void> {
    const { unsaved, saved } = opened;
    if (!unsaved) return;
    const outdated = unsaved.revision !== saved.revision;
    const answer =
      !unsaved.recovered && !outdated
        ? 'recover'
        : await ask({
            title: 'Recover unsaved edits?',
            message:
              `This project has edits from ${formatDate(unsaved.editedAt)} that were never saved.` +
              (outdated ? ' Its run_params has been changed since, and those changes are not in them.' : '') +
              '\nRecovering them changes nothing on disk until you save.',
            choices: [
              { value: 'discard', label: 'Discard them', style: 'danger' },
              { value: 'recover', label: 'Recover', style: 'primary' },
            ],
          });
    if (this.current !== opened) return;
    if (answer === 'recover') editor.replace(unsaved.document, 'Recover unsaved edits');
    await this.#keepDraft(editor.dirty ? editor.document : undefined);
  }

  async #askAboutDisk(): Promise<'disk' | 'mine'> {
    const opened = this.current;
    const onDisk = await api.projects.readAgain();
    if (!onDisk || this.current !== opened || onDisk.revision === this.#revision) return 'mine';
    if ('unreadable' in onDisk) {
      await tell(
        'run_params has changed on disk',
        `${onDisk.unreadable}\n\nThe study is still open here. Saving writes it back.`,
      );
      if (this.current !== opened) return 'disk';
      this.#revision = onDisk.revision;
      // Nothing of the study is on disk now, so all of it counts as unsaved.
      editor.markSaved({} as RunParams);
      await this.#keepDraft(editor.document);
      return 'mine';
    }
    const answer = await ask({
      title: 'run_params has changed on disk',
      message:
        'Another program, or another window, has changed this project’s parameters.' +
        (editor.dirty ? ' You also have unsaved edits here; if you load the file, Undo brings them back.' : ''),
      choices: [
        { value: 'mine', label: 'Keep what is here' },
        { value: 'disk', label: 'Load the file', style: 'primary' },
      ],
    });
    if (this.current !== opened) return 'disk';
    this.#revision = onDisk.revision;
    if (answer === 'disk') editor.replace(onDisk.document, 'Load the changed file');
    editor.markSaved(onDisk.document);
    await this.#keepDraft(editor.dirty ? editor.document : undefined);
    if (answer === 'disk') await warnOfEncoding(onDisk);
    return answer;
  }
}

export const project = new Project();
