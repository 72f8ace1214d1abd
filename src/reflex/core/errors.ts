// Catching errors. After `<C-c>`, whichever call into Neovim comes next may throw: that is a cancel, and no error.

/** Keys that arrive behind an unread `<C-c>` raise it again. */
const MOST_ATTEMPTS = 10;

/** The error as it is caught, with its traceback under `vim.g.reflex_debug`. */
export function withTraceback(problem: unknown): unknown {
  const isWanted = typeof problem === 'string' && vim.g.reflex_debug === true;
  return isWanted && string.match(problem, 'stack traceback')[0] === undefined ? debug.traceback(problem, 2) : problem;
}

/** `pcall`, for an error that will be shown or thrown again. */
export function tryCall<Result>(run: () => Result): LuaMultiReturn<[true, Result] | [false, string]> {
  return xpcall(run, withTraceback) as LuaMultiReturn<[true, Result] | [false, string]>;
}

/** Runs `cleanUp` after `run`, whether or not that throws. */
export function withCleanUp<Result>(run: () => Result, cleanUp: () => void): Result {
  const [ok, result] = tryCall(run);
  cleanUp();
  if (!ok) error(result, 0);
  return result;
}

/** Takes a clean-up. It comes before the change that it undoes, which `<C-c>` may break off halfway. */
export type AtEnd = (this: void, cleanUp: () => void) => void;

/** As `withCleanUp`, for any number. The last that was given runs first. */
export function withCleanUps<Result>(run: (atEnd: AtEnd) => Result): Result {
  const cleanUps: (() => void)[] = [];
  return withCleanUp(
    () => run((cleanUp) => table.insert(cleanUps, 1, cleanUp)),
    () => {
      for (const cleanUp of cleanUps) cleanUp();
    },
  );
}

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
