// A fault in a preset is told once, however often the preset is painted, and is kept for the health check.
import { isInterrupt } from '../reflex/input/interrupt';
import { showError, showWarning } from '../reflex/notify';
import { tryCall } from '../reflex/try';

/** Where something is: in which preset, and under which keys. */
export interface Place {
  preset: string;
  path: string;
}

export interface Problem {
  preset: string;
  level: 'warn' | 'error';
  text: string;
}

/** By preset and path. */
export const problems = new LuaMap<string, Problem>();

export function within({ preset, path }: Place, key: string): Place {
  return { preset, path: path === '' ? key : `${path}.${key}` };
}

export function complain({ preset, path }: Place, complaint: string, level: Problem['level'] = 'error'): void {
  const key = `${preset}\0${path}`;
  if (problems.has(key)) return;
  // Keys such as CTRL-V are shown as `^V`.
  const [subject] = string.gsub(
    path === '' ? `preset "${preset}"` : `preset "${preset}": \`${path}\``,
    '%c',
    (control) => `^${string.char((string.byte(control) + 64) % 128)}`,
  );
  const text = `${subject} ${complaint}`;
  problems.set(key, { preset, level, text });
  (level === 'warn' ? showWarning : showError)('reactive', text);
}

/** For a preset that is given anew, and may have been mended. */
export function forgive(preset: string): void {
  for (const [key, problem] of problems) if (problem.preset === preset) problems.delete(key);
}

/** The user's function, made to give nothing in place of an error. */
export function guarded<Args extends unknown[], Result>(
  place: Place,
  run: (this: void, ...args: Args) => Result,
): (this: void, ...args: Args) => Result | undefined {
  return (...args) => {
    const [ok, result] = tryCall(() => run(...args));
    if (ok) return result;
    if (isInterrupt(result)) return undefined;
    complain(place, `failed: ${tostring(result)}`);
    return undefined;
  };
}
