import { api, electronBridge } from '../../state/api.svelte.ts';

const PIECE_BYTES = 8 * 2 ** 20;

export const isZip = (name: string): boolean => /\.zip$/i.test(name);

async function send(file: File, signal: AbortSignal): Promise<string> {
  for (let start = 0; ; start += PIECE_BYTES) {
    const piece = new Uint8Array(await file.slice(start, start + PIECE_BYTES).arrayBuffer());
    const path = await api.sharing.receive(piece, start === 0);
    if (start + PIECE_BYTES >= file.size || signal.aborted) return path;
  }
}

/** Makes a project of a zip, given as a file or a path, and opens it. False if it was cancelled. */
export async function unpackZip(
  zip: File | string,
  parent: string,
  name: string,
  signal: AbortSignal,
): Promise<boolean> {
  signal.addEventListener('abort', () => void api.sharing.cancel());
  try {
    const path = typeof zip === 'string' ? zip : electronBridge?.pathOf(zip) || (await send(zip, signal));
    const folder = signal.aborted ? undefined : await api.sharing.unpack(path, parent, name);
    if (folder) await api.projects.open(folder);
    return folder !== undefined;
  } finally {
    await api.sharing.forgetReceived();
  }
}
