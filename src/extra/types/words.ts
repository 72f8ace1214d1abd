/** Where a highlighter matched. */
export interface MatchData {
  /** All that the pattern matched, which two position captures may narrow. */
  full_match: string;
  /** The line, from 1. */
  line: number;
  /** The first byte column, from 1. */
  from_col: number;
  /** The last byte column, from 1. */
  to_col: number;
  /** The group that was chosen. Only `extmark_opts` is given it. */
  hl_group?: string;
}

/** Names the highlight group of a match, or returns nil to skip it. */
export type GroupFunction = (this: void, buf_id: number, match: string, data: MatchData) => string | undefined;

/** Options of `nvim_buf_set_extmark()`. */
export type MatchExtmark = Record<string, unknown>;

/** Returns all the extmark options of a match, its end and its group included. */
export type ExtmarkFunction = (this: void, buf_id: number, match: string, data: MatchData) => MatchExtmark;

/** Returns the Lua pattern for a buffer, or nothing to leave the buffer alone. */
export type PatternFunction = (this: void, buf_id: number) => string | undefined;

/** What to highlight and how, as mini.hipatterns describes it. */
export interface Highlighter {
  /** Lua patterns, matched within a line. Two position captures narrow the highlight. */
  pattern: string | PatternFunction | (string | PatternFunction)[];
  /** The highlight group. */
  group: string | GroupFunction;
  /** More options for the extmark of each match. Without any, the priority is 200. */
  extmark_opts?: MatchExtmark | ExtmarkFunction;
}

/** Highlighters by name. `false` highlights nothing. */
export type Highlighters = Record<string, Highlighter | false>;
