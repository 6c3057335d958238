// Questions and passing notices, from anywhere in the app. Messages.svelte shows the notices.
import { dialogs } from './dialogs.svelte.ts';
import type { Choice, Question } from './question.ts';
import QuestionDialog from './QuestionDialog.svelte';

interface Toast {
  id: number;
  text: string;
  kind: 'info' | 'error';
}

const TOAST_MS = 5000;
const MAX_TOASTS = 4;
let nextId = 0;

class Messages {
  toasts: Toast[] = $state.raw([]);

  dismiss(id: number): void {
    this.toasts = this.toasts.filter((toast) => toast.id !== id);
  }
}
export const messages = new Messages();

export async function ask<Value extends string>(question: Question<Value>): Promise<Value> {
  return (await dialogs.show(QuestionDialog, { question })) as Value;
}

/** `action` labels the button that goes ahead, such as "Delete". */
export async function confirm(options: {
  title: string;
  message: string;
  action: string;
  danger?: boolean;
}): Promise<boolean> {
  const choices: Choice<'no' | 'yes'>[] = [
    { value: 'no', label: 'Cancel' },
    { value: 'yes', label: options.action, style: options.danger ? 'danger' : 'primary' },
  ];
  return (await ask({ ...options, choices, escape: 'no' })) === 'yes';
}

/** Says something too long or too important for a toast. */
export async function tell(title: string, message: string): Promise<void> {
  await ask({ title, message, choices: [{ value: 'ok', label: 'OK', style: 'primary' }], escape: 'ok' });
}

/** An error stays until it is dismissed. */
export function toast(text: string, kind: Toast['kind'] = 'info'): void {
  const id = nextId++;
  messages.toasts = [...messages.toasts.filter((other) => other.text !== text), { id, text, kind }].slice(-MAX_TOASTS);
  if (kind === 'info') setTimeout(() => messages.dismiss(id), TOAST_MS);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Does what the user asked for, and shows the reason if it fails. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    toast(messageOf(error), 'error');
  }
}
