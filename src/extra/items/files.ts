import { uv } from '../../reflex/core/compat';
import { comparablePath } from '../../reflex/core/text/paths';
import { decodeFile, sliceLines } from '../picker/preview/decode';

/** A file's lines as the editor has them, or would; none if it cannot be read. */
export type FileReader = (this: void, path: string, buffer?: BufferId) => string[];

const MOST_BYTES = 20e6;

export function linesOnDisk(path: string, mostBytes = MOST_BYTES): string[] {
  const stat = uv.fs_stat(path);
  if (stat?.type !== 'file' || stat.size > mostBytes) return [];
  const [file] = io.open(path, 'rb');
  if (!file) return [];
  const text = decodeFile(file.read('*a') ?? '');
  file.close();
  return sliceLines(text ?? '', 1, Infinity, stat.size * 4);
}

/** Reads each file once, and loads no buffer. */
export function fileReader(): FileReader {
  const buffers = new LuaMap<string, BufferId>();
  for (const buffer of vim.api.nvim_list_bufs()) buffers.set(comparablePath(vim.api.nvim_buf_get_name(buffer)), buffer);
  const known = new LuaMap<string, string[]>();
  const read = (path: string, given?: BufferId): string[] => {
    const buffer =
      given ?? buffers.get(comparablePath(path)) ?? buffers.get(comparablePath(uv.fs_realpath(path) ?? path));
    const isLoaded = buffer !== undefined && vim.api.nvim_buf_is_loaded(buffer);
    return isLoaded ? vim.api.nvim_buf_get_lines(buffer, 0, -1, true) : linesOnDisk(path);
  };
  return (path, buffer) => {
    const lines = known.get(path) ?? read(path, buffer);
    known.set(path, lines);
    return lines;
  };
}
