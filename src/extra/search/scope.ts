// Which files `files` and the greps are about. The tools are only asked to save work: what counts is decided here.
import type { Schema } from '../../reflex/core/config/schema';
import { find } from '../../reflex/core/text/pattern';
import { checkNames, type WithDefaults } from '../options';
import type { Switch } from '../source';
import type { ScopeOptions, Own } from '../types/pickers';
import { globFilter } from './globs';
import type { Tool } from './tools';

export const scopeOptions: Schema<WithDefaults<Own<ScopeOptions>, 'globs'>> = {
  globs: { type: 'table', default: [], check: checkNames },
  hidden: { type: 'boolean' },
  ignored: { type: 'boolean' },
};

export interface Scope extends WithDefaults<Own<ScopeOptions>, 'globs'> {
  tool: Tool;
  cwd: string;
}

/** The keys that change the scope while its picker is open. */
export function scopeSwitches(scope: Scope): Record<string, Switch> {
  const switchFor = (key: string, label: 'hidden' | 'ignored'): Switch => ({
    key,
    label,
    isOn: () => scope[label] === true,
    flip: () => (scope[label] = !scope[label]),
  });
  return { toggle_hidden: switchFor('<M-h>', 'hidden'), toggle_ignored: switchFor('<M-i>', 'ignored') };
}

/** For rg and fd. What is not set is left to the user's config file for ripgrep. */
export function scopeFlags({ tool, hidden, ignored }: Scope): string[] {
  const flags = [tool === 'rg' ? '--glob=!.git' : '--exclude=.git'];
  if (hidden) flags.push('--hidden');
  if (ignored) flags.push('--no-ignore');
  if (tool === 'rg' && ignored === false) flags.push('--ignore');
  return flags;
}

function isHidden(path: string): boolean {
  return string.sub(path, 1, 1) === '.' || find(path, '/.', 1, true)[0] !== undefined;
}

/** Whether a relative path that the tool has found is wanted. */
export function pathFilter({ tool, hidden, globs }: Scope): (path: string) => boolean {
  const showsHidden = hidden ?? tool === 'rg';
  const passesGlobs = globFilter(globs);
  return (path) => (!isHidden(path) || (showsHidden && !`/${path}/`.includes('/.git/'))) && passesGlobs(path);
}
