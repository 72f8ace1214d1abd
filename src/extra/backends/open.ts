// Opens a picker by name: its source, in the configured backend.
import { expectArgument, findProblems, type Option, type Schema } from '../../reflex/config/schema';
import { throwError } from '../../reflex/notify';
import { fullPath } from '../../reflex/text/paths';
import { attempt } from '../attempt';
import { settings } from '../config';
import type { Item, Source, SourceFactory, TableItem } from '../source';
import type { CustomKey, SourceOverrides, StartOptions } from '../types';
import { backendInUse, type BackendSetting } from './choice';
import { inDirectory } from './directory';

export interface SourceFile {
  source: SourceFactory;
  options?: Schema<Record<string, unknown>>;
}

interface Backend {
  pick: (this: void, source: Source, options: StartOptions) => Item | undefined;
  resume: (this: void) => Item | undefined;
}

function checkMappings(mappings: Record<string, unknown>): string | undefined {
  for (const [name, given] of pairs(mappings)) {
    const { char, func } = (type(given) === 'table' ? given : {}) as Partial<CustomKey>;
    if (typeof given !== 'string' && (typeof char !== 'string' || !vim.is_callable(func)))
      return `should give \`${name}\` a key, or a table with \`char\` and \`func\``;
  }
  return undefined;
}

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
  mappings: { type: 'table', check: checkMappings },
  window: {
    fields: {
      config: { type: ['table', 'function'] },
      prompt_prefix: { type: 'string' },
      prompt_caret: { type: 'string' },
    },
  },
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
  changed.search = changed.labelLength = undefined;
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
    if (typeof given !== 'string') mappings[name] = { char: given.char, func: wrap(given.func as Callback) };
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
): Item | undefined {
  const [wrong] = findProblems(startOptions, given, 'opts').errors;
  if (wrong !== undefined) throwError('extra', wrong);
  const options = (given ?? {}) as StartOptions;
  const backend = loadBackend(setting);
  const cwd = options.source?.cwd === undefined ? undefined : fullPath(options.source.cwd);
  const own = makeSource(cwd ?? vim.fn.getcwd());
  if (!own) return undefined;
  return attempt(() => {
    const source = override(own, options.source ?? {}, cwd);
    return backend.pick(
      source,
      withCallbacksIn(options, () => cwd ?? source.cwd),
    );
  });
}

export function openPicker(name: string, localOptions: unknown, given: unknown): Item | undefined {
  const setting = settings.config.picker.backend;
  if (name === 'resume') return attempt(loadBackend(setting).resume);
  return openSource((cwd) => loadSource(name).source(localOptions, cwd), given, setting);
}
