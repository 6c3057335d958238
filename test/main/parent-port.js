// Loaded ahead of a run's entry, this makes a forked Node process look like Electron's utility process.
import { EventEmitter } from 'node:events';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  const send = process.send.bind(process);
  const port = Object.assign(new EventEmitter(), { postMessage: (message) => void send(message) });
  // Electron holds messages back until there is a listener.
  port.once('newListener', () => process.on('message', (data) => port.emit('message', { data, ports: [] })));
  process.parentPort = port;
  process.send = undefined;
  // Chromium ends a utility process when the main process goes.
  process.on('disconnect', () => process.exit(1));
}
