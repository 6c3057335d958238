// The one stack of dialogs. Each is opened by calling a function and awaiting its answer. Dialogs.svelte shows them.
import { type Component, onDestroy } from 'svelte';

/** A dialog's component calls this once, with nothing if the user cancels. */
export interface Answerable<Answer = unknown> {
  done: (answer?: Answer) => void;
}

interface OpenDialog {
  component: Component<object>;
  props: object;
}

class Dialogs {
  stack: OpenDialog[] = $state.raw([]);

  show<Props extends object, Answer>(
    component: Component<Props & Answerable<Answer>>,
    props: Omit<Props, 'done'>,
    signal?: AbortSignal,
  ): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const cancel = (): void => done();
      const done = (answer?: Answer): void => {
        signal?.removeEventListener('abort', cancel);
        this.stack = this.stack.filter((other) => other !== dialog);
        resolve(answer);
      };
      const dialog = { component: component as Component<object>, props: { ...props, done } };
      this.stack = [...this.stack, dialog];
      signal?.addEventListener('abort', cancel);
    });
  }
}

export const dialogs = new Dialogs();

/** A `show` for the calling component, whose dialogs are cancelled if it goes: when its run is deleted, for example. */
export function useDialogs(): Dialogs['show'] {
  const owner = new AbortController();
  onDestroy(() => owner.abort());
  return (component, props) => dialogs.show(component, props, owner.signal);
}
