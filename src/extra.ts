import type { MiniPick } from './extra/backends/mini-pick';
import type { Config } from './extra/config';
import type {
  HighlighterGenerators,
  OnChoice,
  Pickers,
  StartOptions,
  TextobjectGenerators,
  UiSelectOptions,
  UserConfig,
} from './extra/types/api';
import type { BasicPickerOptions } from './extra/types/pickers';
import { checkSetup, configure, expose, settingsOf } from './reflex/core/config/settings';
import defer * as opener from './extra/backends/open';
import defer * as uiSelect from './extra/backends/ui-select';
import defer * as command from './extra/command/pick';
import defer * as finders from './extra/textobjects/finders';
import defer * as mappings from './extra/textobjects/mappings';
import defer * as generator from './extra/words/generator';
import defer * as highlighter from './extra/words/highlighter';
import defer * as provider from './extra/words/provider';
import defer * as schema from './reflex/core/config/schema';

const settings = settingsOf<Config>('extra');

function picker<Name extends keyof Pickers>(name: Name): Pickers[Name] {
  return (localOptions: unknown, options: unknown) => {
    const chosen = opener.openPicker(name, localOptions, options);
    // As in mini.extra, whose `lsp` returns before its picker opens.
    return name === 'lsp' ? undefined : chosen;
  };
}

// Real keys, because mini.pick iterates over them.
const listed: Omit<Pickers, keyof BasicPickerOptions> = {
  buf_lines: picker('buf_lines'),
  colorschemes: picker('colorschemes'),
  commands: picker('commands'),
  diagnostic: picker('diagnostic'),
  explorer: picker('explorer'),
  git_branches: picker('git_branches'),
  git_commits: picker('git_commits'),
  git_files: picker('git_files'),
  git_hunks: picker('git_hunks'),
  git_status: picker('git_status'),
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

// mini.pick has its own of these names, which some releases would replace by any that they find.
const basic: Pick<Pickers, keyof BasicPickerOptions> = {
  buffers: picker('buffers'),
  files: picker('files'),
  grep: picker('grep'),
  grep_live: picker('grep_live'),
  help: picker('help'),
  resume: picker('resume'),
};

const pickers: Pickers = setmetatable(listed, { __index: basic });

function pickerNames(): string[] {
  const names: string[] = vim.tbl_keys(listed);
  for (const [name] of pairs(basic)) if (!vim.tbl_contains(names, name)) table.insert(names, name);
  return names;
}

const textobjectGenerators: TextobjectGenerators = {
  buffer: () => (kind) => finders.findBuffer(kind),
  diagnostic: (severity) => {
    schema.checkArgument('extra', 'severity', severity, { type: ['number', 'string', 'table'] });
    return () => finders.findDiagnostics(severity);
  },
  indent: () => (kind, _key, search) => finders.findScopes(kind, search),
  line: () => (kind, _key, search) => finders.findLines(kind, search?.n_times ?? 1),
  number: () => (kind, _key, search) => finders.findNumbers(kind, search ?? {}),
};

const highlighterGenerators: HighlighterGenerators = {
  words: (words, group, extmarkOptions) => generator.words(words, group, extmarkOptions),
};

/** Whether either table has something to set up or to take down. */
function isInUse(now: object, earlier: object = {}): boolean {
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
  vim.api.nvim_create_user_command('Pick', (call) => command.run(pickers, pickerNames(), call), {
    nargs: '*',
    range: true,
    desc: 'Open a picker',
    complete: (lead, line, cursor) => command.complete(pickerNames(), lead, string.sub(line, 1, cursor)),
  });
}

/** Applies the config, and provides `MiniExtra` and `:Pick`. */
function setup(config?: UserConfig): void {
  const resolved = checkSetup('extra', config);
  const { textobjects = {}, highlighters = {} } = config ?? {};
  const earlier = rawget(settings, 'config') as Config | undefined;
  // Both are checked before either takes effect.
  const wanted = isInUse(highlighters, earlier?.highlighters) ? highlighter.readHighlighters(highlighters) : undefined;
  if (isInUse(textobjects, earlier?.textobjects)) mappings.mapTextobjects(textobjects);
  if (wanted) provider.setHighlighters(wanted);
  configure('extra', config, resolved);
  (_G as { MiniExtra?: object }).MiniExtra = settings;
  // Configs written for mini.extra look it up by name.
  vim.api.nvim_create_namespace('MiniExtraPickers');
  registerWithMiniPick();
  provideCommand();
}

/** Shows a list in the picker. Assign it to `vim.ui.select`. */
function ui_select(items: unknown[], opts: UiSelectOptions, on_choice: OnChoice, start_opts?: StartOptions): void {
  uiSelect.select(items, opts, on_choice, start_opts);
}

const api = expose(settings, {
  setup,
  ui_select,
  /** The pickers, by name. */
  pickers,
  /** Makes textobjects, for mini.ai or for the option `textobjects`. */
  gen_ai_spec: textobjectGenerators,
  /** Makes highlighters, for mini.hipatterns or for the option `highlighters`. */
  gen_highlighter: highlighterGenerators,
});

export = api;
