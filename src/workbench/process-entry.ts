// The entry of a run process. It lies above the folders of the workbench, because the process also does a fit's trials.
import { doTask } from './fits/tasks.ts';
import { awaitWork } from './run-process/process.ts';

awaitWork(doTask);
