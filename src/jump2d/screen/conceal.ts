// Which text of the current window is concealed. Neovim has no one function for it, so each source is asked.
import { currentMode, hasSelection } from '../../reflex/core/mode';
import { glyphAt, glyphEnd } from '../../reflex/core/text/glyphs';
import { extmarksIn, isLineConcealed } from '../compat';
import { vimMatches, type VisibleLine } from '../line';
import type { Jump } from '../mode';
import { concealingQuery, highlighterOf } from './highlighter';

/** Starting a tree-sitter query is slow, so one serves this many rows. */
const ROWS_A_QUERY = 64;

/** Concealed text, and what stands in its place. Rows and bytes count from 0, and the end is exclusive. */
type Region = [fromRow: number, fromCol: number, toRow: number, toCol: number, substitute: string];

/** As a region's substitute, says that its lines may not be drawn at all. */
const WHOLE_LINES = '\n';

/** What conceals a byte column: something that tells it from its neighbour, and its substitute. */
type Lookup = (column: number) => [identity: unknown, substitute: string] | undefined;

type WindowMatches = ReturnType<typeof vim.fn.getmatches>;

function byExtmarks({ number, offset, text }: VisibleLine): Region[] {
  const regions: Region[] = [];
  for (const [, row, col, details] of extmarksIn([number - 1, offset], [number - 1, offset + text.length])) {
    const { conceal, conceal_lines, end_row = row, end_col = col } = details;
    if (typeof conceal === 'string') regions.push([row, col, end_row, end_col, conceal]);
    if (conceal_lines !== undefined) regions.push([row, col, end_row, end_col, WHOLE_LINES]);
  }
  return regions;
}

function byTreesitter(buffer: BufferId, fromRow: number, toRow: number): Region[] {
  const regions: Region[] = [];
  highlighterOf(buffer)?.tree.for_each_tree((tree, parser) => {
    const [firstRow, , lastRow] = tree.root().range();
    const query = firstRow < toRow && fromRow <= lastRow ? concealingQuery(parser.lang()) : undefined;
    if (!query) return;
    for (const [capture, node, metadata] of query.iter_captures(tree.root(), buffer, fromRow, toRow)) {
      const substitute = metadata.conceal ?? metadata[capture]?.conceal;
      const hidesLines = (metadata.conceal_lines ?? metadata[capture]?.conceal_lines) !== undefined;
      if (substitute === undefined && !hidesLines) continue;
      const [startRow, startCol, endRow, endCol] = node.range();
      if (substitute !== undefined) regions.push([startRow, startCol, endRow, endCol, substitute]);
      if (hidesLines) regions.push([startRow, startCol, endRow, endCol, WHOLE_LINES]);
    }
  });
  return regions;
}

/** What tree-sitter conceals changes only with the text, so one jump asks once. */
const nodesByJump = new LuaMap<Jump, LuaMap<string, Region[]>>();
setmetatable(nodesByJump, { __mode: 'k' });

function concealedNodes(jump: Jump, { buffer, tick, number }: VisibleLine): Region[] {
  const [known, name] = [nodesByJump.get(jump) ?? new LuaMap<string, Region[]>(), `${buffer} ${tick} ${number}`];
  nodesByJump.set(jump, known);
  if (!known.has(name)) known.set(name, byTreesitter(buffer, number - 1, number - 1 + ROWS_A_QUERY));
  return known.get(name)!;
}

function byMatches(line: VisibleLine, matches: WindowMatches): Region[] {
  const row = line.number - 1;
  const regions: Region[] = [];
  for (const { group, pattern, conceal = '' } of matches) {
    if (group !== 'Conceal' || pattern === undefined) continue;
    for (const [at, after] of vimMatches(line, `\\C${pattern}`)) {
      regions.push([row, line.offset + at - 1, row, line.offset + after - 1, conceal]);
    }
  }
  return regions;
}

/** Under tree-sitter a buffer has no syntax, but for items that were defined by hand. */
function maySyntaxConceal(): boolean {
  return vim.bo.syntax !== '' || vim.fn.execute('syntax list').includes('conceal');
}

/** Looks in the regions of the line, and then asks the syntax. */
function lookupFor(lineNumber: number, regions: Region[], asksSyntax: boolean): Lookup {
  const row = lineNumber - 1;
  return (column) => {
    for (const region of regions) {
      const isInside = (region[0] < row || region[1] < column) && (region[2] > row || column <= region[3]);
      if (isInside) return [region, region[4]];
    }
    if (!asksSyntax) return undefined;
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

/** Applies conceal to a line of the current window. False if the line is not drawn at all. */
export type Concealer = (line: VisibleLine) => boolean;

/** For lines that are taken from top to bottom. */
export function concealer(jump: Jump, wraps: boolean): Concealer {
  const [asksSyntax, matches] = [maySyntaxConceal(), vim.fn.getmatches()];
  let nodes: Region[] = [];
  let nodesUntil = 0;
  return (line) => {
    const row = line.number - 1;
    if (line.number > nodesUntil) {
      nodesUntil = row + ROWS_A_QUERY;
      nodes = concealedNodes(jump, line);
    }
    const regions: Region[] = [];
    let mayBeGone = false;
    for (const source of [nodes, byExtmarks(line), byMatches(line, matches)]) {
      for (const region of source) {
        if (region[0] > row || row > region[2]) continue;
        if (region[4] === WHOLE_LINES) mayBeGone = true;
        else regions.push(region);
      }
    }
    if (mayBeGone && isLineConcealed(line.number)) return false;
    if ((regions.length === 0 && !asksSyntax) || line.foldEnd !== undefined || isRevealed(line)) return true;
    const lookUp = lookupFor(line.number, regions, asksSyntax);
    line.isHidden = (column) => lookUp(column) !== undefined;
    if (!wraps && line.last < line.text.length) widen(line, lookUp);
    let cells: ReturnType<typeof screenCells> | undefined;
    line.screenCell = (column) =>
      (cells ??= screenCells(line, lookUp)).get(column) ?? vim.fn.screenpos(0, line.number, column);
    return true;
  };
}
