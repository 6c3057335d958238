import { checkDocument } from '../../params/index.ts';
import type { RunInfo } from '../../workbench/api/types.ts';
import { api } from '../state/api.svelte.ts';
import { runs } from '../state/runs.svelte.ts';
import { Query } from '../shared/query.svelte.ts';
import { runResults, type RunResults } from './run-results.ts';

/** A longer run takes longer to read, and is read less often. */
const refreshMs = (lastDay: number): number => Math.min(5000, 400 + lastDay / 5);

export interface FollowedRun {
  readonly info: RunInfo | undefined;
  /** Replaced whenever the run has more to show; null until it has written day 0. */
  readonly results: RunResults | null | undefined;
  readonly error: string | undefined;
}

/** Follows a run, live or not, listed or an experiment's. Call while a component starts. */
export function followRun(id: string): FollowedRun {
  let ticks = $state(0);
  const unlisted = new Query(
    () => (runs.find(id) ? undefined : { ticks }),
    () => api.runs.info(id),
  );
  const info = $derived(runs.find(id) ?? unlisted.answer);
  const isRunning = $derived(info?.live !== undefined || info?.record?.status === 'running');

  const study = api.runs.parameters(id).then(
    (document) => checkDocument(document).study,
    () => undefined,
  );
  let known = '';
  const results: Query<{ name: string }, RunResults | null> = new Query(
    () => info && { name: info.name, ticks },
    async ({ name }) => {
      const outline = await api.results.outline(id);
      const fingerprint = JSON.stringify([name, outline]);
      if (fingerprint === known) return results.answer ?? null;
      known = fingerprint;
      return outline && runResults(id, name, outline, await study);
    },
  );

  $effect(() => {
    if (!isRunning) return;
    let timer: ReturnType<typeof setTimeout>;
    const tickAfter = (delay: number): void => {
      timer = setTimeout(() => {
        ticks++;
        tickAfter(refreshMs(results.answer?.lastDay ?? 0));
      }, delay);
    };
    tickAfter(refreshMs(0));
    return () => clearTimeout(timer);
  });

  return {
    get info() {
      return info;
    },
    get results() {
      return results.answer;
    },
    get error() {
      return unlisted.error ?? results.error;
    },
  };
}
