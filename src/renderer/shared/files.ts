// Single files in and out. Electron answers these with its own dialogs, and a browser with its own.
import { formatBytes } from '../../analysis/format.ts';

const DOWNLOAD_LIFETIME_MS = 600_000;

export interface PickedFile {
  name: string;
  bytes: Uint8Array;
}

/** Offers `data` to the user as a file called `name`. */
export function saveFile(name: string, data: string | Uint8Array | Blob): void {
  const link = document.createElement('a');
  // Without this mark, Excel garbles accents. Plain ASCII does without it, since some readers take it for text.
  const mark =
    typeof data === 'string' && name.endsWith('.csv') && /^(?!\uFEFF).*\P{ASCII}/su.test(data) ? '\uFEFF' : '';
  link.href = URL.createObjectURL(new Blob([mark, data as BlobPart], { type: 'application/octet-stream' }));
  link.download = name.replace(/[\p{Cc}\\/:*?"<>|]/gu, '_');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
}

/** Rejects, before reading it, a file of more than `maxBytes`. */
export async function readPickedFile(file: File, maxBytes = 20_000_000): Promise<PickedFile> {
  if (file.size > maxBytes) {
    throw new Error(`${file.name} is ${formatBytes(file.size)}, and the limit is ${formatBytes(maxBytes)}.`);
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Asks for a file; undefined if the user cancels. `accept` is a list of endings, such as ".csv,.txt". */
export function chooseFile(accept = ''): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept });
    input.onchange = () => resolve(input.files?.[0]);
    input.oncancel = () => resolve(undefined);
    input.click();
  });
}

/** Asks for a file, and reads it. */
export async function pickFile(accept?: string, maxBytes?: number): Promise<PickedFile | undefined> {
  const file = await chooseFile(accept);
  return file && readPickedFile(file, maxBytes);
}
