// Words as 'iskeyword' has them.
import { codePointAt } from '../../reflex/utf8';
import { glyphEnd, glyphStart } from '../screen/glyphs';
import type { VisibleLine } from '../screen/line';

/** For each value of 'iskeyword', whether each code point met so far is part of a word. */
const tables = new LuaMap<string, LuaMap<number, boolean>>();

function keywordTable(): LuaMap<number, boolean> {
  const option = vim.api.nvim_get_option_value('iskeyword', { scope: 'local' }) as string;
  const known = tables.get(option) ?? new LuaMap<number, boolean>();
  tables.set(option, known);
  return known;
}

/** The first or the last character of each word in view, in a line of the current buffer. */
export function wordEdges({ text, first, last }: VisibleLine, edge: 'start' | 'end'): number[] {
  const known = keywordTable();
  const positions: number[] = [];
  let count = 0;
  let previous = 0;
  let wasKeyword = false;
  // One character on each side of the view tells whether a word goes on there.
  for (let at = first > 1 ? glyphStart(text, first - 1) : 1; previous <= last && at <= text.length;) {
    const byte = string.byte(text, at);
    const codePoint = byte < 0x80 ? byte : codePointAt(text, at);
    let isKeyword = known.get(codePoint);
    if (isKeyword === undefined) {
      isKeyword = vim.fn.match(vim.fn.nr2char(codePoint), '\\k') === 0;
      known.set(codePoint, isKeyword);
    }
    if (isKeyword !== wasKeyword && isKeyword === (edge === 'start')) positions[count++] = isKeyword ? at : previous;
    wasKeyword = isKeyword;
    previous = at;
    at = glyphEnd(text, at);
  }
  if (wasKeyword && edge === 'end') positions[count] = previous;
  return positions;
}
