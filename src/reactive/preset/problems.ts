// A fault in a preset is told once, however often the preset is painted, and is kept for the health check.
import { reject, type Place, type Verdicts } from '../../reflex/config/readers';
import { isInterrupt } from '../../reflex/input/interrupt';
import { showError, showWarning } from '../../reflex/notify';
import { tryCall } from '../../reflex/try';

export interface Problem {
  preset: string;
  level: 'warn' | 'error';
  text: string;
}

/** By preset and path. */
export const problems = new LuaMap<string, Problem>();

function recordProblem(preset: string, path: string, complaint: string, level: Problem['level']): void {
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

/** A place in a preset. What is wrong there is named and left out, and the rest still works. */
export function placeIn(preset: string, path: string): Place {
  const verdicts: Verdicts = {
    invalid: (at, text) => recordProblem(preset, at, text, 'error'),
    unknown: (at, suggestion = '') => recordProblem(preset, at, `is unknown; did you mean \`${suggestion}\`?`, 'warn'),
  };
  return { path, verdicts };
}

/** For a preset that is given anew, and may have been mended. */
export function clearProblems(preset: string): void {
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
    reject(place, `failed: ${tostring(result)}`);
    return undefined;
  };
}
