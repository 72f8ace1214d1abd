import { expose } from './reflex/config/expose';
import { resolveSetup } from './reflex/config/schema';
import type { MiniPick } from './extra/backends/mini-pick';
import { settings } from './extra/config';
import { schema } from './extra/schema';
import type { HighlighterGenerators, Pickers, TextobjectGenerators, UserConfig } from './extra/types';
import defer * as specs from './extra/textobjects/specs';
import defer * as mappings from './extra/textobjects/mappings';
import defer * as generator from './extra/words/generator';
import defer * as highlighter from './extra/words/highlighter';
import defer * as provider from './extra/words/provider';
import defer * as command from './extra/command/pick';
import defer * as opener from './extra/backends/open';

function picker<Name extends keyof Pickers>(name: Name): Pickers[Name] {
  return (localOptions: unknown, options: unknown) => {
    const chosen = opener.openPicker(name, localOptions, options, settings.config.picker.backend);
    // As in mini.extra, whose `lsp` returns before its picker opens.
    return name === 'lsp' ? undefined : chosen;
  };
}

// Real keys, because mini.pick iterates over them.
const pickers: Pickers = {
  buf_lines: picker('buf_lines'),
  colorschemes: picker('colorschemes'),
  commands: picker('commands'),
  diagnostic: picker('diagnostic'),
  explorer: picker('explorer'),
  git_branches: picker('git_branches'),
  git_commits: picker('git_commits'),
  git_files: picker('git_files'),
  git_hunks: picker('git_hunks'),
  hipatterns: picker('hipatterns'),
  history: picker('history'),
  hl_groups: picker('hl_groups'),
  keymaps: picker('keymaps'),
  list: picker('list'),
  lsp: picker('lsp'),
  manpages: picker('manpages'),
  marks: picker('marks'),
  oldfiles: picker('oldfiles'),
  options: picker('options'),
  registers: picker('registers'),
  spellsuggest: picker('spellsuggest'),
  treesitter: picker('treesitter'),
  visit_labels: picker('visit_labels'),
  visit_paths: picker('visit_paths'),
};

const textobjectGenerators: TextobjectGenerators = {
  buffer: () => specs.buffer(),
  diagnostic: (severity) => specs.diagnostic(severity),
  indent: () => specs.indent(),
  line: () => specs.line(),
  number: () => specs.number(),
};

const highlighterGenerators: HighlighterGenerators = {
  words: (words, group, extmarkOptions) => generator.words(words, group, extmarkOptions),
};

/** Whether either table has something to set up or to take down. */
function isInUse(now: object, earlier: object): boolean {
  return next(now)[0] !== undefined || next(earlier)[0] !== undefined;
}

/** A mini.pick that is loaded later finds the pickers itself, through `MiniExtra`. */
function registerWithMiniPick(): void {
  const loaded: unknown = _G.package.loaded['mini.pick'];
  if (type(loaded) !== 'table') return;
  const { registry } = loaded as MiniPick;
  for (const [name, open] of pairs(pickers)) registry[name] ??= open;
}

function provideCommand(): void {
  if (vim.fn.exists(':Pick') === 2) return;
  vim.api.nvim_create_user_command('Pick', (call) => command.run(pickers, call.args), {
    nargs: '+',
    desc: 'Open a picker',
    complete: (lead, line, cursor) => command.complete(pickers, lead, string.sub(line, 1, cursor)),
  });
}

/** Applies the config, and provides `MiniExtra` and `:Pick`. */
function setup(config?: UserConfig): void {
  const resolved = resolveSetup('extra', schema, config);
  const { textobjects, highlighters } = resolved;
  // Both are checked before either takes effect.
  const wanted = isInUse(highlighters, settings.config.highlighters)
    ? highlighter.readHighlighters(highlighters)
    : undefined;
  if (isInUse(textobjects, settings.config.textobjects)) mappings.mapTextobjects(textobjects);
  if (wanted) provider.setHighlighters(wanted);
  settings.config = resolved;
  (_G as { MiniExtra?: object }).MiniExtra = settings;
  registerWithMiniPick();
  provideCommand();
}

const api = expose(settings, {
  setup,
  /** The pickers, by name. */
  pickers,
  /** Makes textobjects, for mini.ai or for the option `textobjects`. */
  gen_ai_spec: textobjectGenerators,
  /** Makes highlighters, for mini.hipatterns or for the option `highlighters`. */
  gen_highlighter: highlighterGenerators,
});

export = api;
