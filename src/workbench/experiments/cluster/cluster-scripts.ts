// The text files of a cluster export. None of the user's text goes into a script, so none can be run.
import { OUTCOME_FILE } from '../../run-folder/output-names.ts';

/** Slurm refuses an array index above 1000 unless it is set up otherwise. */
const MOST_TASKS = 1000;
/** A task's runs are listed in one argument, which Linux limits to 128 kB. */
const MOST_RUNS_IN_A_TASK = 10_000;

export interface ClusterJob {
  runs: number;
  memoryMegabytes: number;
}

function jobScript({ runs, memoryMegabytes }: ClusterJob, tasks: number): string {
  return `#!/bin/sh
#SBATCH --job-name=weaver
#SBATCH --array=1-${tasks}
#SBATCH --cpus-per-task=1
#SBATCH --mem=${memoryMegabytes}M
#SBATCH --time=04:00:00
#SBATCH --output=logs/%a.txt
#SBATCH --open-mode=append

# Task t does runs t, t + size and so on. A run that the time limit interrupts continues at the next submission.
set -eu
size=\${1:-${tasks}}
exec "\${WEAVER_NODE:-node}" program/cli.js experiment . --jobs 1 \\
  --only "$(seq -s , "$SLURM_ARRAY_TASK_ID" "$size" ${runs})"
`;
}

/** Stops a script where the cluster lacks Node, or where the command finds an error. */
export const checksBeforeSubmitting = (
  command: 'experiment' | 'fit',
): string => `if ! "\${WEAVER_NODE:-node}" -e 'process.exit(parseInt(process.versions.node) >= 24 ? 0 : 1)'; then
  echo "Weaver needs Node 24 or later. Load it (often: module load nodejs), or set WEAVER_NODE to its path." >&2
  exit 1
fi

if ! "\${WEAVER_NODE:-node}" program/cli.js ${command} . --check >&2; then
  echo "Nothing was submitted." >&2
  exit 1
fi`;

function submitScript({ runs }: ClusterJob, tasks: number): string {
  const fewest = Math.ceil(runs / MOST_RUNS_IN_A_TASK);
  return `#!/bin/sh
# Submits the runs that are not done. Options are passed on to sbatch: sh submit.sh --partition=short --mem=8G
# For a job array of at most 200 tasks: WEAVER_ARRAY_SIZE=200 sh submit.sh
set -eu
cd "$(dirname "$0")"

size=\${WEAVER_ARRAY_SIZE:-${tasks}}
case $size in 0* | *[!0-9]* | ??????????*) size=0 ;; esac
if [ "$size" -lt ${fewest} ]; then
  echo "WEAVER_ARRAY_SIZE must be a whole number of tasks, ${fewest} or more, in at most nine digits." >&2
  exit 1
fi

${checksBeforeSubmitting('experiment')}

missing=$(for run in $(seq 1 ${runs}); do
  [ -f "runs/$run/${OUTCOME_FILE}" ] || echo $(((run - 1) % size + 1))
done | sort -nu | paste -s -d , -)

if [ -z "$missing" ]; then
  exec "\${WEAVER_NODE:-node}" program/cli.js experiment .
fi
mkdir -p logs
exec sbatch --array="$missing" "$@" job.sbatch "$size"
`;
}

export const INSTRUCTIONS = `1. Copy this folder to the cluster, and make Node 24 available there (often: module load nodejs).
2. In the folder, run: sh submit.sh (you can run it again later: it submits only the runs that are not done).
   If the cluster limits job arrays, for example to 200 tasks, run: WEAVER_ARRAY_SIZE=200 sh submit.sh
3. Copy the folder back, and in Weaver Desktop choose Experiments, Actions, "Bring back results".
`;

/** By path within the export. */
export function clusterFiles(job: ClusterJob): Record<string, string> {
  const tasks = Math.min(job.runs, MOST_TASKS);
  return {
    'README.txt': INSTRUCTIONS,
    'job.sbatch': jobScript(job, tasks),
    'submit.sh': submitScript(job, tasks),
    // Some ways of copying drop an empty folder, and Slurm will not make this one.
    'logs/README.txt': 'Each task of the job array writes its messages here.\n',
  };
}
