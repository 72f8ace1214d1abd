// The syntax nodes around a position of the current window.
import type { ChosenSpot } from '../types';

export type NodeRange = Required<ChosenSpot>;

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
