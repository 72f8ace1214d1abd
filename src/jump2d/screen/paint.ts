// The marks of one line, set while Neovim draws it. Its cost is by the mark, so there are as few as can be.
import { characterLength } from '../../reflex/text/utf8';
import type { Spot } from '../mode';
import { glyphAt, glyphEnd } from '../../reflex/text/glyphs';
import type { VisibleLine } from './line';

/** Above the marks of other plugins, and of Neovim's own. */
const PRIORITY = 5000;

export interface Row {
  line: VisibleLine;
  spots: Spot[];
}

export interface Style {
  nearest: Spot | undefined;
  stepsAhead: number;
  /** The ids of highlight groups. */
  next: number;
  unique: number;
  ahead: number;
  dim: number | undefined;
}

export const namespace = vim.api.nvim_create_namespace('reflex.jump2d');
const setMark = vim.api.nvim_buf_set_extmark;
const { byte, sub } = string;

// There can be thousands of labels, so they share their tables.
const keyChunk: TextChunk = [''];
const aheadChunk: TextChunk = [''];
const keyAlone = [keyChunk];
const keyAndAhead = [keyChunk, aheadChunk];
const labelMark: ExtmarkOptions = {
  ephemeral: true,
  priority: PRIORITY + 2,
  virt_text_pos: 'overlay',
  hl_mode: 'combine',
};

function paintMatches({ line, spots }: Row, nearest: Spot | undefined): void {
  for (const spot of spots) {
    const { at, after } = spot;
    if (after === undefined) return;
    const isUnderLabel = after === at + 1 && spot.label !== '';
    if (!isUnderLabel) {
      const hl_group = spot === nearest ? 'Jump2dMatchNearest' : 'Jump2dMatch';
      const mark = { ephemeral: true, end_col: line.offset + after - 1, hl_group, priority: PRIORITY + 1 };
      setMark(line.buffer, namespace, line.number - 1, line.offset + at - 1, mark);
    }
  }
}

/** A space if `keys` would cover half of a wide glyph, as the other half cannot be drawn. */
function padding(keys: string, text: string, at: number): string {
  let spare = vim.api.nvim_strwidth(keys);
  for (let position = at; spare > 0 && position <= text.length;) {
    const glyph = glyphAt(text, position);
    spare -= glyph.length === 1 ? 1 : vim.api.nvim_strwidth(glyph);
    position += glyph.length;
  }
  return spare < 0 ? ' ' : '';
}

/** The keys after the first, as many as are wanted and as fit before the next label. */
function keysAhead({ label, at, line }: Spot, from: number, steps: number, starts: LuaSet<number>): string {
  let end = from;
  let position = at;
  for (let step = 1; step <= steps && end <= label.length; step++) {
    position = line.isAscii ? position + 1 : glyphEnd(line.text, position);
    if (starts.has(position)) break;
    end += characterLength(label, end);
  }
  return sub(label, from, end - 1);
}

function paintLabels({ line, spots }: Row, { stepsAhead, next, unique, ahead }: Style): void {
  const { buffer, offset, text, isAscii } = line;
  const row = line.number - 1;
  const starts = new LuaSet<number>();
  if (stepsAhead > 0) for (const { at, label } of spots) if (label !== '') starts.add(at);
  aheadChunk[1] = ahead;
  for (const spot of spots) {
    const { at, label } = spot;
    if (label !== '') {
      const length = byte(label, 1) < 0x80 ? 1 : characterLength(label, 1);
      const isLast = length === label.length;
      const key = sub(label, 1, length);
      const later = isLast || stepsAhead === 0 ? '' : keysAhead(spot, length + 1, stepsAhead, starts);
      const pad = isAscii ? '' : padding(key + later, text, at);
      keyChunk[1] = isLast ? unique : next;
      if (later === '') {
        keyChunk[0] = pad === '' ? key : key + pad;
        labelMark.virt_text = keyAlone;
      } else {
        keyChunk[0] = key;
        aheadChunk[0] = later + pad;
        labelMark.virt_text = keyAndAhead;
      }
      setMark(buffer, namespace, row, offset + at - 1, labelMark);
    }
  }
}

/**
 * One mark for each screen row, with the line's own text between the keys. Neovim's time grows with the square of
 * the marks in a line, and a minified file has thousands of spots in one.
 */
function paintGrid({ line, spots }: Row, rowLength: number, { next, unique }: Style): void {
  const { buffer, number, offset, text } = line;
  let chunks: TextChunk[] = [];
  let [start, after, rowEnd] = [0, 0, 0];
  const flush = (): void => {
    labelMark.virt_text = chunks;
    if (chunks.length > 0) setMark(buffer, namespace, number - 1, offset + start - 1, labelMark);
  };
  for (const { at, label } of spots) {
    if (at > rowEnd) {
      flush();
      chunks = [];
      start = after = at;
      rowEnd = Math.ceil((offset + at) / rowLength) * rowLength - offset;
    }
    if (at > after) chunks.push([sub(text, after, at - 1)]);
    chunks.push([sub(label, 1, 1), label.length === 1 ? unique : next]);
    after = at + 1;
  }
  flush();
}

/** Whether the spots are in reading order, and each shows one ASCII key. */
function suitsGrid({ spots }: Row, { stepsAhead }: Style): boolean {
  let previous = 0;
  for (const { at, label } of spots) {
    if (at <= previous || label === '' || byte(label, 1) >= 0x80) return false;
    previous = at;
  }
  return stepsAhead === 0;
}

export function paintRow(row: Row, style: Style): void {
  const { line, spots } = row;
  if (style.dim !== undefined) {
    const mark = { ephemeral: true, end_row: line.number, hl_group: style.dim, hl_eol: true, priority: PRIORITY };
    setMark(line.buffer, namespace, line.number - 1, 0, mark);
  }
  paintMatches(row, style.nearest);
  // These have no text in view to hold a label when the window is scrolled sideways.
  labelMark.virt_text_win_col = (line.isBlank && spots[0]?.at === 1) || line.foldEnd !== undefined ? 0 : undefined;
  if (line.rowLength !== undefined && suitsGrid(row, style)) paintGrid(row, line.rowLength, style);
  else paintLabels(row, style);
}
