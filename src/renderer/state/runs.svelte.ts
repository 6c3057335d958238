// The open project's runs, kept up to date by the workbench.
import type { RunInfo, RunProgress } from '../../workbench/api/types.ts';
import { api, onEvent } from './api.svelte.ts';
import { navigation } from './navigation.svelte.ts';

const STORAGE_KEY = 'weaver.run';

class Runs {
  /** Newest first, without the runs of experiments. It is not replaced for mere progress. */
  list: RunInfo[] = $state.raw([]);
  /** The run processes that are going, those of experiments included. */
  runningCount = $state(0);
  #progress: Record<string, RunProgress | undefined> = $state.raw({});
  #chosen = $state(globalThis.sessionStorage?.getItem(STORAGE_KEY) ?? undefined);

  /** The run that Results shows: the one chosen, or else the newest. It may be an experiment's, and so not listed. */
  get selectedId(): string | undefined {
    const id = this.#chosen;
    return id !== undefined && (id.startsWith('experiments/') || this.find(id)) ? id : this.list[0]?.id;
  }

  find(id: string | undefined): RunInfo | undefined {
    return this.list.find((run) => run.id === id);
  }

  /** The latest word from a run's process, a few times a second; undefined unless it is running here. */
  progressOf(id: string): RunProgress | undefined {
    return this.#progress[`:${id}`];
  }

  select(id: string | undefined): void {
    this.#chosen = id;
    if (id === undefined) sessionStorage.removeItem(STORAGE_KEY);
    else sessionStorage.setItem(STORAGE_KEY, id);
  }

  /** Goes to Results with this run. */
  show(id: string): void {
    this.select(id);
    navigation.go('results');
  }

  async refresh(): Promise<void> {
    this.take(await api.runs.list());
  }

  take(list: RunInfo[]): void {
    this.list = list;
    this.#progress = Object.fromEntries(list.map(({ id, live }) => [`:${id}`, live?.progress]));
  }

  async follow(): Promise<void> {
    onEvent('runningCount', (count) => (this.runningCount = count));
    onEvent('runs', (list) => this.take(list));
    onEvent('runProgress', ({ id, progress }) => (this.#progress = { ...this.#progress, [`:${id}`]: progress }));
    this.runningCount = await api.runs.runningCount();
  }
}

export const runs = new Runs();

/** A run's state in a word or two. */
export function describeStatus({
  id,
  record,
  live,
  stopped,
}: Pick<RunInfo, 'id' | 'record' | 'live' | 'stopped'>): string {
  if (live && runs.progressOf(id)?.isSaving) return 'Saving its place';
  if (live) return live.pausing ? (stopped ? 'Stopping' : 'Pausing') : 'Running';
  if (!record) return 'Unreadable';
  return {
    running: 'Running elsewhere',
    paused: stopped ? 'Stopped' : 'Paused',
    finished: 'Finished',
    extinct: 'All extinct',
    'population-limit': 'Population limit',
    failed: 'Failed',
    interrupted: 'Interrupted',
  }[record.status];
}

/** Whether the run stopped short of its last day and can be continued. */
export const canResume = ({ record, live }: Pick<RunInfo, 'record' | 'live'>): boolean =>
  !live && ['paused', 'interrupted', 'failed', 'population-limit'].includes(record?.status ?? '');
