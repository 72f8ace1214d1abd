// Long work is done in slices, so that keys, timers and other plugins have their turn.
import { uv } from '../../../reflex/core/compat';
import { waitUntil } from '../../../reflex/core/input/wait';

/** How long work may keep a key waiting. */
const SLICE_MS = 10;

/** Returns a function that says whether the slice has time left. */
export function startSlice(): () => boolean {
  const deadline = uv.hrtime() + SLICE_MS * 1e6;
  return () => uv.hrtime() < deadline;
}

/** Lets callbacks run, and `<C-c>` be heard. */
export function pause(): void {
  if (!waitUntil(() => false, 1)) error('Keyboard interrupt', 0);
}

/** Calls `work` with the numbers from 0 to below `limit`, in steps of `step`, and pauses between slices. */
export function inSlices(limit: number, step: number, work: (from: number) => void): void {
  let hasTime = startSlice();
  for (const from of $range(0, limit - 1, step)) {
    work(from);
    if (hasTime()) continue;
    pause();
    hasTime = startSlice();
  }
}

export interface Ticker {
  /** Asks for one run, after any keys that are waiting. A request with no delay overtakes one with. */
  request: (this: void, delayMs?: number) => void;
  close: (this: void) => void;
}

/** Runs `work` from a timer. A chain of `vim.schedule` would leave no room for input and processes. */
export function newTicker(work: () => void): Ticker {
  const timer = uv.new_timer();
  let isDue = false;
  const run = (): void => {
    isDue = false;
    if (!timer.is_closing()) work();
  };
  return {
    request: (delayMs = 0) => {
      if (isDue || timer.is_closing()) return;
      isDue = delayMs === 0;
      timer.start(delayMs, 0, () => vim.schedule(run));
    },
    close: () => timer.close(),
  };
}
