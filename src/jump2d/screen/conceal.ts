// Which text of the current window is concealed. Neovim has no one function for it, so each source is asked.
import { currentMode, hasSelection } from '../../reflex/core/mode';
import { glyphAt, glyphEnd } from '../../reflex/core/text/glyphs';
import { extmarksIn, highlightQuery } from '../compat';
import { vimMatches, type VisibleLine } from '../line';

/** Starting a tree-sitter query is slow, so one serves this many rows. */
const ROWS_A_QUERY = 64;

/** Concealed text, and what stands in its place. Rows and bytes count from 0, and the end is exclusive. */
type Region = [fromRow: number, fromCol: number, toRow: number, toCol: number, substitute: string];

/** What conceals a byte column: something that tells it from its neighbour, and its substitute. */
type Lookup = (column: number) => [identity: unknown, substitute: string] | undefined;

function byExtmarks({ number, offset, text }: VisibleLine): Region[] {
  const regions: Region[] = [];
  for (const [, row, col, details] of extmarksIn([number - 1, offset], [number - 1, offset + text.length])) {
    const { conceal, end_row = row, end_col = col } = details;
    if (typeof conceal === 'string') regions.push([row, col, end_row, end_col, conceal]);
  }
  return regions;
}

function byTreesitter(buffer: BufferId, fromRow: number, toRow: number): Region[] {
  // Loading the module would be slow, and if nobody has, no buffer is highlighted by it.
  const loaded = _G.package.loaded as Record<string, SyntaxHighlighters | undefined>;
  const regions: Region[] = [];
  loaded['vim.treesitter.highlighter']?.active[buffer]?.tree.for_each_tree((tree, parser) => {
    const [firstRow, , lastRow] = tree.root().range();
    const query = firstRow < toRow && fromRow <= lastRow ? highlightQuery(parser.lang()) : undefined;
    if (!query) return;
    for (const [capture, node, metadata] of query.iter_captures(tree.root(), buffer, fromRow, toRow)) {
      const substitute = metadata.conceal ?? metadata[capture]?.conceal;
      if (substitute === undefined) continue;
      const [startRow, startCol, endRow, endCol] = node.range();
      regions.push([startRow, startCol, endRow, endCol, substitute]);
    }
  });
  return regions;
}

function byMatches(line: VisibleLine): Region[] {
  const row = line.number - 1;
  const regions: Region[] = [];
  for (const { group, pattern, conceal = '' } of vim.fn.getmatches()) {
    if (group !== 'Conceal' || pattern === undefined) continue;
    for (const [at, after] of vimMatches(line, `\\C${pattern}`)) {
      regions.push([row, line.offset + at - 1, row, line.offset + after - 1, conceal]);
    }
  }
  return regions;
}

/** Looks in `regions`, and then asks the syntax. */
function lookupFor(lineNumber: number, regions: Region[]): Lookup {
  const row = lineNumber - 1;
  const onLine = regions.filter((region) => region[0] <= row && row <= region[2]);
  return (column) => {
    for (const region of onLine) {
      const isInside = (region[0] < row || region[1] < column) && (region[2] > row || column <= region[3]);
      if (isInside) return [region, region[4]];
    }
    const [isConcealed, substitute, sequence] = vim.fn.synconcealed(lineNumber, column);
    return isConcealed === 1 ? [sequence, substitute] : undefined;
  };
}

/** Neovim shows the cursor's line and the selection as they are, unless 'concealcursor' names the mode. */
function isRevealed({ window, origin, number, cursor }: VisibleLine): boolean {
  if (window !== origin) return false;
  const visual = hasSelection();
  const otherEnd = visual ? vim.fn.line('v') : cursor[0];
  if (number < Math.min(cursor[0], otherEnd) || number > Math.max(cursor[0], otherEnd)) return false;
  return !vim.wo.concealcursor.includes(visual ? 'v' : currentMode() === 'c' ? 'c' : 'n');
}

/** Calls `visit` for each glyph from the first in view, with its cells and those that are drawn, until it returns false. */
function walk(line: VisibleLine, lookUp: Lookup, visit: (at: number, width: number, drawn: number) => boolean): void {
  const { text, offset } = line;
  const level = vim.wo.conceallevel;
  let previous: unknown;
  for (let at = line.first; at <= text.length; at = glyphEnd(text, at)) {
    const width = vim.api.nvim_strwidth(glyphAt(text, at));
    const part = lookUp(offset + at);
    const hasSubstitute = part && part[0] !== previous && (level === 1 || (level === 2 && part[1] !== ''));
    previous = part?.[0];
    if (!visit(at, width, !part ? width : hasSubstitute ? 1 : 0)) return;
  }
}

/** Without 'wrap', the text after a concealed part moves left, so more of the line fits. */
function widen(line: VisibleLine, lookUp: Lookup): void {
  const { last } = line;
  let room = 0;
  walk(line, lookUp, (at, width, drawn) => {
    room += (at <= last ? width : 0) - drawn;
    if (room >= 0) line.last = Math.max(line.last, at);
    return room >= 0;
  });
}

/** A line wraps where it would without conceal, and the text of each row closes up by itself. */
function screenCells(line: VisibleLine, lookUp: Lookup): LuaMap<number, { row: number; col: number }> {
  const cells = new LuaMap<number, { row: number; col: number }>();
  let [row, nextCol] = [0, 0];
  /** The cells that conceal has taken out of this row so far. */
  let hidden = 0;
  const add = (at: number, width: number, drawn: number): boolean => {
    const told = vim.fn.screenpos(0, line.number, line.offset + at);
    if (told.col > 0 && told.row !== row) [row, nextCol, hidden] = [told.row, told.col, 0];
    // From 0.13 `screenpos()` has taken them out itself, and doing so again would lead back over earlier text.
    // What only conceal brings into view has no position.
    const col = Math.max(told.col - hidden, nextCol);
    cells.set(line.offset + at, { row, col });
    [hidden, nextCol] = [hidden + width - drawn, col + drawn];
    return at < line.last;
  };
  walk(line, lookUp, add);
  return cells;
}

/** Returns a function that applies conceal to the current window's lines, taken from top to bottom. */
export function concealer(wraps: boolean): (line: VisibleLine) => void {
  let nodes: Region[] = [];
  let nodesUntil = 0;
  return (line) => {
    if (isRevealed(line)) return;
    if (line.number > nodesUntil) {
      nodesUntil = line.number - 1 + ROWS_A_QUERY;
      nodes = byTreesitter(line.buffer, line.number - 1, nodesUntil);
    }
    const lookUp = lookupFor(line.number, nodes.concat(byExtmarks(line), byMatches(line)));
    line.isHidden = (column) => lookUp(column) !== undefined;
    if (!wraps && line.last < line.text.length) widen(line, lookUp);
    let cells: ReturnType<typeof screenCells> | undefined;
    line.screenCell = (column) =>
      (cells ??= screenCells(line, lookUp)).get(column) ?? vim.fn.screenpos(0, line.number, column);
  };
}
