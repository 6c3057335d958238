/** The run cannot start or go on as asked, and its folder was left as it was. */
export class RunRefused extends Error {}

/** Another process has the run. */
export class RunBusy extends RunRefused {}

/** A new run's folder is not free. */
export class FolderTaken extends RunRefused {}
