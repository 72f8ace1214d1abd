// Finds what a highlighter marks in a piece of a line.
import { find } from '../../reflex/core/text/pattern';
import type { ExtmarkFunction, Highlighter, MatchData, PatternFunction } from '../types/words';

export interface Slice {
  line: number;
  text: string;
  /** How many bytes of the line come before `text`. */
  offset: number;
  /** Whether the line may go on after `text`. */
  isCutShort: boolean;
}

export type MarkVisitor = (this: void, data: MatchData, options: ExtmarkOptions) => void;

const DEFAULT_OPTIONS = { priority: 200 };

/** The text around the match that a group function is being asked about, which spares it reading the buffer. */
export const sliceOfMatch = new LuaMap<MatchData, Slice>();
setmetatable(sliceOfMatch, { __mode: 'k' });

export function patternsFor({ pattern }: Highlighter, buffer: BufferId): string[] {
  const isSingle = typeof pattern === 'string' || vim.is_callable(pattern);
  const patterns: string[] = [];
  for (const entry of (isSingle ? [pattern] : pattern) as (string | PatternFunction)[]) {
    const resolved = typeof entry === 'string' ? entry : entry(buffer);
    if (resolved !== undefined) patterns.push(resolved);
  }
  return patterns;
}

function markOptions(highlighter: Highlighter, buffer: BufferId, match: string, data: MatchData) {
  const { group, extmark_opts: extra = DEFAULT_OPTIONS } = highlighter;
  data.hl_group = typeof group === 'string' ? group : group(buffer, match, data);
  if (data.hl_group === undefined) return undefined;
  const isComputed = vim.is_callable(extra);
  const options: Record<string, unknown> = isComputed
    ? {}
    : { hl_group: data.hl_group, end_row: data.line - 1, end_col: data.to_col };
  const given = isComputed ? (extra as ExtmarkFunction)(buffer, match, data) : extra;
  for (const [name, value] of pairs(given as Record<string, unknown>)) options[name] = value;
  return options as ExtmarkOptions;
}

/** Visits each match of `pattern`, which is one of the highlighter's. Throws what its functions throw. */
export function scan(highlighter: Highlighter, pattern: string, buffer: BufferId, slice: Slice, visit: MarkVisitor) {
  const { line, text, offset } = slice;
  let position = 1;
  while (position <= text.length) {
    const [first, last, opening, closing] = find(text, pattern, position);
    if (first === undefined || last === undefined) return;
    if (typeof opening === 'string' || typeof closing === 'string')
      error('a pattern may capture only positions, as in `a()b()c`', 0);
    const from = opening ?? first;
    const to = (closing ?? last + 1) - 1;
    // Where the line was cut, `^`, `$` and frontiers match by accident.
    const touchesCut = (first === 1 && offset > 0) || (last === text.length && slice.isCutShort);
    if (from <= to && !touchesCut) {
      const data = { full_match: string.sub(text, first, last), line, from_col: offset + from, to_col: offset + to };
      sliceOfMatch.set(data, slice);
      const options = markOptions(highlighter, buffer, string.sub(text, from, to), data);
      if (options) visit(data, options);
    }
    // `^` matches wherever the search starts.
    if (string.sub(pattern, 1, 1) === '^') return;
    position = Math.max(to + 1, first + 1);
  }
}
