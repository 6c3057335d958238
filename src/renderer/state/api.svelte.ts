// The page's end of the API, over Electron's bridge or a WebSocket to `weaver serve`.
import { createBirpc } from 'birpc';
import type { Api, ApiEvents, ElectronBridge, PageSide, WorkbenchSide } from '../../workbench/api/types.ts';
import { decode, encode } from '../../workbench/api/wire.ts';

export const electronBridge = (globalThis as { weaver?: ElectronBridge }).weaver;

/** `lost` is for good: the server has stopped, or did not accept this page's address. */
export const connection = $state({ lost: false });

const listeners = new EventTarget();

function openSocket(onLost: () => void): Pick<ElectronBridge, 'send' | 'listen'> {
  const socket = new WebSocket(`ws://${location.host}/api${location.search}`);
  socket.binaryType = 'arraybuffer';
  socket.onclose = onLost;
  const opened = new Promise((resolve) => (socket.onopen = resolve));
  return {
    send: (bytes) => void opened.then(() => socket.send(bytes as Uint8Array<ArrayBuffer>)),
    listen: (receive) => void (socket.onmessage = ({ data }) => receive(new Uint8Array(data))),
  };
}

function connect(): WorkbenchSide {
  const channel = electronBridge ?? openSocket(() => (connection.lost = true));
  return createBirpc<WorkbenchSide, PageSide>(
    { event: (name, detail) => void listeners.dispatchEvent(new CustomEvent(name, { detail: [detail] })) },
    { post: channel.send, on: channel.listen, serialize: encode, deserialize: decode, timeout: -1 },
  );
}

let workbench: WorkbenchSide | undefined;

const byName = (lookUp: (name: string) => unknown): unknown =>
  new Proxy({}, { get: (_, name) => (typeof name === 'string' && name !== 'then' ? lookUp(name) : undefined) });

/**
 * `await api.group.call(…)`. Arguments and answers are plain data and typed arrays; `$state` needs no snapshot.
 * A failure rejects with a message that is fit to show.
 */
export const api = byName((group) =>
  byName(
    (name) =>
      (...values: unknown[]) =>
        (workbench ??= connect()).call(group, name, values),
  ),
) as Api;

/** Puts a fault of the page in the log file. */
export function logError(error: unknown): void {
  api.desktop.logError(String((error as Error)?.stack ?? error).slice(0, 10_000)).catch(() => {});
}

/** Returns the function that stops listening, so it can be an `$effect`'s result. */
export function onEvent<Name extends keyof ApiEvents>(
  name: Name,
  listener: (payload: ApiEvents[Name]) => void,
): () => void {
  const unwrap = (event: Event): void => listener((event as CustomEvent).detail[0]);
  listeners.addEventListener(name, unwrap);
  return () => listeners.removeEventListener(name, unwrap);
}
