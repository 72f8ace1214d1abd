// Shows the state in the windows.
import { keepEnd } from '../../../reflex/message/fit';
import type { Item, Span } from '../../source';
import { oneLine, textOf } from '../item';
import { itemsAt, matchCount, matchIndexes, type Catalogue } from '../match/catalogue';
import { matchedRanges } from '../match/matcher';
import { describeKeys } from './keys';
import { clearSpans, paintSpans } from './paint';
import { currentIndex, currentItem, isBusy, type State, type View } from './state';
import { renewBody, showBusy, type Windows } from './windows';
import defer * as preview from '../preview/preview';

/** An item's text is matched whole, but shown only this far. */
const MAX_SHOWN_BYTES = 2000;

interface Line {
  text: string;
  spans: Span[];
}

function write(window: WindowId, lines: Line[]): void {
  const buffer = vim.api.nvim_win_get_buf(window);
  clearSpans(buffer);
  const texts = lines.map(({ text }) => oneLine(string.sub(text, 1, MAX_SHOWN_BYTES)));
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, texts);
  for (const [number, { spans }] of ipairs(lines)) paintSpans(buffer, number - 1, texts[number - 1]!, spans);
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

function itemLine(state: State, item: Item, isCurrent: boolean, isMarked: boolean): Line {
  const { query } = state.catalogue;
  const text = textOf(item);
  const spans = [...(state.source.spans?.(item) ?? [])];
  if (isMarked) spans.push({ group: 'MiniPickMatchMarked' });
  if (isCurrent) spans.push({ group: 'MiniPickMatchCurrent' });
  for (const [from, to] of matchedRanges(query, text)) spans.push({ group: 'MiniPickMatchRanges', from, to });
  return { text, spans };
}

function drawList(state: State, window: WindowId): void {
  const { catalogue, current, marked } = state;
  const height = vim.api.nvim_win_get_height(window);
  state.top = Math.max(current - height + 1, Math.min(state.top, current));
  const indexes = matchIndexes(catalogue, state.top, height);
  const lines = itemsAt(catalogue, indexes).map((item, row) =>
    itemLine(state, item, state.top + row === current, marked.has(indexes[row]!)),
  );
  write(window, lines);
}

function drawPreview(state: State, buffer: BufferId, onChange: () => void): void {
  const item = currentItem(state);
  if (item === undefined) return;
  preview.previewItem(state.source, buffer, item);
  if (vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_attach(buffer, false, { on_lines: onChange });
}

/** Returns the function that brings the screen up to date. `onLatePreview` is told when a slow preview arrives. */
export function painter(state: State, windows: Windows, onLatePreview: () => void): () => void {
  // The body is kept while it shows the same thing, since a preview may be costly, and scrolled.
  let shown: { view: View; catalogue?: Catalogue; index?: number } = { view: 'list' };
  return () => {
    const { view, catalogue } = state;
    const width = vim.api.nvim_win_get_width(windows.frame);
    write(windows.frame, [promptLine(state, width), statusLine(state, width)]);
    showBusy(windows.frame, isBusy(state));

    const wanted = view === 'preview' ? { view, catalogue, index: currentIndex(state) } : { view };
    const isNew = wanted.view !== shown.view || wanted.catalogue !== shown.catalogue || wanted.index !== shown.index;
    shown = wanted;
    if (isNew) renewBody(windows);
    if (view === 'list') drawList(state, windows.body);
    else if (view === 'info')
      write(
        windows.body,
        describeKeys(state).map((text) => ({ text, spans: [] })),
      );
    else if (isNew) drawPreview(state, vim.api.nvim_win_get_buf(windows.body), onLatePreview);
  };
}
