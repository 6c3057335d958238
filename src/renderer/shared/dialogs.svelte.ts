// Dialogs that are opened by calling a function and awaiting its answer. Dialogs.svelte shows them.
import type { Component } from 'svelte';

/** A dialog's component calls this once, with nothing if the user cancels. */
export interface Answerable<Answer> {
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
  ): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const done = (answer?: Answer): void => {
        this.stack = this.stack.filter((other) => other !== dialog);
        resolve(answer);
      };
      const dialog = { component: component as Component<object>, props: { ...props, done } };
      this.stack = [...this.stack, dialog];
    });
  }
}

export const dialogs = new Dialogs();
