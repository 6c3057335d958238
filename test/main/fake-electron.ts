// As much of Electron as src/main uses. It keeps the rules that Electron documents about what may be called when,
// clones what crosses a channel, and starts real child processes.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ready = Promise.withResolvers();
let isReady = false;

function needsReady(what) {
  if (!isReady) throw new Error(`${what} cannot be used before the app is ready`);
}

/** Emits an event that can be prevented, and returns whether it was. */
function emitPreventable(emitter, name, details = {}, ...values) {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) }, ...values);
  return prevented;
}

/** The test's side: what the app has done, and the answers that the user will give. */
export const fake = {
  appFolder: undefined,
  paths: {},
  isFirstInstance: true,
  hasQuit: false,
  window: undefined,
  menu: undefined,
  schemes: [],
  handlers: {},
  children: [],
  blockers: new Set(),
  notifications: [],
  revealed: [],
  errors: [],
  questions: [],
  /** The labels of the buttons to press, in order. */
  answers: [],
  /** What the user picks in the next Open dialog, and the options of those shown so far. */
  chosenPath: undefined,
  openDialogs: [],
  /** Whether the page's `beforeunload` objects to leaving. */
  pageObjects: false,
  emitPreventable,
  async becomeReady() {
    isReady = true;
    ready.resolve();
    await new Promise(setImmediate);
  },
  menuItem: (label) => fake.menu.flatMap(({ submenu }) => submenu ?? []).find((item) => item.label === label),
  /** As the window's own page would. */
  sendFromPage(channel, value) {
    const sender = fake.window.webContents;
    ipcMain.emit(channel, { sender, senderFrame: sender.mainFrame }, structuredClone(value));
  },
};

export const app = Object.assign(new EventEmitter(), {
  name: 'Weaver Desktop',
  isPackaged: true,
  whenReady: () => ready.promise,
  getVersion: () => '0.0.0',
  getAppPath: () => fake.appFolder,
  getPath: (name) => fake.paths[name],
  setPath: (name, path) => void (fake.paths[name] = path),
  setAppUserModelId() {},
  requestSingleInstanceLock: () => fake.isFirstInstance,
  quit() {
    if (fake.window && !fake.window.isDestroyed()) fake.window.close();
    else fake.hasQuit = true;
  },
  exit: () => void (fake.hasQuit = true),
});

export class BrowserWindow extends EventEmitter {
  #destroyed = false;
  focused = true;
  progress = [];
  webContents = Object.assign(new EventEmitter(), {
    mainFrame: { parent: null, url: '' },
    reloads: 0,
    downloads: [],
    downloadURL: (url) => void this.webContents.downloads.push(url),
    isDestroyed: () => this.#destroyed,
    reload: () => void this.webContents.reloads++,
    send: (channel, value) => this.webContents.emit('to-page', channel, structuredClone(value)),
    setWindowOpenHandler: (handler) => void (fake.handlers.windowOpen = handler),
  });

  constructor(options) {
    super();
    needsReady('BrowserWindow');
    this.options = options;
    fake.window = this;
  }
  async loadURL(url) {
    this.webContents.mainFrame.url = url;
  }
  close() {
    if (emitPreventable(this, 'close')) return;
    if (fake.pageObjects && !emitPreventable(this.webContents, 'will-prevent-unload')) return;
    this.#destroyed = true;
    this.emit('closed');
    app.emit('window-all-closed');
  }
  setProgressBar(fraction) {
    if (this.#destroyed) throw new Error('Object has been destroyed');
    this.progress.push(fraction);
  }
  focus() {
    if (this.#destroyed) throw new Error('Object has been destroyed');
    this.focused = true;
  }
  isDestroyed = () => this.#destroyed;
  isFocused = () => this.focused;
  isMinimized = () => false;
}

export const utilityProcess = {
  fork(entry, args, { stdio }) {
    needsReady('utilityProcess');
    const execArgv = ['--import', pathToFileURL(join(import.meta.dirname, 'parent-port.js')).href];
    const real = fork(entry, args, { execArgv, stdio: [...stdio, 'ipc'], serialization: 'advanced' });
    const child = Object.assign(new EventEmitter(), {
      entry,
      pid: undefined,
      stderr: real.stderr,
      postMessage: (message) => void real.send(message, () => {}),
      kill: () => real.kill('SIGTERM'),
    });
    real.on('spawn', () => (child.pid = real.pid));
    real.on('message', (message) => child.emit('message', message));
    real.on('exit', (code) => {
      child.pid = undefined;
      child.emit('exit', code ?? 9);
    });
    fake.children.push(child);
    return child;
  },
};

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    if (isReady) throw new Error('Schemes must be registered before the app is ready');
    fake.schemes.push(...schemes);
  },
  handle(scheme, handler) {
    needsReady('protocol.handle');
    fake.handlers[scheme] = handler;
  },
};

const defaultSession = Object.assign(new EventEmitter(), {
  webRequest: { onBeforeRequest: (filter, listener) => void (fake.handlers.request = { ...filter, listener }) },
  setSpellCheckerEnabled() {},
  setSpellCheckerLanguages() {},
  setPermissionCheckHandler: (handler) => void (fake.handlers.permissionCheck = handler),
  setPermissionRequestHandler: (handler) => void (fake.handlers.permissionRequest = handler),
});
export const session = {
  get defaultSession() {
    needsReady('session');
    return defaultSession;
  },
};

export const dialog = {
  showMessageBoxSync(_window, { message, buttons }) {
    fake.questions.push(message);
    const response = buttons.indexOf(fake.answers.shift());
    if (response < 0) throw new Error(`The test has no answer to "${message}"`);
    return response;
  },
  showMessageBox: async (window, options) => ({ response: dialog.showMessageBoxSync(window, options) }),
  async showOpenDialog(_window, options) {
    needsReady('dialog.showOpenDialog');
    fake.openDialogs.push(options);
    const path = fake.chosenPath;
    if (!path) return { canceled: true, filePaths: [] };
    const kind = statSync(path).isDirectory() ? 'openDirectory' : 'openFile';
    const endings = options.filters?.flatMap(({ extensions }) => extensions) ?? ['*'];
    if (!options.properties.includes(kind) || !endings.some((ending) => ending === '*' || path.endsWith(`.${ending}`)))
      throw new Error(`The dialog "${options.title}" does not offer ${path}`);
    return { canceled: false, filePaths: [path] };
  },
  showErrorBox: (title, content) => void fake.errors.push(`${title}: ${content}`),
};

let nextBlocker = 0;
export const powerSaveBlocker = {
  start() {
    fake.blockers.add(nextBlocker);
    return nextBlocker++;
  },
  stop: (id) => fake.blockers.delete(id),
};

export class Notification extends EventEmitter {
  static isSupported = () => true;
  constructor(options) {
    super();
    this.show = () => fake.notifications.push(options);
  }
}

export const screen = {
  getPrimaryDisplay() {
    needsReady('screen');
    return { workAreaSize: { width: 1280, height: 720 } };
  },
};
export const ipcMain = new EventEmitter();
export const nativeTheme = { shouldUseDarkColors: false };
export const shell = { showItemInFolder: (path) => void fake.revealed.push(path) };
export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: (menu) => (fake.menu = menu) };
