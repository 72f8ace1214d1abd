// The marks of one row. All but inline labels are set while Neovim draws it, and last for that redraw.
import { setWindowMark } from '../../reflex/core/decorations';
import { NAMESPACE } from './groups';
import type { Row } from './rows';

/** Above the marks of other plugins, and of Neovim's own. */
const PRIORITY = 5000;
const LABEL_PRIORITY = 65000;

const namespace = vim.api.nvim_create_namespace(NAMESPACE);
const setMark = vim.api.nvim_buf_set_extmark;

// There can be thousands of marks, so they share their tables.
const labelMark: ExtmarkOptions = { ephemeral: true, priority: LABEL_PRIORITY, virt_text_pos: 'overlay' };
const spanMark: ExtmarkOptions = { ephemeral: true };

function paintSpans({ line: { buffer, number, offset }, spans }: Row): void {
  for (const index of $range(0, spans.length - 1, 3)) {
    const [from, to] = [spans[index]!, spans[index + 1]!];
    spanMark.hl_group = spans[index + 2];
    spanMark.priority = Math.min(PRIORITY + index, LABEL_PRIORITY - 1);
    spanMark.hl_eol = to === 0;
    spanMark.end_row = to === 0 ? number : number - 1;
    spanMark.end_col = to === 0 ? 0 : offset + to - 1;
    setMark(buffer, namespace, number - 1, offset + from - 1, spanMark);
  }
}

function paintLabels({ line: { buffer, number, offset }, positions, labels }: Row, isSolid: boolean): void {
  for (const index of $range(0, positions.length - 1)) {
    const label = (labelMark.virt_text = labels[index]!);
    // Text with no group is there to let the line show through.
    labelMark.hl_mode = isSolid && label[0]![1] !== undefined ? 'replace' : 'combine';
    setMark(buffer, namespace, number - 1, offset + positions[index]! - 1, labelMark);
  }
}

/**
 * One mark for each screen row, with the line's own text between the keys. Neovim's time grows with the square of
 * the marks in a line, and a minified file has thousands of spots in one.
 */
function paintGrid({ line, positions, labels }: Row, rowLength: number): void {
  const { buffer, number, offset, text } = line;
  let chunks: TextChunk[] = [];
  let [start, after, rowEnd] = [0, 0, 0];
  const flush = (): void => {
    [labelMark.virt_text, labelMark.hl_mode] = [chunks, 'combine'];
    if (chunks.length > 0) setMark(buffer, namespace, number - 1, offset + start - 1, labelMark);
  };
  for (const [index, at] of ipairs(positions)) {
    if (at > rowEnd) {
      flush();
      chunks = [];
      start = after = at;
      rowEnd = Math.ceil((offset + at) / rowLength) * rowLength - offset;
    }
    if (at > after) chunks.push([string.sub(text, after, at - 1)]);
    after = at;
    for (const chunk of labels[index - 1]!) {
      chunks.push(chunk);
      after += chunk[0].length === 1 ? 1 : vim.api.nvim_strwidth(chunk[0]);
    }
  }
  flush();
}

export function paintRow(row: Row, isSolid: boolean): void {
  const { line, positions } = row;
  paintSpans(row);
  if (row.isInline) return;
  // These have no text in view to hold a label when the window is scrolled sideways.
  labelMark.virt_text_win_col = (line.isBlank && positions[0] === 1) || line.showsFoldText ? 0 : undefined;
  if (line.rowLength === undefined) paintLabels(row, isSolid);
  else paintGrid(row, line.rowLength);
}

/** Neovim makes room only for marks that last. Returns the functions that delete them. */
export function setInlineLabels({ line, positions, labels }: Row): (() => void)[] {
  const texts = new LuaMap<number, TextChunk[]>();
  for (const [index, at] of ipairs(positions)) texts.set(at, [...(texts.get(at) ?? []), ...labels[index - 1]!]);
  const deleters: (() => void)[] = [];
  for (const [at, virt_text] of texts)
    deleters.push(
      setWindowMark(line.window, line.number - 1, line.offset + at - 1, {
        virt_text,
        virt_text_pos: 'inline',
        priority: LABEL_PRIORITY,
      }),
    );
  return deleters;
}
