// Which bytes of which lines the current window shows. A cell is a virtual column, from 1.
import { has } from '../../reflex/core/compat';
import { glyphAt, glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import { contains } from '../../reflex/core/text/pattern';
import { ALL_ASCII, BLANK, readText, withoutNul, type VisibleLine } from '../line';
import type { Jump } from '../mode';
import type { Concealer } from './conceal';
import { coverOf } from './windows';
import defer * as concealing from './conceal';
import defer * as compat from '../compat';
import defer * as positions from '../../reflex/core/text/position';

/** Bytes read on each side of what is shown, so that a pattern has its context. */
const MARGIN = 1024;
/** The width of `<<<` and of `@@@`. */
const MARKER = 3;
/** Up to this many bytes, a window's lines are quicker to read all at once. */
const BULK = 16384;
/** From this many bytes in view, it pays to know how a line wraps. */
const LONG = 500;

type Cells = [first: number, last: number];

interface Frame {
  info: WindowGeometry;
  view: WindowView;
  wraps: boolean;
  /** Cells of text in a line's first row. */
  width: number;
  /** The last line that is shown to its end, unless it is also the first. */
  bottom: number;
}

function cellsInRows({ info, width }: Frame, rows: number): number {
  // With this flag, rows after the first also use the column of line numbers.
  const hasNumbers = vim.wo.number || vim.wo.relativenumber;
  const digits = Math.max(vim.wo.numberwidth, tostring(vim.fn.line('$')).length + 1);
  const extra = hasNumbers && vim.o.cpoptions.includes('n') ? Math.min(digits, info.textoff) : 0;
  return rows * width + (rows - 1) * extra;
}

/** How many rows are left for the line after `bottom`. */
function rowsLeft({ info, bottom }: Frame): number {
  const bottomRow = info.winrow + (info.winbar ?? 0) + info.height - 1;
  const next = vim.fn.screenpos(0, bottom + 1, 1);
  if (next.col > 0) return bottomRow - next.row + 1;
  // 0.7 gives no position in a line that does not fit.
  const fold = vim.fn.foldclosed(bottom);
  const end = vim.fn.screenpos(
    0,
    fold === -1 ? bottom : fold,
    fold === -1 ? Math.max(vim.fn.col([bottom, '$']) - 1, 1) : 1,
  );
  return end.col > 0 ? bottomRow - end.row : 0;
}

/** The cells of the line that the window's lower edge cuts; nil if none is drawn. */
function cellsOfCutLine(frame: Frame): Cells | undefined {
  const display = vim.o.display;
  const truncates = display.includes('truncate');
  if (!frame.wraps || !(truncates || display.includes('lastline'))) return undefined;
  const rows = rowsLeft(frame) - (truncates ? 1 : 0);
  return rows > 0 ? [1, cellsInRows(frame, rows) - (truncates ? 0 : MARKER)] : undefined;
}

/** The cells of a line that the window has room for; nil if that is all of them. */
function cellsOf(frame: Frame, lineNumber: number): Cells | undefined {
  const { topline, leftcol, skipcol } = frame.view;
  if (!frame.wraps) return [leftcol + 1, leftcol + frame.width];
  if (lineNumber !== topline) return undefined;
  const marked =
    skipcol > 0 && has.smoothscroll && vim.o.showbreak === '' ? Math.max(MARKER - frame.info.textoff, 0) : 0;
  return [skipcol + marked + 1, skipcol + cellsInRows(frame, frame.info.height)];
}

/** Whether each byte of the line takes one cell at most, so that its length says whether it fits. */
function isNarrow({ number, text }: VisibleLine): boolean {
  if (contains(text, '[^ -~]')) return false;
  const marks = has.inlineText ? compat.extmarksIn([number - 1, 0], [number - 1, -1]) : [];
  return !marks.some((mark) => mark[3].virt_text_pos === 'inline');
}

/** Narrows the line to the characters that lie whole within the cells. */
function clip(line: VisibleLine, [firstCell, lastCell]: Cells): void {
  const { buffer, number } = line;
  const from = firstCell === 1 ? 1 : positions.columnAtCell(number, firstCell);
  const to = positions.columnAtCell(number, lastCell);
  const length = to - Math.max(from - MARGIN, 1) + MARGIN;
  line.offset = Math.max(from - MARGIN - 1, 0);
  line.text = readText(buffer, number, line.offset, length);
  line.isCut = line.text.length === length;

  const first = glyphStart(line.text, from - line.offset);
  const firstWidth = () => vim.api.nvim_strwidth(glyphAt(line.text, first));
  const startsOutside = firstCell > 1 && vim.fn.virtcol([number, line.offset + first]) - firstWidth() + 1 < firstCell;
  line.first = startsOutside ? glyphEnd(line.text, first) : first;

  const last = glyphStart(line.text, to - line.offset);
  const endCell = vim.fn.virtcol([number, line.offset + last]);
  line.last = endCell > lastCell ? last - 1 : glyphEnd(line.text, last) - (endCell === lastCell ? 1 : 0);
  // The whole line is scrolled out to the left.
  if (endCell < firstCell) line.last = 0;
}

function fit(line: VisibleLine, cells: Cells | undefined, frame: Frame): void {
  const isWhole =
    !cells || (cells[0] === 1 && !line.isCut && !frame.wraps && line.text.length < cells[1] && isNarrow(line));
  if (!isWhole) {
    clip(line, cells);
    return;
  }
  if (line.isCut) line.text = vim.fn.getline(line.number);
  line.isCut = false;
  line.last = line.text.length + 1;
}

/** Whether a wrapped line is laid out as a plain grid, byte by byte. */
function isGrid(line: VisibleLine, frame: Frame): boolean {
  const { linebreak, breakindent, list } = vim.wo;
  if (linebreak || breakindent || list || vim.o.showbreak !== '' || cellsInRows(frame, 2) !== 2 * frame.width)
    return false;
  const column = line.offset + line.first;
  return !line.isHidden && isNarrow(line) && vim.fn.virtcol([line.number, column]) === column;
}

function readFrame(window: WindowId): Frame | undefined {
  // These bring the view up to date with a cursor that has moved since the last redraw.
  const bottom = Math.max(vim.fn.line('w0'), vim.fn.line('w$'));
  vim.fn.wincol();
  const [info] = vim.fn.getwininfo(window);
  if (!info || info.height < 1 || info.width <= info.textoff) return undefined;
  return { info, view: vim.fn.winsaveview(), wraps: vim.wo.wrap, width: info.width - info.textoff, bottom };
}

function readLines(
  frame: Frame,
  origin: WindowId,
  conceal?: Concealer,
  cover?: (line: VisibleLine) => void,
): VisibleLine[] {
  const [window, buffer] = [vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf()];
  const tick = vim.api.nvim_buf_get_changedtick(buffer);
  const cursor = vim.api.nvim_win_get_cursor(window);
  const cutCells = frame.bottom < vim.fn.line('$') ? cellsOfCutLine(frame) : undefined;

  const { topline } = frame.view;
  const bottom = frame.bottom + (cutCells ? 1 : 0);
  const size = vim.api.nvim_buf_get_offset(buffer, bottom) - vim.api.nvim_buf_get_offset(buffer, topline - 1);
  const texts = size < BULK ? vim.api.nvim_buf_get_lines(buffer, topline - 1, bottom, false) : [];

  const lines: VisibleLine[] = [];
  for (let number = topline; number <= bottom; number++) {
    const whole = texts[number - topline];
    const text = whole === undefined ? readText(buffer, number, 0, MARGIN) : withoutNul(whole);
    const isCut = whole === undefined && text.length === MARGIN;
    const isBlank = contains(text, BLANK) && (!isCut || vim.fn.nextnonblank(number) !== number);
    const line: VisibleLine = {
      window,
      buffer,
      tick,
      cursor,
      origin,
      number,
      text,
      offset: 0,
      isCut,
      first: 1,
      last: 1,
      isBlank,
      isAscii: false,
    };
    const foldEnd = vim.fn.foldclosedend(number);
    if (foldEnd !== -1) {
      line.showsFoldText = !has.transparentFolds || vim.wo.foldtext !== '';
      if (!line.showsFoldText) fit(line, [frame.view.leftcol + 1, frame.view.leftcol + frame.width], frame);
      // A fold has its spot, even with its text scrolled away.
      if (line.first > line.last) [line.showsFoldText, line.first, line.last] = [true, 1, 1];
      line.foldEnd = number = foldEnd;
    } else {
      fit(line, number > frame.bottom ? cutCells : cellsOf(frame, number), frame);
      if (isBlank && line.first > line.last) line.first = line.last = 1;
    }
    if (conceal?.(line) === false) continue;
    const isLong = frame.wraps && foldEnd === -1 && line.last - line.first > LONG;
    if (isLong && isGrid(line, frame)) line.rowLength = frame.width;
    line.isAscii = contains(line.text, ALL_ASCII);
    cover?.(line);
    lines.push(line);
  }
  return lines;
}

/** Changes with the text, the view and the size. A fold or virtual text moves the last line, or puts another there. */
function describe({ info, view, width, bottom }: Frame): string {
  const { row } = vim.fn.screenpos(0, bottom, 1);
  const [buffer, tick] = [vim.api.nvim_get_current_buf(), vim.api.nvim_buf_get_changedtick(0)];
  const { lnum, col, topline, skipcol } = view;
  return table.concat([buffer, tick, lnum, col, topline, skipcol, bottom, row, width, info.height], ' ');
}

/** The lines of the current window, from top to bottom. A closed fold is one line. */
export function visibleLines(jump: Jump): VisibleLine[] {
  const window = vim.api.nvim_get_current_win();
  const frame = readFrame(window);
  if (!frame) return [];
  const [conceals, cover] = [vim.wo.conceallevel > 0, coverOf(window, jump)];
  // What these hide, or virtual text pushes over the edge, can change with no sign while a key is awaited.
  const turn = conceals || cover || !frame.wraps ? jump.turn : 0;
  const [earlier, look] = [jump.linesRead?.get(window), `${turn} ${describe(frame)}`];
  if (earlier?.look === look) return earlier.lines;
  const lines = readLines(frame, jump.window, conceals ? concealing.concealer(jump, frame.wraps) : undefined, cover);
  (jump.linesRead ??= new LuaMap()).set(window, { look, lines });
  return lines;
}
