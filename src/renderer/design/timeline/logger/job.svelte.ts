import type { Work } from '../../../../tables/dated/index.ts';
import { messageOf } from '../../../shared/messages.svelte.ts';

const SLICE_MS = 25;

/** By a message, because a hidden window's timers are slowed. */
const letWindowWork = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });

/**
 * Does long work in slices between the window's own, and starts again whenever what `start` reads changes. It never
 * shows an earlier result for a later question. Create it while a component starts.
 */
export class Job<Result> {
  result = $state.raw<Result>();
  error = $state<string>();
  /** The share done, while it is at work. */
  progress = $state<number>();

  constructor(start: () => Work<Result> | undefined) {
    $effect(() => {
      const work = start();
      const stop = new AbortController();
      this.result = this.error = undefined;
      this.progress = work && 0;
      if (work) void this.#do(work, stop.signal);
      return () => stop.abort();
    });
  }

  async #do(work: Work<Result>, signal: AbortSignal): Promise<void> {
    try {
      await letWindowWork();
      for (let sliceStart = performance.now(); !signal.aborted;) {
        const step = work.next();
        if (step.done) {
          this.result = step.value;
          break;
        }
        if (performance.now() - sliceStart < SLICE_MS) continue;
        this.progress = step.value;
        await letWindowWork();
        sliceStart = performance.now();
      }
    } catch (error) {
      if (!signal.aborted) this.error = messageOf(error);
    }
    if (!signal.aborted) this.progress = undefined;
  }
}
