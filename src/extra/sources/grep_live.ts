import { attempt } from '../attempt';
import { takeSelection } from '../items/selection';
import { readOptions } from '../options';
import type { Stop } from '../process/background';
import { GREP_TOOLS, grepOptions, grepSource, searchFiles } from '../search/grep';
import { literally } from '../search/pattern';
import { chooseTool } from '../search/tools';
import type { Picker, SourceFactory, TableItem } from '../source';

/** Keys that come closer together than this start one search. */
const DELAY_MS = 30;

export const options = grepOptions;

/** The earlier results stay until there are new ones, so that the list does not flicker. */
function replacing(picker: Picker<TableItem>, onReplace: () => void): Picker<TableItem> {
  let isCleared = false;
  const clearOnce = (): void => {
    if (isCleared) return;
    isCleared = true;
    onReplace();
    picker.clear();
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
  const search = { ...wanted, tool, pattern: '', cwd };
  const selection = takeSelection();
  return {
    ...grepSource(search),
    name: `Live grep (${tool})`,
    query: selection === undefined ? undefined : literally(selection, wanted.method),
    items: [],
    onClose: cancel,
    search: (pattern, picker) => {
      cancel();
      const turn = latest;
      const begin = (): void => {
        if (turn === latest)
          stop = searchFiles(
            { ...search, pattern },
            replacing(picker, () => (search.pattern = pattern)),
          );
      };
      if (pattern === '') picker.setItems([]);
      else vim.defer_fn(() => attempt(begin), DELAY_MS);
    },
  };
};
