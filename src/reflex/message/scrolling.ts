// Options that change how messages scroll, set for the length of a call.
import { despiteInterrupt } from '../input/interrupt';
import { withCleanUp } from '../try';

function withSetting<Result>(setting: string, undoing: string, run: () => Result): Result {
  const setAndRun = (): Result => {
    vim.cmd(`noautocmd set ${setting}`);
    return run();
  };
  return withCleanUp(setAndRun, () => despiteInterrupt(() => vim.cmd(`noautocmd set ${undoing}`)));
}

/** No key is a harmless answer to "-- More --". */
export function withoutPager<Result>(run: () => Result): Result {
  return vim.o.more ? withSetting('nomore', 'more', run) : run();
}

/** Neovim holds scrolled messages back, and crashes or hangs if it is resized before it has drawn them. */
export function withoutThrottle<Result>(run: () => Result): Result {
  if (vim.o.redrawdebug.includes('nothrottle')) return run();
  return withSetting('redrawdebug+=nothrottle', 'redrawdebug-=nothrottle', run);
}
