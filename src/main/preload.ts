// Built as CommonJS with no import but Electron's, which is all that a sandboxed preload can load.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { ElectronBridge } from '../workbench/api/types.ts';
import { CHANNEL } from './channel.ts';

const bridge: ElectronBridge = {
  send: (bytes) => ipcRenderer.send(CHANNEL, bytes),
  listen: (receive) => void ipcRenderer.on(CHANNEL, (_event, bytes) => receive(bytes)),
  pathOf: (file) => webUtils.getPathForFile(file),
};
contextBridge.exposeInMainWorld('weaver', bridge);
