import { isAtLeast } from '../compat';
import type { Finding } from './finding';

/** What the user misses, by the version that brings it. */
const LACKS: [version: string, missing: string][] = [
  ['0.9', 'titles on floating windows: the built-in picker has none on its border'],
  ['0.10', "inline hints and 'smoothscroll', which labels otherwise allow for"],
];

export function neovimFindings(): Finding[] {
  const [version] = string.match(vim.fn.execute('version'), 'NVIM [^\n]+');
  const found: Finding[] = [
    isAtLeast('0.7.2')
      ? { level: 'ok', text: tostring(version) }
      : { level: 'error', text: `${tostring(version)} is too old`, advice: 'Use Neovim 0.7.2 or later.' },
  ];
  for (const [since, missing] of LACKS) {
    if (!isAtLeast(since)) found.push({ level: 'info', text: `Before ${since}, Neovim lacks ${missing}` });
  }
  if (vim.api.nvim_get_runtime_file('parser/*', false).length === 0) {
    found.push({ level: 'info', text: 'No tree-sitter parser is installed: the treesitter jump and picker need one' });
  }
  return found;
}
