import type { Schema } from '../../reflex/core/config/schema';
import { readOptions } from '../options';
import { listFiles } from '../search/files';
import { chooseTool, type Tool } from '../search/tools';
import type { SourceFactory } from '../source';
import type { FilesOptions } from '../types/pickers';

const TOOLS: Tool[] = ['rg', 'fd', 'git', 'fallback'];

export const options: Schema<FilesOptions> = { tool: { type: 'string', values: TOOLS } };

export const source: SourceFactory<string> = (given, cwd) => {
  const tool = chooseTool(readOptions('files', options, given).tool, TOOLS, cwd);
  if (tool === undefined) return undefined;
  return {
    name: `Files (${tool})`,
    cwd,
    hasFileIcons: true,
    start: (picker) => picker.onClose(listFiles(tool, cwd, picker)),
  };
};
