import { contains, find } from './pattern';

const TILDE = 0x7e;

export function isUri(path: string): boolean {
  return string.match(path, '^%a[%w+.-]+://')[0] !== undefined;
}

/** Told by its drive or its share. In such a path `\` is a separator too, and case does not count. */
export function isWindowsPath(path: string): boolean {
  return contains(path, '^%a:[/\\]') || contains(path, '^\\\\');
}

/** The same for each way to write one path, and as long as it. */
export function comparablePath(path: string): string {
  return isWindowsPath(path) ? string.lower(string.gsub(path, '\\', '/')[0]) : path;
}

/**
 * An absolute path, with no separator at its end unless it is the root.
 * With `base`, the path is a name under that directory, and a leading `~` is no home directory.
 */
export function fullPath(path: string, base?: string): string {
  const isAbsolute = contains(path, '^/') || (isWindowsPath(path) && isWindowsPath(base ?? path));
  const joined = isAbsolute ? path : base === undefined ? vim.fn.fnamemodify(path, ':p') : joinPath(base, path);
  const ending = isWindowsPath(joined) ? '([^:/\\])[/\\]+$' : '([^/])/+$';
  const [trimmed] = string.gsub(vim.fn.simplify(joined), ending, '%1');
  return trimmed;
}

export function parentOf(path: string): string {
  return vim.fn.fnamemodify(path, ':h');
}

export function joinPath(directory: string, name: string): string {
  return string.sub(comparablePath(directory), -1) === '/' ? directory + name : `${directory}/${name}`;
}

/** The rest of `path` after `directory`, if it lies under it. Its separators are `/`, which git and Windows both take. */
export function pathUnder(directory: string, path: string): string | undefined {
  const prefix = comparablePath(joinPath(directory, ''));
  if (!vim.startswith(comparablePath(path), prefix)) return undefined;
  const rest = string.sub(path, prefix.length + 1);
  return isWindowsPath(path) ? string.gsub(rest, '\\', '/')[0] : rest;
}

/** A relative path as a string item, which must not be taken for a buffer number, the home directory or a URI. */
export function pathItem(relative: string): string {
  // Of many thousands, nearly none has either sign.
  const isOdd =
    string.byte(relative) === TILDE ||
    (find(relative, ':', 1, true)[0] !== undefined && contains(relative, '^%a[%w.+-]*:'));
  return isOdd || tonumber(relative) !== undefined ? `./${relative}` : relative;
}

/** A full path as a string item, which leads to it from `cwd`. */
export function fileItem(path: string, cwd: string): string {
  const relative = pathUnder(cwd, path);
  return relative === undefined ? shortPath(path, cwd) : pathItem(relative);
}

/** A full path, as short as it can be shown. */
export function shortPath(path: string, cwd: string): string {
  return (
    pathUnder(cwd, path) ?? (vim.startswith(path, '/') || isWindowsPath(path) ? vim.fn.fnamemodify(path, ':~') : path)
  );
}

export function bufferLabel(buffer: BufferId, cwd: string): string {
  const name = vim.api.nvim_buf_get_name(buffer);
  return name === '' ? `Buffer_${buffer}` : shortPath(name, cwd);
}
