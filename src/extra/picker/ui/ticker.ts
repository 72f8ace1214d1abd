import { uv } from '../../../reflex/compat';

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
