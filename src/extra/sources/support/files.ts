import { uv } from '../../../reflex/compat';
import { decodeFile, sliceLines } from '../../picker/preview/decode';

/** A file's lines as the editor has them, or would; none if it cannot be read. */
export type FileReader = (this: void, path: string) => string[];

const MOST_BYTES = 20e6;

function fromDisk(path: string): string[] {
  const stat = uv.fs_stat(path);
  if (stat?.type !== 'file' || stat.size > MOST_BYTES) return [];
  const [file] = io.open(path, 'rb');
  if (!file) return [];
  const text = decodeFile(file.read('*a') ?? '');
  file.close();
  return sliceLines(text ?? '', 1, Infinity, MOST_BYTES);
}

/** Reads each file once, and loads no buffer. */
export function fileReader(): FileReader {
  const buffers = new LuaMap<string, BufferId>();
  for (const buffer of vim.api.nvim_list_bufs()) buffers.set(vim.api.nvim_buf_get_name(buffer), buffer);
  const known = new LuaMap<string, string[]>();
  const read = (path: string): string[] => {
    const buffer = buffers.get(path) ?? buffers.get(uv.fs_realpath(path) ?? path);
    const isLoaded = buffer !== undefined && vim.api.nvim_buf_is_loaded(buffer);
    return isLoaded ? vim.api.nvim_buf_get_lines(buffer, 0, -1, true) : fromDisk(path);
  };
  return (path) => {
    const lines = known.get(path) ?? read(path);
    known.set(path, lines);
    return lines;
  };
}
