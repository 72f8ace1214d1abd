// Keeps the preview on the current item, in the body or beside it.
import type { Catalogue } from '../match/catalogue';
import { currentIndex, currentItem, type State } from './state';
import { renew, type Windows } from './windows';
import defer * as preview from '../preview/preview';

export interface Previewer {
  isStale: (this: void) => boolean;
  update: (this: void) => void;
}

/** A preview is kept while it shows the same item, since it may be costly, and scrolled. */
export function newPreviewer(state: State, windows: Windows): Previewer {
  let shown: { window?: WindowId; catalogue?: Catalogue; index?: number } = {};
  const pane = () => (state.view === 'preview' ? 'body' : 'side');

  function isStale(): boolean {
    const window = windows[pane()];
    if (window === undefined) return false;
    return window !== shown.window || state.catalogue !== shown.catalogue || currentIndex(state) !== shown.index;
  }

  function update(): void {
    if (!isStale()) return;
    const item = currentItem(state);
    // Our own preview can use its buffer again, and so need not load the same syntax again.
    if (windows[pane()] === shown.window && (state.source.preview || item === undefined)) renew(windows, pane());
    const window = windows[pane()]!;
    shown = { window, catalogue: state.catalogue, index: currentIndex(state) };
    if (item !== undefined) preview.previewItem(state.source, vim.api.nvim_win_get_buf(window), item);
  }

  return { isStale, update };
}
