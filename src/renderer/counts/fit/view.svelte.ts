// Which fit the Counts screen shows. It outlasts a visit to another screen and a reload, but not the project.
import { onEvent } from '../../state/api.svelte.ts';
import type { FitDraft } from './draft.ts';

const STORAGE_KEY = 'weaver.fits';

class FitView {
  name = $state<string>();
  /** Present while the form is open. */
  draft = $state<FitDraft>();
  /** Rises whenever there may be news from the workbench. */
  news = $state(0);

  constructor() {
    Object.assign(this, JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'));
    $effect.root(() => {
      $effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ name: this.name, draft: this.draft })));
    });
    onEvent('fits', () => this.news++);
    onEvent('project', () => this.show(undefined));
  }

  show(name: string | undefined): void {
    [this.name, this.draft] = [name, undefined];
    this.news++;
  }
}

export const fitView = new FitView();
