// Shows a source through `vim.ui.select`, which takes its items all at once and may answer later.
import { showInfo, showWarning } from '../../reflex/core/message/notify';
import { attempt } from '../attempt';
import { chooseItem } from '../picker/choose';
import { oneLine, textOf } from '../picker/item';
import { appendItems } from '../picker/match/batch';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types/api';
import { openSession } from './session';

/** What `resume` would open. */
const latest: { source?: Source; options?: StartOptions } = {};

export function pick(source: Source, options: StartOptions): Item | undefined {
  latest.source = source;
  latest.options = options;
  const window = vim.api.nvim_get_current_win();
  let items: Item[] = [];
  let isLoading = true;
  /** Whether items that are complete are to be offered. A source may finish more than once. */
  let isWanted = false;
  let chosen: Item | undefined;
  let problem: string | undefined;

  const session = openSession(source, {
    clear: () => (items = []),
    add: (batch) => appendItems(items, batch),
    finish: () => {
      isLoading = false;
      if (isWanted) offer();
    },
    restart: () => undefined,
    showProblem: (message) => (problem = message),
    stop: () => {
      chosen = session.loneItem;
      if (chosen !== undefined) attempt(() => chooseItem(source, chosen!, options.source?.choose));
    },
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
      if (problem === undefined) showInfo('extra', `${source.name}: nothing to pick`);
      else showWarning('extra', problem);
      return;
    }
    const display = { prompt: source.name, kind: 'reflex.extra', format_item: (item: Item) => oneLine(textOf(item)) };
    vim.ui.select(items, display, (item) => attempt(() => accept(item)));
  }

  session.start();
  const { search } = source;
  if (!search) offer();
  else {
    vim.ui.input({ prompt: `${source.name}: `, default: source.query }, (query) => {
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

export function resume(): Item | undefined {
  if (latest.source) return pick(latest.source, latest.options!);
  showInfo('extra', 'No picker has been opened yet');
  return undefined;
}
