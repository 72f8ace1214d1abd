// Shows the state in the windows.
import { keepBothEnds, keepEnd } from '../../../reflex/core/message/fit';
import { shortPath } from '../../../reflex/core/text/paths';
import { characters } from '../../../reflex/core/text/utf8';
import type { Item, Span } from '../../source';
import { findIconSource, type Icon, type IconSource } from '../icons';
import { oneLine, pathOfPlace, placeOf, spansOf, textOf, titleOf } from '../item';
import { isRanked, itemsAt, matchCount, matchIndexes } from '../match/catalogue';
import { matchedRanges } from '../match/score';
import { describeKeys } from './keys';
import { borderGroup, clearSpans, matchGroup, orNormal, paintIcon, paintLabels, paintNote, paintSpans } from './paint';
import { layOut, type Range, type RowItem } from './row';
import { currentItem, isBusy, queryText, scrollToCurrent, type State, type View } from './state';
import { hasRoomBeside, renew, setSide, showBusy, type Windows } from './windows';

/** An item's text is matched whole, but only this far to show where. */
const MOST_MARKED_BYTES = 10000;

interface Line {
  text: string;
  spans: Span[];
  icon?: Icon;
  note?: string;
}

function write(window: WindowId, lines: Line[]): void {
  const buffer = vim.api.nvim_win_get_buf(window);
  clearSpans(buffer);
  const texts = lines.map(({ text, icon }) => (icon?.text ?? '') + oneLine(text));
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, texts);
  for (const [number, { spans, icon, note }] of ipairs(lines)) {
    const text = texts[number - 1]!;
    paintSpans(buffer, number - 1, text, spans, icon ? icon.text.length : 0);
    if (icon) paintIcon(buffer, number - 1, text, icon);
    paintNote(buffer, number - 1, note);
  }
}

function promptLine({ prompt, options }: State, width: number): Line {
  const { prompt_prefix: prefix = '> ', prompt_caret: caret = '▏' } = options.window ?? {};
  const text = keepEnd(prefix + prompt.before + caret, width) + prompt.after;
  return { text, spans: [{ group: orNormal('MiniPickPrompt'), from: 0 }] };
}

/** A rule of this width, with a text at each end. */
function addRule(line: Line, left: string, right: string, width: number, group: string): void {
  const room = width - vim.api.nvim_strwidth(right);
  const name = room < 8 ? '' : ` ${keepBothEnds(oneLine(left), room - 3)} `;
  const rule = string.rep('─', (room - vim.api.nvim_strwidth(name)) / vim.api.nvim_strwidth('─'));
  const from = line.text.length + name.length;
  line.spans.push({ group, from, to: from + rule.length });
  line.text += name + rule + right;
}

function previewTitle(state: State, width: number): string {
  const item = currentItem(state);
  const place = item === undefined ? undefined : placeOf(state.source, item);
  const path = place ? shortPath(pathOfPlace(place), state.source.cwd ?? vim.fn.getcwd()) : '';
  if (path === '') return 'Preview';
  return vim.api.nvim_strwidth(path) <= width ? path : `…${keepEnd(path, width - 1)}`;
}

function statusLine(state: State, { frame, body, side }: Windows): Line {
  const { source, catalogue } = state;
  const markCount = state.markCount + vim.tbl_count(state.dropped?.marked ?? {});
  const notes = (markCount > 0 ? ` (${markCount} marked)` : '') + (state.typo === 'forgiven' ? ' (typo forgiven)' : '');
  const count = ` ${isBusy(state) ? '… ' : ''}${matchCount(catalogue)}/${catalogue.size}${notes} `;
  const group = borderGroup(isBusy(state));
  const line = { text: '', spans: [{ group: 'MiniPickBorderText', from: 0 }] as Span[] };
  const width = vim.api.nvim_win_get_width(body);
  addRule(
    line,
    state.view === 'preview' ? previewTitle(state, width - count.length - 3) : titleOf(source),
    count,
    width,
    group,
  );
  if (side === undefined) return line;
  const [corner, rest] = [vim.api.nvim_strwidth('┬') === 1 ? '┬' : '+', vim.api.nvim_win_get_width(frame) - width - 1];
  line.spans.push({ group, from: line.text.length, to: line.text.length + corner.length });
  line.text += corner;
  addRule(line, previewTitle(state, rest - 3), '', rest, group);
  return line;
}

