import { untrack } from 'svelte';
import { messageOf } from './messages.svelte.ts';

/**
 * Keeps an answer up to date with a question made of reactive values; undefined asks nothing. One question is in
 * flight at a time and only the newest waits, so that a dragged slider cannot pile up work. Create it while a
 * component starts.
 */
export class Query<Question, Answer> {
  /** An answer comes with its own question, which labels it truly while a newer one is on its way. */
  current = $state.raw<{ question: Question; answer: Answer }>();
  error = $state<string>();
  #waiting: Question | undefined;
  #busy = false;

  constructor(question: () => Question | undefined, ask: (question: Question) => Promise<Answer>) {
    $effect(() => {
      this.#waiting = question();
      untrack(() => void this.#work(ask));
      return () => (this.#waiting = undefined);
    });
  }

  get answer(): Answer | undefined {
    return this.current?.answer;
  }

  async #work(ask: (question: Question) => Promise<Answer>): Promise<void> {
    if (this.#busy) return;
    this.#busy = true;
    while (this.#waiting !== undefined) {
      const question = this.#waiting;
      this.#waiting = undefined;
      try {
        this.current = { question, answer: await ask(question) };
        this.error = undefined;
      } catch (error) {
        this.error = messageOf(error);
      }
    }
    this.#busy = false;
  }
}
