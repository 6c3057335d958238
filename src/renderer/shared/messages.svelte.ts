// Questions and passing notices, from anywhere in the app. Messages.svelte shows them.
export interface Choice<Value extends string = string> {
  value: Value;
  label: string;
  style?: 'primary' | 'danger';
}

export interface Question<Value extends string = string> {
  title: string;
  /** Plain text; line breaks are kept. */
  message: string;
  /** In the order shown, the main one last. */
  choices: Choice<Value>[];
  /** What Escape answers. Without it, one of the choices must be made. */
  escape?: NoInfer<Value>;
}

interface Toast {
  id: number;
  text: string;
  kind: 'info' | 'error';
}

const TOAST_MS = 5000;
const MAX_TOASTS = 4;
let nextId = 0;

class Messages {
  questions: (Question & { answer(value: string): void })[] = $state.raw([]);
  toasts: Toast[] = $state.raw([]);

  dismiss(id: number): void {
    this.toasts = this.toasts.filter((toast) => toast.id !== id);
  }
}
export const messages = new Messages();

export function ask<Value extends string>(question: Question<Value>): Promise<Value> {
  return new Promise((resolve) => {
    const entry = {
      ...question,
      answer(value: string) {
        messages.questions = messages.questions.filter((other) => other !== entry);
        resolve(value as Value);
      },
    };
    messages.questions = [...messages.questions, entry];
  });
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
