// After `<C-c>`, whichever call into Neovim comes next may throw. That is a cancel, and no error.
import { tryCall } from '../try';

/** Keys that arrive behind an unread `<C-c>` raise it again. */
const MOST_ATTEMPTS = 10;

export function isInterrupt(problem: unknown): boolean {
  return string.match(tostring(problem), 'Keyboard interrupt')[0] !== undefined;
}

/** Returns nil if `run` was interrupted. */
export function unlessInterrupted<Result>(run: () => Result): Result | undefined {
  const [ok, result] = tryCall(run);
  if (ok) return result;
  if (!isInterrupt(result)) error(result, 0);
  return undefined;
}

/** For clearing up, which must get done. `run` has to be safe to repeat. */
export function despiteInterrupt(run: () => void): void {
  const attempt = (): boolean => {
    run();
    return true;
  };
  for (let attempts = 0; attempts < MOST_ATTEMPTS; attempts++) if (unlessInterrupted(attempt)) return;
}
