import { has } from '../core/compat';
import type { Finding } from './report';

const LACKS: [isThere: boolean, lack: string][] = [
  [has.modernHighlights, "syntax groups in 'winhighlight' (0.8): `winhl` colours only the interface"],
  [has.floatTitles, 'titles on floats (0.9): of mini.pick, only release 0.13 runs'],
  [has.modernFloats, 'floats over the Command-line window (0.10): the built-in picker does not open there'],
];

/** ui2 tells nobody that it has enlarged the Command line, so we read a variable of its own. */
function hasUi2Variable(): boolean {
  const [path] = vim.api.nvim_get_runtime_file('lua/vim/_core/ui2/messages.lua', false);
  return path !== undefined && vim.fn.readfile(path).some((line) => line.includes('cmd_on_key'));
}

function lacksHighlighterMethod(): boolean {
  const highlighter = _G.require('vim.treesitter.highlighter') as Partial<SyntaxHighlighter>;
  return has.windowNamespaces && highlighter.for_each_highlight_state === undefined;
}

/** What Neovim does not promise and has lost, though a version as new as this one used to have it. */
function losses(): string[] {
  const lost: [isLost: boolean, effect: string][] = [
    [has.windowNamespaces && !has.privateRedraw, '`nvim__redraw()`: a change of mode repaints the whole window'],
    [
      has.windowNamespaces && !has.winhighlightNamespace,
      "a namespace for 'winhighlight': `dim` is off, and a change of mode repaints the whole window",
    ],
    [
      has.inlineText && !has.windowMarks,
      '`nvim__ns_set()`: labels of nodes cover the text, and those of `f` show in each window on the buffer',
    ],
    [lacksHighlighterMethod(), "tree-sitter's `for_each_highlight_state()`: a jump under a backdrop is slower"],
    [!has.assertFails, '`assert_fails()`: an error during a jump pauses it for a second'],
    [has.ui2 && !hasUi2Variable(), "ui2's `cmd_on_key`: under ui2, a long message during a jump stays on screen"],
  ];
  return lost.filter(([isLost]) => isLost).map(([, effect]) => effect);
}

export function neovimFindings(): Finding[] {
  const [version = 'NVIM'] = string.match(vim.fn.execute('version'), 'NVIM [^\n]+');
  const found: Finding[] = [
    has.supportedVersion
      ? { level: 'ok', text: version }
      : { level: 'error', text: `${version} is too old`, advice: 'Use Neovim 0.7.2 or later.' },
  ];
  for (const [isThere, lack] of LACKS) if (!isThere) found.push({ level: 'info', text: `This Neovim lacks ${lack}` });
  for (const loss of losses())
    found.push({ level: 'warn', text: `This Neovim no longer has ${loss}`, advice: 'Update reflex.nvim.' });
  if (vim.api.nvim_get_runtime_file('parser/*', false).length === 0) {
    found.push({ level: 'info', text: 'No tree-sitter parser is installed: the treesitter jump and picker need one' });
  }
  return found;
}
