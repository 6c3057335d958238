// An export is a download, for which Electron shows the system's Save dialog.
import { dirname, extname, join } from 'node:path';
import { dialog, type Session } from 'electron';

const KINDS = new Map([
  ['csv', 'CSV table'],
  ['svg', 'SVG drawing'],
  ['png', 'PNG image'],
  ['pdf', 'PDF document'],
  ['html', 'Web page'],
  ['graphml', 'GraphML network'],
  ['zip', 'Zip archive'],
]);

export function askWhereToSave(session: Session): void {
  let lastFolder: string | undefined;
  session.on('will-download', (_event, item) => {
    const name = item.getFilename();
    const ending = extname(name).slice(1);
    const kind = { name: KINDS.get(ending) ?? `${ending.toUpperCase()} file`, extensions: [ending] };
    // Left to itself, Electron titles the dialog with the download's blob: address.
    item.setSaveDialogOptions({
      title: `Save ${name}`,
      defaultPath: lastFolder ? join(lastFolder, name) : name,
      filters: [...(ending ? [kind] : []), { name: 'All files', extensions: ['*'] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    item.once('done', (_done, state) => {
      if (state === 'completed') lastFolder = dirname(item.getSavePath());
      if (state !== 'interrupted') return;
      const advice = 'Check that the disk has room, and that no other program has the file open.';
      dialog.showErrorBox(`${name} was not saved`, advice);
    });
  });
}
