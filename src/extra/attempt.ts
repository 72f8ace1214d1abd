import { report } from '../reflex/message';

/** After `<C-c>`, any call into Neovim may fail so. */
export function isInterrupt(problem: unknown): boolean {
  return tostring(problem).includes('Keyboard interrupt');
}

/** Runs part of a picker. A refusal of Neovim's, such as E37, becomes one message, and `<C-c>` a cancel. */
export function attempt<Result>(run: () => Result): Result | undefined {
  const [ok, result] = pcall(run);
  if (ok) return result;
  const problem = tostring(result);
  if (isInterrupt(problem)) return undefined;
  const [refusal] = string.match(problem, 'Vim[%a()]*:(E%d+:[^\n]*)');
  if (refusal === undefined) error(result, 0);
  report('extra', refusal);
  return undefined;
}
