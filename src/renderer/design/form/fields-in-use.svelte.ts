// Which fields a form shows. A field that has no effect is hidden, unless the file sets it or the keys are shown.
import { isNeedless } from '../../../params/effects/index.ts';
import { type Path, type Study } from '../../../params/index.ts';
import { editor, pathKey } from '../../state/editor.svelte.ts';
import { selection } from './selection.svelte.ts';
import { keys } from './keys.svelte.ts';

/** A message names the other field that would correct it by its key, in brackets. */
const isInProblem = (path: Path): boolean =>
  editor.problemsUnder(path).length > 0 ||
  editor.problemsUnder(path.slice(0, -1)).some(({ message }) => message.includes(`(${path.at(-1)})`));

/** Call it once for a form. A field that the form has shown stays, so that nothing moves while the user types. */
export function fieldsInUse(): (path: Path) => boolean {
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- it only remembers, and nothing waits for it
  const shown = new Set<string>();
  let lastSound: Study | undefined;
  return (path) => {
    lastSound = editor.study ?? lastSound;
    const isRevealed = pathKey(selection.revealed) === pathKey(path);
    if (isRevealed || isInProblem(path) || !isNeedless(lastSound, editor.document, path)) shown.add(pathKey(path));
    return keys.areShown || shown.has(pathKey(path));
  };
}
