// The syntax nodes around a position, and their spots: at both ends, or as near to them as can be seen.
import { has } from '../../reflex/core/compat';
import { glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import type { VisibleLine } from '../line';
import type { Look, Spot } from '../mode';
import { isSeen } from '../screen/spots';
import type { ChosenSpot } from '../types';

export type NodeRange = Required<ChosenSpot>;

const IS_INLINE = has.inlineText && has.windowMarks;
export const NODE_LOOK: Look = { isInline: IS_INLINE };

function rangeOf(node: SyntaxNode): NodeRange {
  const [fromRow, fromCol, toRow, toCol] = node.range();
  // A node that takes in its last line break ends at the start of the next line.
  const endLine = Math.min(toCol === 0 && toRow > fromRow ? toRow : toRow + 1, vim.api.nvim_buf_line_count(0));
  return {
    win_id: vim.api.nvim_get_current_win(),
    buf_id: vim.api.nvim_get_current_buf(),
    line: fromRow + 1,
    column: fromCol + 1,
    end_line: endLine,
    end_column: Math.max(endLine === toRow + 1 ? toCol : vim.fn.col([endLine, '$']) - 1, 1),
  };
}

/** An order in which each node comes before those that hold it. */
export function isInside(a: NodeRange, b: NodeRange): boolean {
  if (a.line !== b.line) return a.line > b.line;
  if (a.column !== b.column) return a.column > b.column;
  return a.end_line !== b.end_line ? a.end_line < b.end_line : a.end_column < b.end_column;
}

/**
 * Returns a function that lists the nodes around some bytes of a line, from the innermost out, injected languages
 * included. Nodes with the same text count once, and none is listed twice.
 */
export function nodeFinder(parser: SyntaxParser): (line: number, from: number, after: number) => NodeRange[] {
  parser.parse([vim.fn.line('w0') - 1, vim.fn.line('w$') + 1]);
  const [climbed, listed] = [new LuaSet<string>(), new LuaSet<string>()];
  return (line, from, after) => {
    const [row, col] = [line - 1, from - 1];
    const ranges: NodeRange[] = [];
    parser.for_each_tree((tree) => {
      const [fromRow, fromCol, toRow, toCol] = tree.root().range();
      if (row < fromRow || (row === fromRow && col < fromCol) || row > toRow || (row === toRow && col >= toCol)) return;
      const innermost = tree.root().named_descendant_for_range(row, col, row, after - 1);
      for (let node = innermost; node && !climbed.has(node.id()); node = node.parent()) {
        climbed.add(node.id());
        const range = rangeOf(node);
        const name = `${range.line} ${range.column} ${range.end_line} ${range.end_column}`;
        if (!listed.has(name)) ranges.push(range);
        listed.add(name);
      }
    });
    table.sort(ranges, isInside);
    return ranges;
  };
}

type Cell = NonNullable<Spot['twin']>;

/** The cell in view that is nearest to an end of the node, and whether it is that very end. */
function nearestCell(lines: VisibleLine[], node: NodeRange, side: 'start' | 'end'): LuaMultiReturn<[Cell, boolean]> {
  const [number, column] = side === 'start' ? [node.line, node.column] : [node.end_line, node.end_column];
  const line = lines.find((each) => (each.foldEnd ?? each.number) >= number) ?? lines[lines.length - 1]!;
  const { text, first, last } = line;
  const wanted = line.number === number ? glyphStart(text, column - line.offset) : line.number > number ? first : last;
  const at = glyphStart(text, Math.max(Math.min(wanted, last), first));
  return $multi({ line, at }, line.number === number && at === wanted);
}

/** Between the characters there is room for any number of labels. */
function placeInline(lines: VisibleLine[], nodes: NodeRange[]): Spot[] {
  return nodes.map((target) => {
    const [start] = nearestCell(lines, target, 'start');
    const [{ line, at }] = nearestCell(lines, target, 'end');
    const twin = { line, at: Math.min(glyphEnd(line.text, at), line.text.length + 1) };
    return { line: start.line, at: start.at, label: '', target, twin };
  });
}

/** Over the text, a cell holds one label. An end that is out of view, or shared with a smaller node, takes the nearest free one. */
function placeOverText(lines: VisibleLine[], nodes: NodeRange[]): Spot[] {
  const taken = new LuaSet<string>();
  const claim = (line: VisibleLine, at: number): Cell | undefined => {
    if (!isSeen(line, at) || taken.has(`${line.number}:${at}`)) return undefined;
    taken.add(`${line.number}:${at}`);
    return { line, at };
  };
  const claimEnd = (node: NodeRange, side: 'start' | 'end', exactly: boolean): Cell | undefined => {
    const [{ line, at: from }, isExact] = nearestCell(lines, node, side);
    if (exactly) return isExact ? claim(line, from) : undefined;
    let cell: Cell | undefined;
    for (let at = from; !cell && at <= line.last; at = glyphEnd(line.text, at)) cell = claim(line, at);
    for (let at = from; !cell && at >= line.first; at = glyphStart(line.text, at - 1)) cell = claim(line, at);
    return cell;
  };
  const ends = nodes.map((target) => ({
    target,
    start: claimEnd(target, 'start', true),
    end: claimEnd(target, 'end', true),
  }));
  // First a cell for each node, so that all can be reached; then one for its other end.
  for (const node of ends) if (!node.start && !node.end) node.start = claimEnd(node.target, 'start', false);
  return ends.flatMap(({ target, start, end }): Spot[] => {
    const cell = start ?? end;
    if (!cell) return [];
    const isOneCell = target.line === target.end_line && target.column === target.end_column;
    const twin = start && end ? end : isOneCell ? undefined : claimEnd(target, start ? 'end' : 'start', false);
    return [{ line: cell.line, at: cell.at, label: '', target, twin }];
  });
}

/** `lines` are those of the nodes' window, which must be current. */
export function nodeSpots(lines: VisibleLine[], nodes: NodeRange[]): Spot[] {
  return lines.length === 0 ? [] : (IS_INLINE ? placeInline : placeOverText)(lines, nodes);
}

/** The node's text in view, a line at a time. */
export function regionOf(lines: VisibleLine[], node: NodeRange): Spot[] {
  return lines
    .filter(({ number }) => number >= node.line && number <= node.end_line)
    .map((line) => {
      const at = line.number === node.line ? Math.max(node.column - line.offset, 1) : 1;
      const last =
        line.number === node.end_line ? Math.min(node.end_column - line.offset, line.text.length) : line.text.length;
      return { line, at: Math.min(at, last + 1), after: last + 1, label: '' };
    })
    .filter(({ at, after }) => at >= 1 && after > at);
}
