// Shows the state in the windows.
import { characters } from '../../reflex/utf8';
import type { Item, Span } from '../source';
import { isSearching, itemsAt, matchCount, matchIndexes } from './catalogue';
import { oneLine, textOf } from './item';
import { describeKeys } from './keys';
import { matchedRanges } from './matcher';
import { clearSpans, paintSpans } from './paint';
import { currentIndex, currentItem, type State } from './state';
import { scratchBuffer, showBusy, showInBody, type Windows } from './windows';

/** An item's text is matched whole, but shown only this far. */
const MAX_SHOWN_BYTES = 2000;

interface Line {
  text: string;
  spans: Span[];
}

function write(buffer: BufferId, lines: Line[]): void {
  clearSpans(buffer);
  const texts = lines.map(({ text }) => oneLine(string.sub(text, 1, MAX_SHOWN_BYTES)));
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, texts);
  for (const [number, { spans }] of ipairs(lines)) paintSpans(buffer, number - 1, texts[number - 1] ?? '', spans);
}

/** As much of the end of the text as fits in `width` cells. */
function tail(text: string, width: number): string {
  const kept = characters(text);
  let first = kept.length;
  let room = width;
  while (first > 0 && (room -= vim.api.nvim_strwidth(kept[first - 1] ?? '')) >= 0) first--;
  return table.concat(kept, '', first + 1);
}

function promptLine({ prompt, options }: State, width: number): Line {
  const { prompt_prefix: prefix = '> ', prompt_caret: caret = '▏' } = options.window ?? {};
  const text = tail(prefix + prompt.before + caret, width) + prompt.after;
  return { text, spans: [{ group: 'MiniPickPrompt', from: 0 }] };
}

function statusLine({ source, catalogue, markCount }: State, width: number, isBusy: boolean): Line {
  const marks = markCount > 0 ? ` (${markCount} marked)` : '';
  const count = ` ${isBusy ? '… ' : ''}${matchCount(catalogue)}/${catalogue.size}${marks} `;
  const room = width - vim.api.nvim_strwidth(count);
  const name = tail(` ${oneLine(source.name)} `, room);
  const rule = string.rep('─', (room - vim.api.nvim_strwidth(name)) / vim.api.nvim_strwidth('─'));
  const spans = [
    { group: 'MiniPickBorderText', from: 0 },
    { group: isBusy ? 'MiniPickBorderBusy' : 'MiniPickBorder', from: name.length, to: name.length + rule.length },
  ];
  return { text: name + rule + count, spans };
}

function itemLine(state: State, item: Item, isCurrent: boolean, isMarked: boolean): Line {
  const { query } = state.catalogue;
  const text = textOf(item);
  const spans = [...(state.source.spans?.(item) ?? [])];
  if (isMarked) spans.push({ group: 'MiniPickMatchMarked' });
  if (isCurrent) spans.push({ group: 'MiniPickMatchCurrent' });
  for (const [from, to] of query ? matchedRanges(query, text) : [])
    spans.push({ group: 'MiniPickMatchRanges', from, to });
  return { text, spans };
}

function drawList(state: State, windows: Windows): void {
  const { catalogue, current, marked } = state;
  const height = vim.api.nvim_win_get_height(windows.body);
  state.top = Math.max(current - height + 1, Math.min(state.top, current));
  const indexes = matchIndexes(catalogue, state.top, height);
  const lines = itemsAt(catalogue, indexes).map((item, row) =>
    itemLine(state, item, state.top + row === current, marked.has(indexes[row] ?? -1)),
  );
  showInBody(windows, windows.list);
  write(windows.list, lines);
}

/** Shows the preview or the keys, in a new buffer. */
function drawPage(state: State, windows: Windows): void {
  const buffer = scratchBuffer('wipe');
  showInBody(windows, buffer);
  if (state.view === 'info') {
    vim.api.nvim_buf_set_lines(buffer, 0, -1, false, describeKeys(state));
    return;
  }
  const item = currentItem(state);
  if (item !== undefined) (require('./preview') as typeof import('./preview')).previewItem(state.source, buffer, item);
}

/** Gives the function that brings the screen up to date. */
export function painter(state: State, windows: Windows): () => void {
  // A page is kept while it shows the same thing, since it may be costly, and scrolled.
  let page: string | undefined;
  return () => {
    const width = vim.api.nvim_win_get_width(windows.frame);
    const isBusy = state.isLoading || isSearching(state.catalogue);
    write(windows.header, [promptLine(state, width), statusLine(state, width, isBusy)]);
    showBusy(windows.frame, isBusy);
    const shown = page;
    page =
      state.view === 'list' ? undefined : `${state.view} ${tostring(state.catalogue)} ${currentIndex(state) ?? ''}`;
    if (page === undefined) drawList(state, windows);
    else if (page !== shown) drawPage(state, windows);
    vim.cmd('redraw');
  };
}
