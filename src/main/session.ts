// The window's only source is the app's own scheme. It can reach no network and is granted next to nothing.
import { protocol, session } from 'electron';
import { readPage } from '../workbench/app/pages.ts';
import { askWhereToSave } from './downloads.ts';

const SCHEME = 'weaver';
export const APP_URL = `${SCHEME}://app/`;

/** For the species table's Copy button. */
const isPermitted = (permission: string): boolean => permission === 'clipboard-sanitized-write';

/** Before `ready`. A standard, secure scheme has relative addresses, modules, storage and the clipboard. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function serveOnlyTheApp(appFolder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...response } = await readPage(appFolder, new URL(url).pathname);
    return new Response(body, response);
  });

  const { defaultSession } = session;
  const urls = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];
  defaultSession.webRequest.onBeforeRequest({ urls }, (_details, respond) => respond({ cancel: true }));
  // Off macOS, the spelling checker fetches its dictionaries from the network.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionCheckHandler((_contents, permission) => isPermitted(permission));
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isPermitted(permission)));

  askWhereToSave(defaultSession);
}