function rowSpans(state: State, rank: number, index: number): Span[] {
  const spans: Span[] = [];
  if (state.marked.has(index)) spans.push({ group: 'MiniPickMatchMarked' });
  if (rank === state.current) spans.push({ group: 'MiniPickMatchCurrent' });
  return spans;
}

function rowItem({ source, catalogue }: State, item: Item, matchColor: string): RowItem {
  const text = string.gsub(textOf(item), '[%z\t\r\n]', ' ')[0];
  const label = source.labelLength?.(text) ?? 0;
  const parts = source.parts?.(item) ?? {};
  const spans = spansOf(source, item, parts).slice();
  const searched = string.sub(textOf(item), label + 1, label + MOST_MARKED_BYTES);
  for (const [from, to] of matchedRanges(catalogue.query, searched))
    spans.push({ group: 'MiniPickMatchRanges', from: label + from, to: label + to });
  const matches: Range[] = [];
  for (const span of spans) {
    if (span.group !== 'MiniPickMatchRanges' || span.from === undefined) continue;
    matches.push([span.from, span.to!]);
    span.group = matchColor;
  }
  return { text, parts, spans, matches };
}

function itemLines(state: State, indexes: number[], width: number, iconOf: IconSource | undefined): Line[] {
  const [items, matchColor] = [itemsAt(state.catalogue, indexes), matchGroup()];
  const rowItems = items.map((item) => rowItem(state, item, matchColor));
  // A cell is left before the preview or the border.
  return layOut(rowItems, width - (iconOf ? 3 : 1)).map(({ text, spans }, row) => ({
    text,
    spans: [...spans, ...rowSpans(state, state.top + row, indexes[row]!)],
    icon: iconOf?.(placeOf(state.source, items[row]!)),
    note: rowItems[row]!.parts.note,
  }));
}

function drawList(state: State, window: WindowId, iconOf: IconSource | undefined): void {
  const { catalogue, problem } = state;
  if (problem !== undefined) {
    write(window, [{ text: problem, spans: [{ group: 'MiniPickBorderBusy', from: 0 }] }]);
    return;
  }
  const height = vim.api.nvim_win_get_height(window);
  const top = scrollToCurrent(state, height);
  const indexes = matchIndexes(catalogue, top, height);
  const show = state.options.source?.show;
  const buffer = vim.api.nvim_win_get_buf(window);
  write(window, show ? [] : itemLines(state, indexes, vim.api.nvim_win_get_width(window), iconOf));
  if (show) {
    show(buffer, itemsAt(catalogue, indexes), characters(queryText(state)));
    for (const [number, line] of ipairs(vim.api.nvim_buf_get_lines(buffer, 0, indexes.length, false)))
      paintSpans(buffer, number - 1, line, rowSpans(state, top + number - 1, indexes[number - 1]!));
  }
  if (state.showsLabels) paintLabels(buffer, indexes.length);
}

/** Returns a function that brings all but the preview up to date. */
export function painter(state: State, windows: Windows): () => void {
  const iconOf = state.source.hasFileIcons ? findIconSource() : undefined;
  let shownView: View = 'list';
  return () => {
    const { view } = state;
    setSide(windows, view === 'list' && state.wantsSidePreview && hasRoomBeside(windows));
    if (view !== shownView) renew(windows, 'body');
    shownView = view;
    write(windows.frame, [promptLine(state, vim.api.nvim_win_get_width(windows.frame)), statusLine(state, windows)]);
    showBusy(windows.frame, isBusy(state));
    if (view === 'list' && isRanked(state.catalogue)) drawList(state, windows.body, iconOf);
    if (view === 'info')
      write(
        windows.body,
        describeKeys(state).map((text) => ({ text, spans: [] })),
      );
  };
}
