// Telling the user something. The `show` functions never throw, and never ask for Enter.
import defer * as interrupt from '../errors';
import defer * as display from './display';

export type ModuleName = 'reactive' | 'jump2d' | 'jump' | 'extra' | 'reflex';

/** Shown on the next tick: a message sent from inside a mapping or a redraw is lost, or aborts the command. */
export function notify(text: string, level: number): void {
  vim.schedule(() => display.display(text, level));
}

export function showInfo(module: ModuleName, text: string): void {
  notify(`(${module}) ${text}`, vim.log.levels.INFO);
}

export function showWarning(module: ModuleName, text: string): void {
  notify(`(${module}) ${text}`, vim.log.levels.WARN);
}

/** For a failure that has no caller to throw to. */
export function showError(module: ModuleName, text: string): void {
  notify(`(${module}) ${text}`, vim.log.levels.ERROR);
}

/** Shows an error that was caught, unless the user only cancelled. */
export function showFailure(module: ModuleName, problem: unknown): void {
  if (!interrupt.isInterrupt(problem)) showError(module, string.gsub(tostring(problem), `^%(${module}%) `, '')[0]);
}

/** Throws at the caller of a public function, without a position in our code. */
export function throwError(module: ModuleName, text: string): never {
  error(`(${module}) ${text}`, 0);
}
