import type { Schema } from '../../reflex/config/schema';
import { readLine } from '../../reflex/input/prompt';
import { GREP_TOOLS, grepOptions, grepSpans, searchFiles } from '../search/grep';
import { chooseTool } from '../search/tools';
import type { SourceFactory, TableItem } from '../source';
import { readOptions, type WithDefaults } from './support/options';
import type { GrepOptions } from './types';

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
