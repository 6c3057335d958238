import './theme.css';
import { mount } from 'svelte';
import { api } from './api.svelte.ts';
import App from './App.svelte';
import { project } from './frame/project.svelte.ts';
import { recent } from './frame/recent.svelte.ts';
import { messageOf, toast } from './shared/messages.svelte.ts';

function report(error: unknown): void {
  toast(messageOf(error), 'error');
  api.desktop.logError(String((error as Error)?.stack ?? error).slice(0, 10_000)).catch(() => {});
}
// An event without an error is only the browser's notice of a busy ResizeObserver.
addEventListener('error', ({ error }) => error && report(error));
addEventListener('unhandledrejection', ({ reason }) => report(reason));

mount(App, { target: document.body });
project.follow();
recent.follow();
