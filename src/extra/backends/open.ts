// Opens a picker by name: its source, in the configured backend.
import { expectArgument, findProblems, type Option, type Schema } from '../../reflex/core/config/schema';
import { withCleanUp } from '../../reflex/core/errors';
import { throwError } from '../../reflex/core/message/notify';
import { fullPath } from '../../reflex/core/text/paths';
import { attempt } from '../attempt';
import { canRunMiniPick } from '../compat';
import { mappingsOption, settings, windowFields, type Config } from '../config';
import { checkDirectory, readOptions } from '../options';
import { isCustom } from '../picker/ui/keys';
import type { Item, Source, SourceFactory, TableItem } from '../source';
import type { SourceOverrides, StartOptions } from '../types/api';
import type { CommonOptions } from '../types/pickers';
import { miniPick } from './mini-pick';

export type BackendSetting = Config['picker']['backend'];

export interface BackendChoice {
  name: Exclude<BackendSetting, 'auto'>;
  /** Why the backend that the config names cannot run. */
  problem?: string;
}

function miniPickProblem(): string | undefined {
  const host = miniPick();
  if (!host) return "the backend 'mini' needs mini.pick to be set up";
  return canRunMiniPick(host.config.window)
    ? undefined
    : 'this mini.pick needs a newer Neovim; mini.nvim 0.13 runs here';
}

/** The backend that a picker opened now would use. */
export function backendInUse(setting: BackendSetting): BackendChoice {
  if (setting === 'auto') return { name: miniPickProblem() === undefined ? 'mini' : 'builtin' };
  return { name: setting, problem: setting === 'mini' ? miniPickProblem() : undefined };
}

/** In the scope that the window's directory has now, and unheard: nothing has changed for good. */
function changeDirectory(path: string): void {
  vim.api.nvim_command(`noautocmd call chdir(${vim.fn.string(path)})`);
}

/** The callback may go to other windows, and make new ones that take this one's directory. Its own `:cd` stays. */
function inDirectory<Result>(directory: string | undefined, run: () => Result): Result {
  const before = vim.fn.getcwd();
  if (directory === undefined || directory === before || vim.fn.isdirectory(directory) === 0) return run();
  const others = vim.api.nvim_list_wins().filter((window) => window !== vim.api.nvim_get_current_win());
  changeDirectory(directory);
  const during = vim.fn.getcwd();
  return withCleanUp(run, () => {
    const current = vim.api.nvim_get_current_win();
    for (const window of vim.api.nvim_list_wins()) {
      const [tab, number] = vim.fn.win_id2tabwin(window);
      if (!others.includes(window) && vim.fn.getcwd(number, tab) === during)
        vim.api.nvim_win_call(window, () => changeDirectory(before));
    }
    const [tab, number] = vim.fn.win_id2tabwin(current);
    changeDirectory(vim.fn.getcwd(number, tab));
  });
}

export interface SourceFile {
  source: SourceFactory;
  options?: Schema<Record<string, unknown>>;
}

interface Backend {
  pick: (this: void, source: Source, options: StartOptions) => Item | undefined;
  resume: (this: void) => Item | undefined;
}

export const commonOptions: Schema<CommonOptions> = {
  cwd: { type: 'string', check: checkDirectory },
  query: { type: 'string' },
};

/** What every backend reads. Other keys are for mini.pick to judge. */
const startOptions: Schema<StartOptions> = {
  source: {
    fields: {
      name: { type: 'string' },
      cwd: {
        type: 'string',
        check: (path) => (vim.fn.isdirectory(fullPath(path)) === 1 ? undefined : 'is not a directory'),
      },
      items: { type: ['table', 'function'] },
      match: { type: 'function' },
      show: { type: 'function' },
      preview: { type: 'function' },
      choose: { type: 'function' },
      choose_marked: { type: 'function' },
    },
  },
  mappings: mappingsOption,
  window: { fields: windowFields },
};

function isItem(item: unknown): boolean {
  return typeof (type(item) === 'table' ? (item as TableItem).text : item) === 'string';
}

const ITEMS: Option<Item[]> = {
  type: 'table',
  check: (items) => (items.every((item) => isItem(item)) ? undefined : 'should hold strings, or tables with a `text`'),
};

function override(source: Source, { name, items, preview }: SourceOverrides, cwd: string | undefined): Source {
  // A source's own directory is the one that its items are relative to.
  const changed = { ...source, name: name ?? source.name, cwd: source.cwd ?? cwd };
  if (preview) changed.preview = (buffer, item) => inDirectory(cwd ?? changed.cwd, () => preview(buffer, item));
  if (items === undefined) return changed;
  changed.cwd = cwd ?? source.cwd;
  const given = typeof items === 'function' ? inDirectory(changed.cwd, items) : items;
  expectArgument('extra', 'opts.source.items', given, ITEMS);
  changed.items = given;
  changed.search = changed.labelLength = changed.parts = changed.switches = undefined;
  return changed;
}

type Callback = (this: void, ...args: unknown[]) => unknown;

function withCallbacksIn(options: StartOptions, directory: () => string | undefined): StartOptions {
  const wrap =
    (run: Callback): Callback =>
    (...args) =>
      inDirectory(directory(), () => run(...args));
  const source: Record<string, unknown> = { ...(options.source ?? {}) };
  for (const name of ['match', 'show', 'choose', 'choose_marked'])
    if (source[name] !== undefined) source[name] = wrap(source[name] as Callback);
  const mappings = { ...(options.mappings ?? {}) };
  for (const [name, given] of pairs(mappings))
    if (isCustom(given)) mappings[name] = { char: given.char, func: wrap(given.func as Callback) };
  return { ...options, source, mappings };
}

function loadBackend(setting: BackendSetting): Backend {
  const { name, problem } = backendInUse(setting);
  if (problem !== undefined) throwError('extra', problem);
  return require(`extra.backends.${name}`) as Backend;
}

export function loadSource(name: string): SourceFile {
  return require(`extra.sources.${name}`) as SourceFile;
}

/** `given` is the user's `opts`. */
export function openSource(
  makeSource: (cwd: string) => Source | undefined,
  given: unknown,
  setting: BackendSetting,
  common: CommonOptions = {},
): Item | undefined {
  const [wrong] = findProblems(startOptions, given, 'opts').errors;
  if (wrong !== undefined) throwError('extra', wrong);
  const options = (given ?? {}) as StartOptions;
  const backend = loadBackend(setting);
  const directory = common.cwd ?? options.source?.cwd;
  const cwd = directory === undefined ? undefined : fullPath(directory);
  const own = makeSource(cwd ?? vim.fn.getcwd());
  if (!own) return undefined;
  return attempt(() => {
    const source = override(own, options.source ?? {}, cwd);
    source.query = common.query ?? source.query;
    return backend.pick(
      source,
      withCallbacksIn(options, () => cwd ?? source.cwd),
    );
  });
}

export function openPicker(name: string, localOptions: unknown, given: unknown): Item | undefined {
  const setting = settings.config.picker.backend;
  if (name === 'resume') return attempt(loadBackend(setting).resume);
  const file = loadSource(name);
  if (type(localOptions) !== 'table') return openSource((cwd) => file.source(localOptions, cwd), given, setting);
  const own = { ...(localOptions as CommonOptions) };
  // To some pickers, `cwd` means more.
  const common = { query: own.query, cwd: file.options?.cwd ? undefined : own.cwd };
  own.query = undefined;
  if (common.cwd !== undefined) own.cwd = undefined;
  return openSource((cwd) => file.source(own, cwd), given, setting, readOptions(name, commonOptions, common));
}
