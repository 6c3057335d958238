import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

const MAX_LOG_BYTES = 1_000_000;

/** Adds a line to the log, which keeps one older file beside it. */
export function appendToLog(file: string, message: string, error?: unknown): void {
  const detail = error === undefined ? '' : `: ${error instanceof Error ? error.stack : error}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) renameSync(file, `${file}.old`);
    appendFileSync(file, `${new Date().toISOString()} ${message}${detail}\n`);
  } catch {
    // A full disk is often the very thing being logged.
  }
}
