import { isInterrupt, tryCall } from '../reflex/core/errors';
import { showError } from '../reflex/core/message/notify';

/** Runs part of a picker. An error of Neovim's, such as E37, becomes one message, and `<C-c>` a cancel. */
export function attempt<Result>(run: () => Result): Result | undefined {
  const [ok, result] = tryCall(run);
  if (ok) return result;
  const problem = tostring(result);
  if (isInterrupt(problem)) return undefined;
  const [vimError] = string.match(problem, '%f[%w](E%d+:[^\n]*)');
  if (vimError === undefined) error(result, 0);
  showError('extra', vimError);
  return undefined;
}
