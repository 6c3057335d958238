import type { RunNotes } from '../run-folder/notes.ts';
import type { RunProgress, RunRecord } from '../run-folder/types.ts';

export interface RunInfo extends RunNotes {
  /** The run's folder within the project, with forward slashes. */
  id: string;
  /** Absent where run.json is damaged or from a newer version; `problem` then says which. */
  record?: RunRecord;
  /** Why the run cannot be read, or why its process last died or was made to pause. */
  problem?: string;
  /** Its size on disk, as of the last time the list was read. */
  bytes: number;
  /** Present while this app has a process on the run. A run that is `running` without it belongs to another program. */
  live?: { pausing: boolean; progress?: RunProgress };
}

export interface RunEnding {
  id: string;
  name: string;
  record?: RunRecord;
  /** Given instead of a record where the process died or refused the run, and beside one where it was made to pause. */
  problem?: string;
}
