// Lets a run's process do the next run too, which spares a short run its start and its compiling. A process still has
// one run at a time, so a crash takes down no other.
import type { ToRunProcess } from '../run-folder/types.ts';
import type { RunProcessListener, StartRunProcess } from './launch.ts';

interface Kept {
  child: ReturnType<StartRunProcess>;
  /** That of the run which has it. */
  listener?: RunProcessListener;
}

export class WarmProcesses {
  readonly #startNew: StartRunProcess;
  readonly #idle = new Set<Kept>();

  constructor(startNew: StartRunProcess) {
    this.#startNew = startNew;
  }

  /** To the run, a process that stays is one that has exited. */
  readonly start: StartRunProcess = (listener) => {
    let kept: Kept | undefined = this.#idle.values().next().value;
    /** What a process that was waiting has been sent, until it answers. It may have died while it waited. */
    let unanswered: ToRunProcess[] | undefined = kept && [];
    const own: RunProcessListener = {
      output: listener.output,
      message: (message) => {
        unanswered = undefined;
        listener.message(message);
        if (message.type !== 'ended' || !message.stays) return;
        kept!.listener = undefined;
        this.#idle.add(kept!);
        kept = undefined;
        listener.exit(0);
      },
      exit: (how) => {
        if (!unanswered) return listener.exit(how);
        kept = this.#launch(own);
        for (const message of unanswered) kept.child.send(message);
        unanswered = undefined;
      },
    };
    if (kept) {
      this.#idle.delete(kept);
      kept.listener = own;
    } else kept = this.#launch(own);

    return {
      send(message) {
        const sent = message.type === 'start' ? { ...message, mayStay: true } : message;
        unanswered?.push(sent);
        kept?.child.send(sent);
      },
      kill() {
        unanswered = undefined;
        kept?.child.kill();
      },
    };
  };

  /** Ends those that are waiting. */
  close(): void {
    for (const { child } of this.#idle) child.kill();
    this.#idle.clear();
  }

  #launch(listener: RunProcessListener): Kept {
    const kept: Kept = {
      listener,
      child: this.#startNew({
        message: (message) => kept.listener?.message(message),
        output: (text) => kept.listener?.output(text),
        exit: (how) => {
          this.#idle.delete(kept);
          kept.listener?.exit(how);
        },
      }),
    };
    return kept;
  }
}
