// The study being designed: one document, what the checker says of it, and its history.
import { withForesight } from '../../analysis/life/foresight.ts';
import { withFoundersFollowingSoil, withScalesFollowingDiets } from '../../analysis/life/proposals.ts';
import { emptyStudy, withParameter } from '../../params/edits/index.ts';
import { checkDocument, frozen, type Path, type Problem, type RunParams, startsWith } from '../../params/index.ts';

const MAX_STEPS = 500;

export interface EditOptions {
  /** Where the edit shows, for undo and redo to go there. */
  path?: Path;
  /** Edits in a row with the same gesture, such as the keys of one number or the moves of one drag, are one step. */
  gesture?: string;
}

export interface Step {
  label: string;
  path?: Path;
  before: RunParams;
  after: RunParams;
}

export const pathKey = (path: Path): string => JSON.stringify(path);

function setting(path: Path, text: string | undefined): (document: RunParams) => RunParams {
  return (document) => withParameter(document, path, text);
}

/** Shared branches are skipped, so this costs little more than the edits did. */
function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const entries = Object.entries(a);
  if (entries.length !== Object.keys(b).length || Array.isArray(a) !== Array.isArray(b)) return false;
  return entries.every(([key, value]) => Object.hasOwn(b, key) && same(value, Reflect.get(b, key)));
}

export class Editor {
  #document: RunParams = $state.raw(frozen(emptyStudy()));
  #saved: RunParams = $state.raw(this.#document);
  #done: Step[] = $state.raw([]);
  #undone: Step[] = $state.raw([]);
  #gesture: string | undefined;
  /** What Redo held when the gesture began. A gesture that comes to nothing gives it back. */
  #undoneBefore: Step[] = [];
  #checked = $derived(withForesight(checkDocument(this.#document)));

  /** Present where there is no error. */
  readonly study = $derived(this.#checked.study);
  readonly problems: readonly Problem[] = $derived(this.#checked.problems);
  readonly errors = $derived(this.problems.filter((problem) => problem.severity === 'error'));
  readonly dirty = $derived(!same(this.#document, this.#saved));
  readonly undoLabel = $derived(this.#done.at(-1)?.label);
  readonly redoLabel = $derived(this.#undone.at(-1)?.label);
  readonly canUndo = $derived(this.#done.length > 0);
  readonly canRedo = $derived(this.#undone.length > 0);
  /** Counts the documents loaded, for screens to forget what they had selected. */
  loads = $state(0);

  /** Plain data, never changed in place: it can cross the API as it is. */
  get document(): RunParams {
    return this.#document;
  }

  problemsUnder(...paths: Path[]): Problem[] {
    return this.problems.filter((problem) => paths.some((path) => startsWith(problem.path, path)));
  }

  /** Starts afresh from a document as it is on disk. */
  load(document: RunParams): void {
    this.#document = this.#saved = frozen(document);
    this.#done = this.#undone = [];
    this.loads++;
    this.endGesture();
  }

  /** Takes an imported or recovered document as an edit, which can be undone and has yet to be saved. */
  replace(document: RunParams, label: string, options: EditOptions = {}): void {
    this.#enter(label, () => document, options);
  }

  /** Pass the document that was written, in case typing went on during the save. */
  markSaved(document = this.#document): void {
    this.#saved = document;
    this.endGesture();
  }

  /** Within a gesture, `change` is given the document as it was when the gesture began. */
  edit(label: string, change: (document: RunParams) => RunParams, options: EditOptions = {}): void {
    this.#enter(
      label,
      (before) => withFoundersFollowingSoil(before, withScalesFollowingDiets(before, change(before))),
      options,
    );
  }

  #enter(label: string, change: (document: RunParams) => RunParams, { path, gesture }: EditOptions): void {
    const open = gesture !== undefined && gesture === this.#gesture ? this.#done.at(-1) : undefined;
    const before = open?.before ?? this.#document;
    const after = frozen(change(before));
    const changed = !same(before, after);
    if (!changed && !open) return;
    const earlier = this.#done.slice(-MAX_STEPS, open ? -1 : undefined);
    this.#done = changed ? [...earlier, { label, path, before, after }] : earlier;
    if (!open) this.#undoneBefore = this.#undone;
    this.#undone = changed ? [] : this.#undoneBefore;
    this.#gesture = changed ? gesture : undefined;
    this.#document = after;
  }

  /** Sets a parameter as it is being typed. */
  type(label: string, path: Path, text: string | undefined): void {
    this.edit(label, setting(path, text), { path, gesture: pathKey(path) });
  }

  /** Sets a parameter in a step of its own. */
  set(label: string, path: Path, text: string | undefined): void {
    this.edit(label, setting(path, text), { path });
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  /** As if the open gesture had never begun. */
  cancelGesture(): void {
    this.#enter('', (before) => before, { gesture: this.#gesture });
  }

  undo(): Step | undefined {
    const step = this.#done.at(-1);
    if (!step) return;
    this.#done = this.#done.slice(0, -1);
    this.#undone = [...this.#undone, step];
    this.#document = step.before;
    this.endGesture();
    return step;
  }

  redo(): Step | undefined {
    const step = this.#undone.at(-1);
    if (!step) return;
    this.#undone = this.#undone.slice(0, -1);
    this.#done = [...this.#done, step];
    this.#document = step.after;
    this.endGesture();
    return step;
  }
}

export const editor = new Editor();

/** For a TypedField whose keys edit the study in one gesture. */
export const studyTyping = {
  onfocus: () => editor.endGesture(),
  onrevert: () => editor.cancelGesture(),
  onend: () => editor.endGesture(),
};
