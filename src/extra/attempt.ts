import { tryCall } from '../reflex/try';
import { isInterrupt } from '../reflex/input/interrupt';
import { showError } from '../reflex/notify';

/** Runs part of a picker. A refusal of Neovim's, such as E37, becomes one message, and `<C-c>` a cancel. */
export function attempt<Result>(run: () => Result): Result | undefined {
  const [ok, result] = tryCall(run);
  if (ok) return result;
  const problem = tostring(result);
  if (isInterrupt(problem)) return undefined;
  const [refusal] = string.match(problem, '%f[%w](E%d+:[^\n]*)');
  if (refusal === undefined) error(result, 0);
  showError('extra', refusal);
  return undefined;
}
