// Opens a picker by name: its source, in the configured backend.
import { expectArgument, findProblems, type Option, type Schema } from '../../reflex/config/schema';
import { throwError } from '../../reflex/notify';
import { fullPath } from '../../reflex/text/paths';
import { attempt } from '../attempt';
import type { Item, Source, SourceFactory, TableItem } from '../source';
import type { CustomKey, SourceOverrides, StartOptions } from '../types';
import { backendInUse, type BackendSetting } from './choice';

export interface SourceFile {
  source: SourceFactory;
  options?: Schema<Record<string, unknown>>;
}

interface Backend {
  pick: (this: void, source: Source, options: StartOptions) => Item | undefined;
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

function override(source: Source, { name, cwd, items, preview }: SourceOverrides): Source {
  const changed = { ...source, name: name ?? source.name, preview: preview ?? source.preview };
  if (cwd !== undefined) changed.cwd = fullPath(cwd);
  if (items === undefined) return changed;
  const given = typeof items === 'function' ? items() : items;
  expectArgument('extra', 'opts.source.items', given, ITEMS);
  // The `start` of a source with no items of its own is what would deliver them.
  return { ...changed, items: given, start: source.items && source.start, search: undefined };
}

export function loadSource(name: string): SourceFile {
  return require(`extra.sources.${name}`) as SourceFile;
}

export function openPicker(
  name: string,
  localOptions: unknown,
  given: unknown,
  setting: BackendSetting,
): Item | undefined {
  const [wrong] = findProblems(startOptions, given, 'opts').errors;
  if (wrong !== undefined) throwError('extra', wrong);
  const options = (given ?? {}) as StartOptions;
  const backend = backendInUse(setting);
  if (backend.problem !== undefined) throwError('extra', backend.problem);
  const source = loadSource(name).source(localOptions);
  if (!source) return undefined;
  const { pick } = require(`extra.backends.${backend.name}`) as Backend;
  return attempt(() => pick(override(source, options.source ?? {}), options));
}
