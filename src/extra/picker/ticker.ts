import { uv } from '../../reflex/compat';

export interface Ticker {
  /** Asks for one run, after any keys that are waiting. */
  request: (this: void) => void;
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
    request: () => {
      if (!isDue && !timer.is_closing()) timer.start(0, 0, () => vim.schedule(run));
      isDue = true;
    },
    close: () => timer.close(),
  };
}
