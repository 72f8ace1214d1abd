// Reads a unified diff a line at a time.
import { withoutReturn } from '../process/records';

export interface Hunk {
  path: string;
  /** The file's lines from `diff --git` to `+++`. */
  header: string[];
  /** The `@@` line and those after it, with any carriage returns, so that they apply. */
  hunk: string[];
  /** The line of the first change in the new file, or the nearest that is left. */
  lnum: number;
  /** As in `-1,2 +1,3`. */
  ranges: string;
  /** The function or section that git found the hunk in. */
  heading: string;
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Git writes a name with special characters as a C string, and puts a tab after one with spaces. */
function unquote(written: string): string {
  const [name] = string.gsub(written, '\t$', '');
  const [quoted] = string.match(name, '^"(.*)"$');
  if (quoted === undefined) return name;
  const [plain] = string.gsub(quoted, '\\(.)([0-7]?[0-7]?)', (first, digits) => {
    const byte = digits.length === 2 ? string.match(first, '[0-3]')[0] : undefined;
    return byte === undefined ? (ESCAPES[first] ?? first) + digits : string.char(tonumber(byte + digits, 8)!);
  });
  return plain;
}

/** The new name of a file, or its old one if it was deleted. */
function pathIn(header: string[]): string | undefined {
  let path: string | undefined;
  for (const line of header) {
    const [name] = string.match(line, '^[-+][-+][-+] (.+)');
    if (name !== undefined) path = string.match(unquote(name), '^[ab]/(.+)')[0] ?? path;
  }
  return path;
}

function firstChange(lines: string[], start: number, count: number): number {
  let lnum = start;
  for (let index = 1; string.sub(lines[index] ?? '', 1, 1) === ' '; index++) lnum++;
  // With no lines of its own, a hunk starts at the line before it. Otherwise only a deleted end lies past it.
  return Math.max(1, count === 0 ? start : Math.min(lnum, start + count - 1));
}

function toHunk(header: string[], lines: string[]): Hunk | undefined {
  const pattern = '^@@ (%-[%d,]+ %+(%d+),?(%d*)) @@ ?(.*)';
  const [ranges, start, count, heading] = string.match(lines[0]!, pattern);
  const path = pathIn(header);
  if (ranges === undefined || path === undefined) return undefined;
  const lnum = firstChange(lines, tonumber(start) ?? 1, tonumber(count) ?? 1);
  return { path, header, hunk: lines, lnum, ranges, heading: withoutReturn(heading!) };
}

/** Returns a function from the next lines of a diff to the hunks that they complete. */
export function diffReader(): (lines: string[], isLast: boolean) => Hunk[] {
  let header: string[] = [];
  let body: string[] | undefined;
  return (lines, isLast) => {
    const hunks: Hunk[] = [];
    const closeHunk = (): void => {
      const hunk = body && toHunk(header, body);
      if (hunk) hunks.push(hunk);
      body = undefined;
    };
    for (const line of lines) {
      // Each line of a hunk has a sign, so no text of the file can pass for a header.
      if (body && string.match(line, '^[-+ \\]')[0] !== undefined) {
        body.push(line);
        continue;
      }
      closeHunk();
      if (string.sub(line, 1, 3) === '@@ ') body = [line];
      else if (string.sub(line, 1, 5) === 'diff ') header = [line];
      else if (string.sub(line, 1, 2) !== '* ') header.push(line);
    }
    if (isLast) closeHunk();
    return hunks;
  };
}
