export type ModuleName = 'reactive' | 'jump2d' | 'jump' | 'extra';

/** Shown on the next tick: a message sent from inside a mapping or a redraw is lost, or aborts the command. */
function notify(module: ModuleName, text: string, level: number): void {
  vim.schedule(() => vim.notify(`(${module}) ${text}`, level));
}

export function inform(module: ModuleName, text: string): void {
  notify(module, text, vim.log.levels.INFO);
}

export function warn(module: ModuleName, text: string): void {
  notify(module, text, vim.log.levels.WARN);
}

/** For a failure that has no caller to throw to. */
export function report(module: ModuleName, text: string): void {
  notify(module, text, vim.log.levels.ERROR);
}

/** Reports an error that was caught, unless the user only cancelled. */
export function reportFailure(module: ModuleName, problem: unknown): void {
  const { isInterrupt } = require('./interrupt') as typeof import('./interrupt');
  if (!isInterrupt(problem)) report(module, string.gsub(tostring(problem), `^%(${module}%) `, '')[0]);
}

/** Throws at the caller of a public function, without a position in our code. */
export function refuse(module: ModuleName, text: string): never {
  error(`(${module}) ${text}`, 0);
}
