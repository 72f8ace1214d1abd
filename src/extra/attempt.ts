import { isInterrupt } from '../reflex/interrupt';
import { report } from '../reflex/message';

/** Runs part of a picker. A refusal of Neovim's, such as E37, becomes one message, and `<C-c>` a cancel. */
export function attempt<Result>(run: () => Result): Result | undefined {
  const [ok, result] = pcall(run);
  if (ok) return result;
  const problem = tostring(result);
  if (isInterrupt(problem)) return undefined;
  const [refusal] = string.match(problem, '%f[%w](E%d+:[^\n]*)');
  if (refusal === undefined) error(result, 0);
  report('extra', refusal);
  return undefined;
}
