/** The error as it is caught, with its traceback under `vim.g.reflex_debug`. */
function withTraceback(problem: unknown): unknown {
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
