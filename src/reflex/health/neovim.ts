import { has } from '../core/compat';
import type { Finding } from './report';

const LACKS: [isThere: boolean, lack: string][] = [
  [has.modernHighlights, "syntax groups in 'winhighlight' (0.8): `winhl` colours only the interface"],
  [has.floatTitles, 'titles on floats (0.9): of mini.pick, only release 0.13 runs'],
  [has.modernFloats, 'floats over the Command-line window (0.10): the built-in picker does not open there'],
];

export function neovimFindings(): Finding[] {
  const [version = 'NVIM'] = string.match(vim.fn.execute('version'), 'NVIM [^\n]+');
  const found: Finding[] = [
    has.supportedVersion
      ? { level: 'ok', text: version }
      : { level: 'error', text: `${version} is too old`, advice: 'Use Neovim 0.7.2 or later.' },
  ];
  for (const [isThere, lack] of LACKS) if (!isThere) found.push({ level: 'info', text: `This Neovim lacks ${lack}` });
  if (vim.api.nvim_get_runtime_file('parser/*', false).length === 0) {
    found.push({ level: 'info', text: 'No tree-sitter parser is installed: the treesitter jump and picker need one' });
  }
  return found;
}
