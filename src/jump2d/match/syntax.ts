// The syntax nodes around the cursor.
import type { ChosenSpot } from '../types';

type Node = Required<ChosenSpot>;

function toNode(node: SyntaxNode): Node {
  const [fromRow, fromCol, toRow, toCol] = node.range();
  // A node that takes in its last line break ends at the start of the next line.
  const endLine = Math.min(toCol === 0 && toRow > fromRow ? toRow : toRow + 1, vim.fn.line('$'));
  return {
    win_id: vim.api.nvim_get_current_win(),
    buf_id: vim.api.nvim_get_current_buf(),
    line: fromRow + 1,
    column: fromCol + 1,
    end_line: endLine,
    end_column: Math.max(endLine === toRow + 1 ? toCol : vim.fn.col([endLine, '$']) - 1, 1),
  };
}

function isInside(a: Node, b: Node): boolean {
  if (a.line !== b.line) return a.line > b.line;
  if (a.column !== b.column) return a.column > b.column;
  return a.end_line !== b.end_line ? a.end_line < b.end_line : a.end_column < b.end_column;
}

/** From the innermost out, injected languages included. Nodes with the same text count once. */
export function nodesAtCursor(parser: SyntaxParser): ChosenSpot[] {
  const [line, col] = vim.api.nvim_win_get_cursor(0);
  const row = line - 1;
  parser.parse([row, row + 1]);
  const nodes: Node[] = [];
  parser.for_each_tree((tree) => {
    const [fromRow, fromCol, toRow, toCol] = tree.root().range();
    if (row < fromRow || (row === fromRow && col < fromCol) || row > toRow || (row === toRow && col >= toCol)) return;
    const innermost = tree.root().named_descendant_for_range(row, col, row, col + 1);
    for (let node = innermost; node; node = node.parent()) nodes.push(toNode(node));
  });
  table.sort(nodes, isInside);
  return nodes.filter((node, index) => !vim.deep_equal(node, nodes[index - 1]));
}
