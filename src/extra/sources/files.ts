import { uv } from '../../reflex/core/compat';
import type { Schema } from '../../reflex/core/config/schema';
import { pathItem, pathUnder } from '../../reflex/core/text/paths';
import { pathParts } from '../items/places';
import { recentFiles } from '../items/recent';
import { readOptions, type WithDefaults } from '../options';
import { batchOf } from '../picker/match/batch';
import type { Stop } from '../process/background';
import { listFiles } from '../search/files';
import { pathFilter, scopeOptions, scopeSwitches, type Scope } from '../search/scope';
import { chooseTool, type Tool } from '../search/tools';
import { ignoreTest } from '../search/walk';
import type { Batch, Picker, SourceFactory } from '../source';
import type { FilesOptions, Own } from '../types/pickers';

const TOOLS: Tool[] = ['rg', 'fd', 'git', 'fallback'];
const MOST_RECENT = 100;

export const options: Schema<WithDefaults<Own<FilesOptions>, 'globs'>> = {
  ...scopeOptions,
  tool: { type: 'string', values: TOOLS },
};

/** The recent files that the tool is going to list, so that they can come before all else. */
function recentItems(scope: Scope, current: string | undefined): string[] {
  // What ripgrep's config file says of hidden files is not known here.
  const [isWanted, isIgnored] = [pathFilter({ ...scope, hidden: scope.hidden ?? false }), ignoreTest(scope.cwd)];
  const items: string[] = [];
  for (const full of recentFiles()) {
    const path = pathUnder(scope.cwd, full);
    if (path === undefined || path === current || items.includes(pathItem(path))) continue;
    const isListed = isWanted(path) && (scope.ignored === true || !isIgnored(path));
    if (isListed && uv.fs_lstat(full)?.type === 'file' && items.push(pathItem(path)) === MOST_RECENT) break;
  }
  return items;
}

/** @public The ranking benchmark replays histories with it. `recent` has the latest first. */
export function recentBatch(recent: string[]): Batch<string> {
  return { ...batchOf(recent, (text) => text), favour: recent.map((_, age) => Math.floor(2 + 80 / (age + 8))) };
}

/** @public Likewise. Whoever looks for a file seldom means the one that they are in. */
export function currentBatch(current: string): Batch<string> {
  return { ...batchOf([current], (text) => text), favour: [-4] };
}

function list(scope: Scope, picker: Picker<string>): Stop {
  const path = pathUnder(scope.cwd, vim.api.nvim_buf_get_name(0));
  const current = path === undefined ? undefined : pathItem(path);
  const recent = recentItems(scope, path);
  const isRecent = new LuaSet<string>();
  for (const item of recent) isRecent.add(item);
  if (recent.length > 0) picker.addBatch(recentBatch(recent));
  let hasCurrent = false;
  return listFiles(scope, {
    addItems: (items) => {
      const rest: string[] = [];
      for (const item of items) {
        if (item === current) hasCurrent = true;
        else if (!isRecent.has(item)) rest.push(item);
      }
      return picker.addItems(rest);
    },
    finish: () => {
      if (hasCurrent) picker.addBatch(currentBatch(current!));
      picker.finish();
    },
    fail: picker.fail,
  });
}

export const source: SourceFactory<string> = (given, cwd) => {
  const wanted = readOptions('files', options, given);
  const tool = chooseTool(wanted.tool, TOOLS, cwd);
  if (tool === undefined) return undefined;
  const scope = { ...wanted, tool, cwd };
  return {
    name: `Files (${tool})`,
    cwd,
    hasFileIcons: true,
    listsFiles: true,
    parts: pathParts,
    switches: scopeSwitches(scope),
    start: (picker) => picker.onClose(list(scope, picker)),
  };
};
