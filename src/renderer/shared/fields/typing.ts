// The one field that is being typed in, for commands that must include or cancel its text.
import { ask } from '../messages.svelte.ts';
import type { Readings } from './number-readings.ts';

export interface Typing {
  input: HTMLInputElement;
  /** Returns a promise only where the user must first be asked, which is false if they cancel. */
  finish: () => true | Promise<boolean>;
}

let current: Typing | undefined;

/** Before the click can select something else, to which the text would then go. */
function finishBeforeClick(event: PointerEvent): void {
  if (event.target === current?.input || finishTyping() === true) return;
  event.preventDefault();
  event.stopPropagation();
}

export function beginTyping(typing: Typing): void {
  finishTyping();
  current = typing;
  addEventListener('pointerdown', finishBeforeClick, true);
}

export function endTyping(input: HTMLInputElement | undefined): void {
  if (current?.input !== input) return;
  current = undefined;
  removeEventListener('pointerdown', finishBeforeClick, true);
}

/** Enters what is being typed, if anything is. Await it before a command that reads what the fields hold. */
export const finishTyping: Typing['finish'] = () => current?.finish() ?? true;

export async function askWhichNumber(text: string, readings: Readings): Promise<keyof Readings | undefined> {
  const answer = await ask({
    title: `Which number is ${text.trim()}?`,
    message: `The ${text.includes(',') ? 'comma' : 'point'} separates thousands in some countries, and decimals in others.`,
    choices: [
      { value: 'cancel', label: 'Cancel' },
      { value: 'decimal', label: readings.decimal },
      { value: 'thousands', label: readings.thousands },
    ],
    escape: 'cancel',
  });
  return answer === 'cancel' ? undefined : answer;
}

export function undoKeyOf(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return undefined;
  return key === 'y' || event.shiftKey ? 'redo' : 'undo';
}
