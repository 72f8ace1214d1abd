// Which block, between brackets or tags, a textobject selects from a position of the current buffer.
import type { AtEnd } from '../../reflex/core/errors';
import { ESCAPE } from '../../reflex/core/keys';
import { find } from '../../reflex/core/text/pattern';
import { compare, type Position } from '../../reflex/core/text/position';

export interface Block {
  start: Position;
  end: Position;
}

/** Positions are within the lines that it was made from. Outside any block, it may give the next one. */
export type BlockLookup = (position: Position) => Block | undefined;

function selectBlock({ line, col }: Position, bracket: string): Block | undefined {
  vim.fn.cursor(line, col);
  vim.cmd(`noautocmd silent! normal! va${bracket}${ESCAPE}`);
  const start = { line: vim.fn.line("'<"), col: vim.fn.col("'<") };
  const end = { line: vim.fn.line("'>"), col: vim.fn.col("'>") - (vim.o.selection === 'exclusive' ? 1 : 0) };
  return compare(start, end) < 0 ? { start, end } : undefined;
}

/** Neovim has many rules for brackets in quotes, so it is asked itself: in a copy, which spares the marks and the view. */
export function bracketLookup(lines: string[], bracket: string, atEnd: AtEnd): BlockLookup {
  const copy = vim.api.nvim_create_buf(false, true);
  atEnd(() => pcall(vim.api.nvim_buf_delete, copy, { force: true }));
  vim.api.nvim_buf_set_lines(copy, 0, -1, false, lines);
  return (position) => {
    let block: Block | undefined;
    vim.api.nvim_buf_call(copy, () => {
      block = selectBlock(position, bracket);
    });
    return block;
  };
}

function closesItself(lines: string[], { line, col }: Position): boolean {
  for (const number of $range(line, lines.length)) {
    const [close] = find(lines[number - 1]!, '>', number === line ? col : 1, true);
    if (close !== undefined) return close > 1 && string.sub(lines[number - 1]!, close - 1, close - 1) === '/';
  }
  return true;
}

/** Tags pair up by name, in either case. The blocks come in the order of their starts. */
function tagBlocks(lines: string[]): Partial<Block>[] {
  const blocks: Partial<Block>[] = [];
  const open: Record<string, Partial<Block>[] | undefined> = {};
  for (const [line, text] of ipairs(lines)) {
    for (const [at, slash, name] of string.gmatch(string.lower(text), '()<(/?)([^%s<>/!]+)')) {
      const [start, unclosed] = [{ line, col: tonumber(at)! }, (open[name!] ??= [])];
      const closed = slash === '/' ? unclosed.pop() : undefined;
      if (closed) closed.end = { line, col: start.col + name!.length + 2 };
      if (slash === '/' || closesItself(lines, start)) continue;
      blocks.push({ start });
      unclosed.push(blocks[blocks.length - 1]!);
    }
  }
  return blocks;
}

/** Neovim is not asked, as it searches the whole text again for each tag that is never closed, such as `<br>`. */
export function tagLookup(lines: string[]): BlockLookup {
  const blocks = tagBlocks(lines).filter(({ end }) => end !== undefined) as Block[];
  return ({ line, col }) => {
    // From an indent, Neovim looks at the text after it.
    const position = { line, col: Math.max(col, find(lines[line - 1]!, '%S')[0] ?? 1) };
    let innermost: Block | undefined;
    for (const block of blocks) {
      if (compare(block.start, position) > 0) break;
      if (compare(position, block.end) <= 0) innermost = block;
    }
    return innermost;
  };
}
