import { afterEach, expect, test, vi } from 'vitest';
import { CheckpointClock } from '../../../src/workbench/run-process/pacing.ts';

afterEach(() => void vi.useRealTimers());

test.each([
  ['a small world', undefined, 1e6, 10],
  ['a large world before its first', undefined, 1e9, 120],
  ['a steady world', { bytes: 1e8, seconds: 1 }, 1e8, 80],
  ['a world that has grown a thousandfold since a slow one', { bytes: 1e6, seconds: 0.25 }, 1e9, 120],
  ['a very slow disk', { bytes: 1e9, seconds: 30 }, 1e9, 300],
])('the seconds between checkpoints for %s', (_, last, bytes, expected) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const clock = new CheckpointClock();
  if (last) clock.time(last.bytes, () => vi.advanceTimersByTime(1000 * last.seconds));
  vi.advanceTimersByTime(1000 * expected - 100);
  expect(clock.isDue(bytes)).toBe(false);
  vi.advanceTimersByTime(200);
  expect(clock.isDue(bytes)).toBe(true);
});
