export function isUri(path: string): boolean {
  return string.match(path, '^%a[%w+.-]+://')[0] !== undefined;
}

function isAbsolute(path: string): boolean {
  return string.match(path, '^[/\\]')[0] !== undefined || string.match(path, '^%a:[/\\]')[0] !== undefined;
}

/**
 * An absolute path, with no separator at its end unless it is the root.
 * With `base`, the path is a name under that directory, and a leading `~` is no home directory.
 */
export function fullPath(path: string, base?: string): string {
  const joined = base === undefined ? vim.fn.fnamemodify(path, ':p') : isAbsolute(path) ? path : joinPath(base, path);
  const [trimmed] = string.gsub(vim.fn.simplify(joined), '([^:/])/+$', '%1');
  return trimmed;
}

export function parentOf(path: string): string {
  return vim.fn.fnamemodify(path, ':h');
}

export function joinPath(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** The rest of `path` after `directory`, if it lies under it. */
export function pathUnder(directory: string, path: string): string | undefined {
  const prefix = joinPath(directory, '');
  return vim.startswith(path, prefix) ? string.sub(path, prefix.length + 1) : undefined;
}

/** A relative path as a string item, which must not be taken for a buffer number, the home directory or a URI. */
export function pathItem(relative: string): string {
  const prefix = string.match(relative, '^~')[0] ?? string.match(relative, '^%a[%w.+-]*:')[0];
  return prefix === undefined && tonumber(relative) === undefined ? relative : `./${relative}`;
}

/** A full path as a string item, which leads to it from `cwd`. */
export function fileItem(path: string, cwd: string): string {
  const relative = pathUnder(cwd, path);
  return relative === undefined ? shortPath(path, cwd) : pathItem(relative);
}

/** A full path, as short as it can be shown. */
export function shortPath(path: string, cwd: string): string {
  return pathUnder(cwd, path) ?? (vim.startswith(path, '/') ? vim.fn.fnamemodify(path, ':~') : path);
}

export function bufferLabel(buffer: BufferId, cwd: string): string {
  const name = vim.api.nvim_buf_get_name(buffer);
  return name === '' ? `Buffer_${buffer}` : shortPath(name, cwd);
}
