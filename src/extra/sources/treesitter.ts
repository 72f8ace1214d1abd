import { parserOf } from '../../reflex/core/compat';
import { showWarning } from '../../reflex/core/message/notify';
import { clamp } from '../items/places';
import { readNoOptions } from '../options';
import type { Picker, SourceFactory, TableItem } from '../source';

/** A large file has a million nodes, so keys are read between batches. */
const BATCH_SIZE = 4000;

interface Pending {
  node: SyntaxNode;
  depth: number;
}

/** Stacks a node's named children so that the first comes off first. */
function pushChildren(stack: Pending[], parent: SyntaxNode, depth: number): void {
  const children: Pending[] = [];
  for (const [node] of parent.iter_children()) if (node.named()) children.push({ node, depth });
  for (let child = children.pop(); child; child = children.pop()) stack.push(child);
}

function toItem({ node, depth }: Pending, bufnr: BufferId): TableItem {
  const [fromRow, fromCol, toRow, toCol] = node.range();
  const [lnum, col, end_lnum, end_col] = [fromRow + 1, fromCol + 1, toRow + 1, toCol + 1];
  const text = `${string.rep(' ', depth)}${node.type()} (${lnum}│${col} - ${end_lnum}│${end_col})`;
  return clamp({ text, bufnr, lnum, col, end_lnum, end_col });
}

function listNodes(trees: SyntaxTree[], buffer: BufferId, picker: Picker<TableItem>): void {
  const stack: Pending[] = [];
  let isOpen = true;
  // Holding the trees until then also keeps their nodes alive, which they alone do not on every Neovim.
  picker.onClose(() => {
    isOpen = false;
    trees = [];
  });
  for (const tree of trees.slice().reverse()) pushChildren(stack, tree.root(), 0);
  const step = (): void => {
    if (!isOpen) return;
    const items: TableItem[] = [];
    for (let next = stack.pop(); next; next = items.length < BATCH_SIZE ? stack.pop() : undefined) {
      items.push(toItem(next, buffer));
      pushChildren(stack, next.node, next.depth + 1);
    }
    picker.addItems(items);
    if (stack.length === 0) picker.finish();
    else vim.defer_fn(step, 1);
  };
  step();
}

export const source: SourceFactory<TableItem> = (given) => {
  readNoOptions('treesitter', given);
  const buffer = vim.api.nvim_get_current_buf();
  const parser = parserOf(buffer);
  if (!parser) {
    showWarning('extra', `There is no tree-sitter parser for this buffer (filetype "${vim.bo.filetype}")`);
    return undefined;
  }
  parser.parse(true);
  const trees: SyntaxTree[] = [];
  // An edit changes a tree in place, and leaves a copy alone.
  parser.for_each_tree((tree) => trees.push(tree.copy()));
  return { name: 'Tree-sitter nodes', start: (picker) => listNodes(trees, buffer, picker) };
};
