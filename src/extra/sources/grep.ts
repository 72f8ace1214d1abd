import type { Schema } from '../../reflex/core/config/schema';
import { readLine } from '../../reflex/core/input/prompt';
import { takeSelection } from '../items/selection';
import { readOptions, type WithDefaults } from '../options';
import { GREP_TOOLS, grepOptions, grepSource, searchFiles } from '../search/grep';
import { chooseTool } from '../search/tools';
import type { SourceFactory, TableItem } from '../source';
import type { GrepOptions, Own } from '../types/pickers';

export const options: Schema<WithDefaults<Own<GrepOptions>, 'globs' | 'method'>> = {
  ...grepOptions,
  pattern: { type: 'string', check: (text) => (text.includes('\0') ? 'should not hold a NUL' : undefined) },
};

export const source: SourceFactory<TableItem> = (given, cwd) => {
  const wanted = readOptions('grep', options, given);
  const tool = chooseTool(wanted.tool, GREP_TOOLS, cwd);
  if (tool === undefined) return undefined;
  const selection = wanted.pattern === undefined ? takeSelection() : undefined;
  const pattern = wanted.pattern ?? selection ?? readLine('Search files for: ');
  if (pattern === undefined || (pattern === '' && wanted.pattern === undefined)) return undefined;
  const search = { ...wanted, tool, pattern, cwd, method: selection === undefined ? wanted.method : 'plain' };
  return {
    ...grepSource(search),
    name: `Grep (${tool}): ${pattern}`,
    start: (picker) => picker.onClose(searchFiles(search, picker)),
  };
};
