import '@fontsource-variable/inter/wght.css';
import './theme.css';
import { mount } from 'svelte';
import { logError } from './state/api.svelte.ts';
import App from './App.svelte';
import { project } from './state/project.svelte.ts';
import { recent } from './state/recent.svelte.ts';
import { messageOf, toast } from './shared/messages.svelte.ts';
import { tableExport } from './shared/table-export.svelte.ts';

function report(error: unknown): void {
  toast(messageOf(error), 'error');
  logError(error);
}
// An event without an error is only the browser's notice of a busy ResizeObserver.
addEventListener('error', ({ error }) => error && report(error));
addEventListener('unhandledrejection', ({ reason }) => report(reason));

mount(App, { target: document.body });
project.follow();
recent.follow();
tableExport.load();
