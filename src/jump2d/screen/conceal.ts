// Which text of the current window is concealed. Neovim has no one function for it, so each source is asked.
import { extmarksIn, highlightQuery } from '../compat';
import { isVisual } from '../cursor';
import { vimMatches } from '../match/regex';
import { glyphAt, glyphEnd } from './glyphs';
import type { VisibleLine } from './line';

/** Byte columns from 1, the second just after the end, and what stands in their place. */
type Concealed = [from: number, after: number, substitute: string];

function onLine(
  row: number,
  fromRow: number,
  fromCol: number,
  toRow: number,
  toCol: number,
  substitute: string,
): Concealed {
  return [fromRow < row ? 1 : fromCol + 1, toRow > row ? Infinity : toRow < row ? 0 : toCol + 1, substitute];
}

function byExtmarks({ number, offset, text }: VisibleLine, found: Concealed[]): void {
  const row = number - 1;
  for (const [, fromRow, fromCol, details] of extmarksIn([row, offset], [row, offset + text.length])) {
    const { conceal, end_row = fromRow, end_col = fromCol } = details;
    if (typeof conceal === 'string') found.push(onLine(row, fromRow, fromCol, end_row, end_col, conceal));
  }
}

function byTreesitter({ buffer, number }: VisibleLine, found: Concealed[]): void {
  // Loading the module would be slow, and if nobody has, no buffer is highlighted by it.
  const highlighters = (_G.package.loaded as Record<string, SyntaxHighlighters | undefined>)[
    'vim.treesitter.highlighter'
  ];
  const row = number - 1;
  highlighters?.active[buffer]?.tree.for_each_tree((tree, parser) => {
    const [firstRow, , lastRow] = tree.root().range();
    const query = firstRow <= row && row <= lastRow ? highlightQuery(parser.lang()) : undefined;
    if (!query) return;
    for (const [capture, node, metadata] of query.iter_captures(tree.root(), buffer, row, row + 1)) {
      const substitute = metadata.conceal ?? metadata[capture]?.conceal;
      if (substitute === undefined) continue;
      const [fromRow, fromCol, toRow, toCol] = node.range();
      found.push(onLine(row, fromRow, fromCol, toRow, toCol, substitute));
    }
  });
}

function byMatches(line: VisibleLine, found: Concealed[]): void {
  for (const { group, pattern, conceal = '' } of vim.fn.getmatches()) {
    if (group !== 'Conceal' || pattern === undefined) continue;
    for (const [at, after] of vimMatches(line, `\\C${pattern}`))
      found.push([line.offset + at, line.offset + after, conceal]);
  }
}

function bySyntax({ number, offset, text, first }: VisibleLine, found: Concealed[]): void {
  let open: Concealed | undefined;
  let openRegion = 0;
  for (let at = first; at <= text.length; at = glyphEnd(text, at)) {
    const [isConcealed, substitute, region] = vim.fn.synconcealed(number, offset + at);
    if (isConcealed === 0) {
      open = undefined;
    } else if (open && region === openRegion) {
      open[1] = offset + at + 1;
    } else {
      [open, openRegion] = [[offset + at, offset + at + 1, substitute], region];
      found.push(open);
    }
  }
}

/** Neovim shows the cursor's line and the selection as they are, unless 'concealcursor' names the mode. */
function isRevealed({ window, origin, number, cursor }: VisibleLine): boolean {
  if (window !== origin) return false;
  const visual = isVisual();
  const otherEnd = visual ? vim.fn.line('v') : cursor[0];
  if (number < Math.min(cursor[0], otherEnd) || number > Math.max(cursor[0], otherEnd)) return false;
  return !vim.wo.concealcursor.includes(visual ? 'v' : vim.api.nvim_get_mode().mode === 'c' ? 'c' : 'n');
}

/** Without 'wrap', the text after a concealed part moves left, so more of the line fits. */
function widen(line: VisibleLine, covering: (column: number) => Concealed | undefined): void {
  const { text, offset, last } = line;
  const level = vim.wo.conceallevel;
  let room = 0;
  for (let at = line.first; at <= text.length && room >= 0; at = glyphEnd(text, at)) {
    const width = vim.api.nvim_strwidth(glyphAt(text, at));
    const part = covering(offset + at);
    const hasSubstitute = part?.[0] === offset + at && (level === 1 || (level === 2 && part[2] !== ''));
    room += (at <= last ? width : 0) - (!part ? width : hasSubstitute ? 1 : 0);
    if (room >= 0) line.last = Math.max(line.last, at);
  }
}

export function applyConceal(line: VisibleLine, wraps: boolean): void {
  if (isRevealed(line)) return;
  const found: Concealed[] = [];
  for (const source of [byExtmarks, byTreesitter, byMatches, bySyntax]) source(line, found);
  if (found.length === 0) return;
  const covering = (column: number) => found.find(([from, after]) => from <= column && column < after);
  line.isHidden = (column) => covering(column) !== undefined;
  if (!wraps && line.last < line.text.length) widen(line, covering);
}
