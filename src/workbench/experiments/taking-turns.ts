import { setImmediate } from 'node:timers/promises';

const TURN_MS = 15;

/** For long loops: awaiting the result now and then lets the window's other requests through. */
export function takingTurns(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < TURN_MS) return;
    await setImmediate();
    since = performance.now();
  };
}
