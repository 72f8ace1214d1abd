// The marks of one row. All but inline labels are set while Neovim draws it, and last for that redraw.
import { setWindowMark } from '../../reflex/core/decorations';
import { NAMESPACE } from './groups';
import { widthOf, type Label } from './labels';
import type { Row } from './rows';
import type { Style } from './style';

/** Above the marks of other plugins, and of Neovim's own. */
const PRIORITY = 5000;
const LABEL_PRIORITY = 65000;

const namespace = vim.api.nvim_create_namespace(NAMESPACE);
const setMark = vim.api.nvim_buf_set_extmark;

// There can be thousands of marks, so they share their tables.
const labelMark: ExtmarkOptions = { ephemeral: true, priority: LABEL_PRIORITY, virt_text_pos: 'overlay' };
const spanMark: ExtmarkOptions = { ephemeral: true };
const keyChunk: TextChunk = [''];
const loneKey = [keyChunk];

function textOf({ key, group, later, indent }: Label, style: Style): TextChunk[] {
  const chunks: TextChunk[] = [[key, group]];
  if (later !== '') chunks.push([later, style.ahead]);
  if (indent !== undefined) table.insert(chunks, 1, [string.rep(' ', indent)]);
  return chunks;
}

function paintSpans({ line: { buffer, number, offset }, spans }: Row): void {
  for (const [index, { from, to, group }] of ipairs(spans)) {
    spanMark.hl_group = group;
    spanMark.priority = Math.min(PRIORITY + index, LABEL_PRIORITY - 1);
    spanMark.hl_eol = to === undefined;
    spanMark.end_row = to === undefined ? number : number - 1;
    spanMark.end_col = to === undefined ? 0 : offset + to - 1;
    setMark(buffer, namespace, number - 1, offset + from - 1, spanMark);
  }
}

function paintLabels({ line: { buffer, number, offset }, labels }: Row, style: Style): void {
  for (const label of labels) {
    [keyChunk[0], keyChunk[1]] = [label.key, label.group];
    labelMark.virt_text = label.later === '' && label.indent === undefined ? loneKey : textOf(label, style);
    // An indent is there to let the line show through.
    labelMark.hl_mode = style.isSolid && label.indent === undefined ? 'replace' : 'combine';
    setMark(buffer, namespace, number - 1, offset + label.at - 1, labelMark);
  }
}

/**
 * One mark for each screen row, with the line's own text between the keys. Neovim's time grows with the square of
 * the marks in a line, and a minified file has thousands of spots in one.
 */
function paintGrid({ line, labels }: Row, rowLength: number, style: Style): void {
  const { buffer, number, offset, text } = line;
  let chunks: TextChunk[] = [];
  let [start, after, rowEnd] = [0, 0, 0];
  const flush = (): void => {
    [labelMark.virt_text, labelMark.hl_mode] = [chunks, 'combine'];
    if (chunks.length > 0) setMark(buffer, namespace, number - 1, offset + start - 1, labelMark);
  };
  for (const label of labels) {
    const { at } = label;
    if (at > rowEnd) {
      flush();
      chunks = [];
      start = after = at;
      rowEnd = Math.ceil((offset + at) / rowLength) * rowLength - offset;
    }
    if (at > after) chunks.push([string.sub(text, after, at - 1)]);
    for (const chunk of textOf(label, style)) chunks.push(chunk);
    after = at + widthOf(label.key + label.later);
  }
  flush();
}

export function paintRow(row: Row, style: Style): void {
  const { line, labels } = row;
  paintSpans(row);
  if (row.isInline) return;
  // These have no text in view to hold a label when the window is scrolled sideways.
  labelMark.virt_text_win_col = (line.isBlank && labels[0]?.at === 1) || line.showsFoldText ? 0 : undefined;
  if (line.rowLength === undefined) paintLabels(row, style);
  else paintGrid(row, line.rowLength, style);
}

/** Neovim makes room only for marks that last. Returns the functions that delete them. */
export function setInlineLabels({ line, labels }: Row, style: Style): (() => void)[] {
  const texts = new LuaMap<number, TextChunk[]>();
  for (const label of labels) texts.set(label.at, [...(texts.get(label.at) ?? []), ...textOf(label, style)]);
  const deleters: (() => void)[] = [];
  for (const [at, virt_text] of texts) {
    const mark: ExtmarkOptions = { virt_text, virt_text_pos: 'inline', priority: LABEL_PRIORITY };
    deleters.push(setWindowMark(line.window, line.number - 1, line.offset + at - 1, mark));
  }
  return deleters;
}
