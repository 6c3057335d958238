import type { RecentProject } from '../../workbench/api/types.ts';
import { api, onEvent } from './api.svelte.ts';

class Recent {
  /** The last one opened first. */
  list: RecentProject[] = $state.raw([]);

  async follow(): Promise<void> {
    onEvent('recentProjects', (list) => (this.list = list));
    this.list = await api.projects.recent();
  }
}

export const recent = new Recent();
