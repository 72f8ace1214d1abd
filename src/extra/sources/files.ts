import type { Schema } from '../../reflex/config/schema';
import { listFiles } from '../search/files';
import { chooseTool, type Tool } from '../search/tools';
import type { SourceFactory } from '../source';
import { readOptions } from './support/options';
import type { FilesOptions } from './types';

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
