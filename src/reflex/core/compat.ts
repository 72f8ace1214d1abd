// The only file that asks which Neovim this is, and what it can do.

export const uv = vim.uv ?? vim.loop;

/** For what no test of a feature can tell. */
function since(version: string): boolean {
  return vim.fn.has(`nvim-${version}`) === 1;
}

function exists(feature: string): boolean {
  return vim.fn.exists(feature) === 1;
}

export const has = {
  supportedVersion: since('0.7.2'),
  /** 'winhighlight' takes any group in any case, and `nvim_set_hl` takes any name and redraws. */
  modernHighlights: since('0.8'),
  eventData: since('0.8'),
  filetypeMatch: since('0.8'),
  /** What current releases of mini.pick need. */
  floatTitles: since('0.9'),
  /** A float may lie on the last row of the screen. */
  floatsOnLastRow: since('0.8'),
  /** Floats close under the Command-line window, and follow the float that they are relative to. */
  modernFloats: since('0.10'),
  /** ModeChanged fires between leaving `/` and searching, when 'incsearch' has put the cursor back. */
  earlyModeChange: since('0.10'),
  /** ModeChanged fires for CTRL-C, and not for each event that arrives while an operator waits. */
  exactModeChanges: since('0.10'),
  redrawWhileOperatorWaits: since('0.10'),
  /** The API reaches any window's options, and keeps the column that `j` and `k` aim for. */
  windowOptionApi: since('0.10'),
  inlineText: since('0.10'),
  /** With an empty 'foldtext', a closed fold is drawn as its first line. */
  transparentFolds: since('0.10'),
  overlappingExtmarks: since('0.10'),
  /** A window's highlight namespace can be asked for. */
  windowNamespaces: since('0.10'),
  /** From 0.11.0 to 0.11.6, a window that has once been given a namespace ignores 'winhighlight' for good. */
  removableNamespaces: since('0.11.7') || (since('0.10') && !since('0.11')),
  /** The key of `nvim_set_hl` that was `global_link`. */
  linkGlobal: since('0.12'),
  concealedLines: since('0.11'),
  errorEcho: since('0.11'),
  lspClientMethods: since('0.11'),
  /** A resize does no harm while scrolled messages are held back. */
  safeThrottle: since('0.12'),
  ui2: since('0.12'),
  rangeDecorations: since('0.12'),
  /** The mode message is drawn with the newest definition of its group. */
  freshModeMessage: since('0.12'),
  safeState: exists('##SafeState'),
  smoothscroll: exists('+smoothscroll'),
  /** `state()` tells of a busy operator and of scrolled messages. */
  state: exists('*state'),
  statuscolumn: exists('+statuscolumn'),
  virtcol2col: exists('*virtcol2col'),

  // Neovim does not promise the rest. Each has a plainer way to fall back on, and a line in the health check.
  privateRedraw: vim.api.nvim__redraw !== undefined,
  /** An extmark can show in one window alone. */
  windowMarks: (vim.api.nvim__ns_set ?? vim.api.nvim__win_add_ns) !== undefined,
  assertFails: exists('*assert_fails'),
  /** Setting 'winhighlight' gives the window a namespace. Taken to be so until a window shows otherwise. */
  winhighlightNamespace: since('0.10'),
};

/** Before 0.10, no other window can be closed while the Command-line window is open. */
export function canCloseFloats(): boolean {
  return has.modernFloats || vim.fn.getcmdwintype() === '';
}

/** Whether a function such as `vim.notify` is still Neovim's own. Each version keeps those in one file. */
export function isBuiltIn(run: unknown): boolean {
  const fileOf = (each: unknown) => (type(each) === 'function' ? debug.getinfo(each as () => void, 'S').source : '');
  return fileOf(run) === fileOf(vim.defer_fn);
}

/** A missing parser is an error before 0.12, and no result since. */
export function parserOf(buffer: BufferId): SyntaxParser | undefined {
  const [found, parser] = pcall(() => vim.treesitter.get_parser(buffer));
  return found ? parser : undefined;
}
