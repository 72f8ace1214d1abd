/** A place in the buffer. */
export interface RegionPosition {
  /** The line, from 1. */
  line: number;
  /** The byte column, from 1. One past the text is the line break. */
  col: number;
}

/** A stretch of the buffer, as mini.ai describes one. */
export interface Region {
  /** Its first character. */
  from: RegionPosition;
  /** Its last character. An empty region has none. */
  to?: RegionPosition;
  /** The Visual mode that selects it: `v` (the default), `V` or CTRL-V. */
  vis_mode?: string;
}

/** What a textobject is told about the search. */
export interface TextobjectSearch {
  /** The count. */
  n_times?: number;
  /** How many lines above and below are of interest. */
  n_lines?: number;
  /** How one region of a list is chosen, as in mini.ai. */
  search_method?: string;
  /** The selection, or the cursor as an empty region. */
  reference_region?: Region;
}

/** Returns the one region to select, or a list to choose from. */
export type TextobjectSpec = (
  this: void,
  ai_type: 'a' | 'i',
  id?: string,
  opts?: TextobjectSearch,
) => Region | Region[] | undefined;

/** Textobjects by the character typed after `a` or `i`. `false` maps nothing. */
export type Textobjects = Record<string, TextobjectSpec | false>;

/** Severities, each a number of `vim.diagnostic.severity` or its name, between two bounds. */
export interface SeverityRange {
  /** The least severe one to keep. */
  min?: number | string;
  /** The most severe one to keep. */
  max?: number | string;
}

/** The severities to keep, as `vim.diagnostic.get()` takes them. */
export type SeverityFilter = number | string | (number | string)[] | SeverityRange;
