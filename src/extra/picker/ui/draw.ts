// Shows the state in the windows.
import { keepEnd } from '../../../reflex/core/message/fit';
import { characters } from '../../../reflex/core/text/utf8';
import type { Span } from '../../source';
import { findIconSource, type Icon, type IconSource } from '../icons';
import { oneLine, placeOf, textOf } from '../item';
import { isRanked, itemAt, itemsAt, matchCount, matchIndexes, searchedTextAt } from '../match/catalogue';
import { matchedRanges } from '../match/score';
import { describeKeys } from './keys';
import { clearSpans, paintIcon, paintSpans } from './paint';
import { isBusy, queryText, type State, type View } from './state';
import { hasRoomBeside, renew, setSide, showBusy, type Windows } from './windows';

/** An item's text is matched whole, but shown only this far. */
const MAX_SHOWN_BYTES = 2000;

interface Line {
  text: string;
  spans: Span[];
  icon?: Icon;
}

function write(window: WindowId, lines: Line[]): void {
  const buffer = vim.api.nvim_win_get_buf(window);
  clearSpans(buffer);
  const texts = lines.map(({ text, icon }) => (icon?.text ?? '') + oneLine(string.sub(text, 1, MAX_SHOWN_BYTES)));
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, texts);
  for (const [number, { spans, icon }] of ipairs(lines)) {
    const text = texts[number - 1]!;
    paintSpans(buffer, number - 1, text, spans, icon ? icon.text.length : 0);
    if (icon) paintIcon(buffer, number - 1, text, icon);
  }
}

function promptLine({ prompt, options }: State, width: number): Line {
  const { prompt_prefix: prefix = '> ', prompt_caret: caret = '▏' } = options.window ?? {};
  const text = keepEnd(prefix + prompt.before + caret, width) + prompt.after;
  return { text, spans: [{ group: 'MiniPickPrompt', from: 0 }] };
}

function statusLine(state: State, width: number): Line {
  const { source, catalogue, markCount } = state;
  const marks = markCount > 0 ? ` (${markCount} marked)` : '';
  const count = ` ${isBusy(state) ? '… ' : ''}${matchCount(catalogue)}/${catalogue.size}${marks} `;
  const room = width - vim.api.nvim_strwidth(count);
  const name = keepEnd(` ${oneLine(source.name)} `, room);
  const rule = string.rep('─', (room - vim.api.nvim_strwidth(name)) / vim.api.nvim_strwidth('─'));
  const spans = [
    { group: 'MiniPickBorderText', from: 0 },
    {
      group: isBusy(state) ? 'MiniPickBorderBusy' : 'MiniPickBorder',
      from: name.length,
      to: name.length + rule.length,
    },
  ];
  return { text: name + rule + count, spans };
}

function rowSpans(state: State, rank: number, index: number): Span[] {
  const spans: Span[] = [];
  if (state.marked.has(index)) spans.push({ group: 'MiniPickMatchMarked' });
  if (rank === state.current) spans.push({ group: 'MiniPickMatchCurrent' });
  return spans;
}

function itemLine(state: State, rank: number, index: number, iconOf: IconSource | undefined): Line {
  const { source, catalogue } = state;
  const item = itemAt(catalogue, index);
  const text = textOf(item);
  const spans = [...(source.spans?.(item) ?? []), ...rowSpans(state, rank, index)];
  const searched = searchedTextAt(catalogue, index);
  const label = text.length - searched.length;
  for (const [from, to] of matchedRanges(catalogue.query, string.sub(searched, 1, MAX_SHOWN_BYTES)))
    spans.push({ group: 'MiniPickMatchRanges', from: label + from, to: label + to });
  return { text, spans, icon: iconOf?.(placeOf(source, item)) };
}

function drawList(state: State, window: WindowId, iconOf: IconSource | undefined): void {
  const { catalogue, current, problem } = state;
  if (problem !== undefined) {
    write(window, [{ text: problem, spans: [{ group: 'MiniPickBorderBusy', from: 0 }] }]);
    return;
  }
  const height = vim.api.nvim_win_get_height(window);
  const top = (state.top = Math.max(current - height + 1, Math.min(state.top, current)));
  const indexes = matchIndexes(catalogue, top, height);
  const show = state.options.source?.show;
  if (!show) {
    write(
      window,
      indexes.map((index, row) => itemLine(state, top + row, index, iconOf)),
    );
    return;
  }
  const buffer = vim.api.nvim_win_get_buf(window);
  write(window, []);
  show(buffer, itemsAt(catalogue, indexes), characters(queryText(state)));
  for (const [number, line] of ipairs(vim.api.nvim_buf_get_lines(buffer, 0, indexes.length, false)))
    paintSpans(buffer, number - 1, line, rowSpans(state, top + number - 1, indexes[number - 1]!));
}

/** Returns a function that brings all but the preview up to date. */
export function painter(state: State, windows: Windows): () => void {
  const iconOf = state.source.hasFileIcons ? findIconSource() : undefined;
  let shownView: View = 'list';
  return () => {
    const width = vim.api.nvim_win_get_width(windows.frame);
    write(windows.frame, [promptLine(state, width), statusLine(state, width)]);
    showBusy(windows.frame, isBusy(state));
    const { view } = state;
    setSide(windows, view === 'list' && state.wantsSidePreview && hasRoomBeside(windows));
    if (view !== shownView) renew(windows, 'body');
    shownView = view;
    if (view === 'list' && isRanked(state.catalogue)) drawList(state, windows.body, iconOf);
    if (view === 'info')
      write(
        windows.body,
        describeKeys(state).map((text) => ({ text, spans: [] })),
      );
  };
}
