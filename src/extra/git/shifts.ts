// Follows a line through the changes that were made to its file since.
import { comparablePath } from '../../reflex/core/text/paths';
import { diffLines } from '../compat';
import { linesOnDisk } from '../items/files';
import type { Hunk } from './diff';

/** As in a hunk's `@@` line with no context: with a count of 0, the start is the line before. */
export type Change = [oldStart: number, oldCount: number, newStart: number, newCount: number];

export function changeOf({ ranges }: Hunk): Change {
  const [oldStart, oldCount, newStart, newCount] = string.match(ranges, '^%-(%d+),?(%d*) %+(%d+),?(%d*)');
  return [tonumber(oldStart)!, tonumber(oldCount) ?? 1, tonumber(newStart)!, tonumber(newCount) ?? 1];
}

/** A line that was itself changed goes to the nearest of those that replaced it. */
export function followLine(lnum: number, changes: Change[]): number {
  let shift = 0;
  for (const [oldStart, oldCount, newStart, newCount] of changes) {
    if (lnum < oldStart + (oldCount === 0 ? 1 : 0)) break;
    if (lnum < oldStart + oldCount) return Math.max(1, newStart + Math.max(0, Math.min(lnum - oldStart, newCount - 1)));
    shift += newCount - oldCount;
  }
  return lnum + shift;
}

function joined(lines: string[]): string {
  return `${table.concat(lines, '\n')}\n`;
}

/** Returns a function from a file to the changes in its buffer that are not written yet. */
export function unsavedChanges(): (path: string) => Change[] {
  const modified = new LuaMap<string, BufferId>();
  for (const buffer of vim.api.nvim_list_bufs())
    if (vim.bo[buffer]!.modified) modified.set(comparablePath(vim.api.nvim_buf_get_name(buffer)), buffer);
  const known = new LuaMap<BufferId, Change[]>();
  return (path) => {
    const buffer = modified.get(comparablePath(path));
    if (buffer === undefined || !vim.api.nvim_buf_is_loaded(buffer)) return [];
    const changes =
      known.get(buffer) ??
      diffLines(joined(linesOnDisk(path)), joined(vim.api.nvim_buf_get_lines(buffer, 0, -1, true)));
    known.set(buffer, changes);
    return changes;
  };
}
