import { attempt } from '../attempt';
import { readOptions } from '../options';
import type { Stop } from '../process/background';
import { GREP_TOOLS, grepOptions, grepSpans, searchFiles } from '../search/grep';
import { chooseTool } from '../search/tools';
import type { Picker, SourceFactory, TableItem } from '../source';

/** Keys that come closer together than this start one search. */
const DELAY_MS = 30;

export const options = grepOptions;

/** The earlier results stay until there are new ones, so that the list does not flicker. */
function replacing(picker: Picker<TableItem>): Picker<TableItem> {
  let isCleared = false;
  const clearOnce = (): void => {
    if (!isCleared) picker.clear();
    isCleared = true;
  };
  return {
    ...picker,
    addBatch: (batch) => {
      clearOnce();
      return picker.addBatch(batch);
    },
    finish: () => {
      clearOnce();
      picker.finish();
    },
  };
}

export const source: SourceFactory<TableItem> = (given, cwd) => {
  const wanted = readOptions('grep_live', options, given);
  const tool = chooseTool(wanted.tool, GREP_TOOLS, cwd);
  if (tool === undefined) return undefined;
  let stop: Stop | undefined;
  let latest = 0;
  const cancel = (): void => {
    latest++;
    stop?.();
  };
  return {
    name: `Live grep (${tool})`,
    cwd,
    items: [],
    hasFileIcons: true,
    spans: grepSpans,
    onClose: cancel,
    search: (pattern, picker) => {
      cancel();
      const turn = latest;
      const begin = (): void => {
        if (turn === latest) stop = searchFiles({ ...wanted, tool, pattern, cwd }, replacing(picker));
      };
      if (pattern === '') picker.setItems([]);
      else vim.defer_fn(() => attempt(begin), DELAY_MS);
    },
  };
};
