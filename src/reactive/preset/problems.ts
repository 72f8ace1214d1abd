// A fault in a preset is shown once, however often the preset is painted, and is kept for the health check.
import { reject, type Place, type Verdicts } from '../../reflex/core/config/readers';
import { isInterrupt, tryCall } from '../../reflex/core/errors';
import { showError, showWarning } from '../../reflex/core/message/notify';
import type { Kind, NamedRules } from './rules';

interface Problem {
  preset: string;
  level: 'warn' | 'error';
  text: string;
}

/** By preset and path. */
const problems = new LuaMap<string, Problem>();

export function allProblems(): Problem[] {
  const all: Problem[] = [];
  for (const [, problem] of problems) all.push(problem);
  return all;
}

function recordProblem(preset: string, path: string, description: string, level: Problem['level']): void {
  const key = `${preset}\0${path}`;
  if (problems.has(key)) return;
  // Keys such as CTRL-V are shown as `^V`.
  const [subject] = string.gsub(
    path === '' ? `preset "${preset}"` : `preset "${preset}": \`${path}\``,
    '%c',
    (control) => `^${string.char((string.byte(control) + 64) % 128)}`,
  );
  const text = `${subject} ${description}`;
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

/** For an error from `nvim_set_hl`. An interrupt is no fault of the preset, and is thrown on. */
export function recordRefusal(
  { winner, group }: { winner: { preset: NamedRules; path: string }; group: string },
  kind: Kind,
  problem: string,
): void {
  if (isInterrupt(problem)) error(problem, 0);
  recordProblem(winner.preset.name, `${winner.path}.${kind}.${group}`, `was refused: ${problem}`, 'error');
}

/** For a preset that is added again, and may have been fixed. */
export function clearProblems(preset: string): void {
  for (const [key, problem] of problems) if (problem.preset === preset) problems.delete(key);
}

/** Wraps a user's function so that an error is recorded, and nil is returned. */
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
