// Other users of a computer can read a program's command line, so the browser is given a private file that leads to
// the address, and never the address with its token.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { markup } from '../analysis/markup.ts';

export interface LaunchPage {
  file: string;
  remove(): void;
}

export function writeLaunchPage(url: string): LaunchPage {
  // A browser that is a snap, as Ubuntu's are, can read neither /tmp nor a hidden folder.
  const folder = mkdtempSync(join(process.platform === 'linux' ? homedir() : tmpdir(), 'weaver-opening-'));
  const file = join(folder, 'Weaver Desktop.html');
  const page = markup`<!doctype html>
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=${url}">
<title>Weaver Desktop</title>
<a href="${url}">Open Weaver Desktop</a>
`;
  function remove(): void {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // Windows may hold the file for the browser. It is tried again at exit, and its token ends with the server.
    }
  }
  process.once('exit', remove);
  writeFileSync(file, page.source, { mode: 0o600 });
  return { file, remove };
}
