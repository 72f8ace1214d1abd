// Shows a source through `vim.ui.select`, which takes its items all at once and may answer later.
import { showInfo } from '../../reflex/notify';
import { attempt } from '../attempt';
import { chooseItem } from '../picker/choose';
import { oneLine, textOf } from '../picker/item';
import { appendItems } from '../picker/match/batch';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types';
import { openSession } from './session';

export function pick(source: Source, options: StartOptions): Item | undefined {
  const window = vim.api.nvim_get_current_win();
  let items: Item[] = [];
  let isLoading = true;
  /** Whether items that are complete are to be offered. A source may finish more than once. */
  let isWanted = false;
  let chosen: Item | undefined;

  const session = openSession(source, {
    clear: () => (items = []),
    add: (batch) => appendItems(items, batch),
    finish: () => {
      isLoading = false;
      if (isWanted) offer();
    },
    restart: () => undefined,
    stop: () => undefined,
  });

  function accept(item: Item | undefined): void {
    if (item === undefined) {
      session.close();
      return;
    }
    if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_set_current_win(window);
    const own = options.source?.choose;
    const stays = own ? own(item) : source.enter?.(item, session.picker);
    if (stays !== undefined && stays !== false) {
      offer();
      return;
    }
    chosen = item;
    session.close(item);
    if (!own) chooseItem(source, item);
  }

  function offer(): void {
    isWanted = isLoading;
    if (isLoading || !session.isOpen) return;
    if (items.length === 0) {
      session.close();
      showInfo('extra', `${source.name}: nothing to pick`);
      return;
    }
    const display = { prompt: source.name, kind: 'reflex.extra', format_item: (item: Item) => oneLine(textOf(item)) };
    vim.ui.select(items, display, (item) => attempt(() => accept(item)));
  }

  session.start();
  const { search } = source;
  if (!search) offer();
  else {
    vim.ui.input({ prompt: `${source.name}: ` }, (query) => {
      if (query === undefined) {
        session.close();
        return;
      }
      isLoading = true;
      search(query, session.picker);
      offer();
    });
  }
  return chosen;
}
