// Keeps the preview on the current item, in the body or beside it.
import type { Catalogue } from '../match/catalogue';
import { currentIndex, currentItem, splitQuery, type State } from './state';
import { numberLines, renew, wrapIfScrolled, type Windows } from './windows';
import defer * as preview from '../preview/preview';

export interface Previewer {
  isStale: (this: void) => boolean;
  update: (this: void) => void;
}

/** A preview is kept while it shows the same item, since it may be costly, and scrolled. */
export function newPreviewer(state: State, windows: Windows): Previewer {
  let shown: { window?: WindowId; catalogue?: Catalogue; index?: number; lnum?: number } = {};
  const pane = () => (state.view === 'preview' ? 'body' : 'side');

  function isStale(): boolean {
    const window = windows[pane()];
    if (window === undefined) return false;
    if (splitQuery(state)[1].lnum !== shown.lnum) return true;
    return window !== shown.window || state.catalogue !== shown.catalogue || currentIndex(state) !== shown.index;
  }

  function update(): void {
    if (!isStale()) return;
    const item = currentItem(state);
    // Our own preview can use its buffer again, and so need not load the same syntax again.
    const isSpoilt = state.source.preview !== undefined || item === undefined || vim.wo[windows[pane()]!]!.wrap;
    if (windows[pane()] === shown.window && isSpoilt) renew(windows, pane());
    const window = windows[pane()]!;
    const [buffer, at] = [vim.api.nvim_win_get_buf(window), splitQuery(state)[1]];
    shown = { window, catalogue: state.catalogue, index: currentIndex(state), lnum: at.lnum };
    if (item === undefined) return;
    preview.previewItem(state.source, buffer, item, at);
    const first = preview.firstLineIn(buffer);
    if (!vim.api.nvim_win_is_valid(window)) return;
    numberLines(window, first);
    if (first !== undefined) wrapIfScrolled(window);
  }

  return { isStale, update };
}
