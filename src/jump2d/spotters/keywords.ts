// Words as 'iskeyword' has them.
import { glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import { ASCII, setOf } from '../../reflex/core/text/pattern';
import { codePointAt } from '../../reflex/core/text/utf8';
import type { VisibleLine } from '../line';

/** What one value of 'iskeyword' means. */
interface Keywords {
  /** A Lua pattern that captures where a run of ASCII keyword characters starts, and the position after it. */
  asciiWord: string;
  /** Whether each code point met so far is one. */
  codePoints: LuaMap<number, boolean>;
}

const LOCAL = { scope: 'local' } as const;

const gmatchPositions = string.gmatch as unknown as (
  text: string,
  pattern: string,
) => LuaIterable<LuaMultiReturn<[number, number]>>;

const byOption = new LuaMap<string, Keywords>();

function readKeywords(): Keywords {
  const members = vim.fn.substitute(ASCII.join(''), '\\k\\@!\\_.', '', 'g');
  return { asciiWord: `()${setOf(members)}+()`, codePoints: new LuaMap() };
}

/** For the current buffer. */
function keywords(): Keywords {
  const option = vim.api.nvim_get_option_value('iskeyword', LOCAL) as string;
  const known = byOption.get(option) ?? readKeywords();
  byOption.set(option, known);
  return known;
}

function isKeywordAt(text: string, at: number, known: Keywords['codePoints']): boolean {
  const codePoint = codePointAt(text, at);
  const isKeyword = known.get(codePoint) ?? vim.fn.match(vim.fn.nr2char(codePoint), '\\k') === 0;
  known.set(codePoint, isKeyword);
  return isKeyword;
}

/** Whether a word of the current buffer began before this position, and goes on there. */
export function isWithinWord(text: string, at: number): boolean {
  if (at <= 1 || at > text.length) return false;
  const known = keywords().codePoints;
  return isKeywordAt(text, at, known) && isKeywordAt(text, glyphStart(text, at - 1), known);
}

function asciiEdges({ text }: VisibleLine, edge: 'start' | 'end'): number[] {
  const positions: number[] = [];
  let count = 0;
  for (const [start, after] of gmatchPositions(text, keywords().asciiWord))
    positions[count++] = edge === 'start' ? start : after - 1;
  return positions;
}

/** The first or the last character of each word in view, in a line of the current buffer. */
export function wordEdges(line: VisibleLine, edge: 'start' | 'end'): number[] {
  if (line.isAscii) return asciiEdges(line, edge);
  const { text, first, last } = line;
  const known = keywords().codePoints;
  const positions: number[] = [];
  let previous = 0;
  let wasKeyword = false;
  // One character on each side of the view tells whether a word goes on there.
  for (let at = first > 1 ? glyphStart(text, first - 1) : 1; previous <= last && at <= text.length;) {
    const isKeyword = isKeywordAt(text, at, known);
    if (isKeyword !== wasKeyword && isKeyword === (edge === 'start')) positions.push(isKeyword ? at : previous);
    wasKeyword = isKeyword;
    previous = at;
    at = glyphEnd(text, at);
  }
  if (wasKeyword && edge === 'end') positions.push(previous);
  return positions;
}
