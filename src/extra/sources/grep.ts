import type { Schema } from '../../reflex/core/config/schema';
import { readLine } from '../../reflex/core/input/prompt';
import { readOptions, type WithDefaults } from '../options';
import { GREP_TOOLS, grepOptions, grepSpans, searchFiles } from '../search/grep';
import { chooseTool } from '../search/tools';
import type { SourceFactory, TableItem } from '../source';
import type { GrepOptions } from '../types/pickers';

export const options: Schema<WithDefaults<GrepOptions, 'globs' | 'method'>> = {
  ...grepOptions,
  pattern: { type: 'string', check: (text) => (text.includes('\0') ? 'should not hold a NUL' : undefined) },
};

export const source: SourceFactory<TableItem> = (given, cwd) => {
  const wanted = readOptions('grep', options, given);
  const tool = chooseTool(wanted.tool, GREP_TOOLS, cwd);
  if (tool === undefined) return undefined;
  const pattern = wanted.pattern ?? readLine('Search files for: ');
  if (pattern === undefined || (pattern === '' && wanted.pattern === undefined)) return undefined;
  return {
    name: `Grep (${tool}): ${pattern}`,
    cwd,
    hasFileIcons: true,
    spans: grepSpans,
    start: (picker) => picker.onClose(searchFiles({ ...wanted, tool, pattern, cwd }, picker)),
  };
};
