// Shows a source in mini.pick.
import { tryCall } from '../../reflex/core/errors';
import { waitUntil } from '../../reflex/core/input/wait';
import { showWarning } from '../../reflex/core/message/notify';
import { characters } from '../../reflex/core/text/utf8';
import { attempt } from '../attempt';
import { canSetSelection } from '../compat';
import { chooseItem } from '../picker/choose';
import { identityOf } from '../picker/item';
import { appendItems, BATCH_SIZE } from '../picker/match/batch';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types/api';
import { miniPick, type MiniPick } from './mini-pick';
import { describe, type Run } from './mini-source';
import { openSession, type Session } from './session';

/** mini.pick takes its items whole and starts over, so a stream is passed on after waits that double. */
const FIRST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 1600;
/** For the same reason, a source that has many items at once gets this long to finish before mini.pick starts. */
const HEAD_START_MS = 500;
const RETRY_MS = 10;

interface Feed {
  session: Session;
  items: Item[];
  /** Whether the items are complete. */
  isFinished: boolean;
  /** Until mini.pick has started, items are only collected. */
  isShown: boolean;
}

function isSameList(a: Item[], b: Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** New items make mini.pick forget the current and the marked ones. Returns a function that sets them again. */
function keepSelection(host: MiniPick, old: Item[], items: Item[]): (() => void) | undefined {
  const { all_inds = [], current_ind, marked_inds = [] } = host.get_picker_matches();
  const moved = current_ind === undefined || current_ind === all_inds[0] ? [] : [current_ind];
  if (moved.length + marked_inds.length === 0 || !canSetSelection(host.set_picker_match_inds)) return undefined;
  const newIndexes = new LuaMap<string, number>();
  for (const [index, item] of ipairs(items)) newIndexes.set(identityOf(item), index);
  const follow = (indexes: number[]) => indexes.flatMap((index) => newIndexes.get(identityOf(old[index - 1]!)) ?? []);
  const query = table.concat(host.get_picker_query());
  const restore = (): void => {
    if (!host.is_picker_active()) return;
    if (host.get_picker_state().is_busy) {
      vim.defer_fn(restore, 1);
      return;
    }
    host.set_picker_match_inds(follow(marked_inds), 'marked');
    const current = follow(moved);
    if (current.length > 0 && table.concat(host.get_picker_query()) === query)
      host.set_picker_match_inds(current, 'current');
  };
  return restore;
}

function openFeed(host: MiniPick, source: Source): Feed {
  let waitMs = FIRST_WAIT_MS;
  let isStale = false;
  let hasDelivered = false;
  let hasWarned = false;
  let delivered: Item[] = [];

  function deliver(): void {
    if (!isStale) return;
    const isWanted = feed.isShown && feed.session.isOpen;
    // It takes in a long list bit by bit, and one that is still on its way would overwrite a later one.
    if (isWanted && hasDelivered && host.get_picker_state().is_busy) {
      vim.defer_fn(deliver, RETRY_MS);
      return;
    }
    isStale = false;
    if (!isWanted) return;
    const items = feed.items.slice();
    if (hasDelivered && isSameList(items, delivered)) return;
    const restore = hasDelivered ? keepSelection(host, delivered, items) : undefined;
    hasDelivered = true;
    delivered = items;
    host.set_picker_items(items);
    restore?.();
    // Older releases would go on showing only as many rows as before.
    host.refresh();
  }

  const session = openSession(source, {
    clear: () => (feed.items = []),
    add: (batch) => {
      appendItems(feed.items, batch);
      if (isStale) return;
      isStale = true;
      vim.defer_fn(deliver, waitMs);
      waitMs = Math.min(waitMs * 2, LONGEST_WAIT_MS);
    },
    finish: () => {
      feed.isFinished = true;
      isStale = true;
      deliver();
    },
    restart: () => {
      host.set_picker_opts({ source: { name: source.name, cwd: source.cwd } });
      host.set_picker_query([]);
    },
    // A pattern is often bad for several keys, while it is half typed.
    showProblem: (message) => {
      if (!hasWarned) showWarning('extra', message);
      hasWarned = true;
    },
    stop: () => {
      if (feed.isShown) host.stop();
    },
  });
  const feed: Feed = { session, items: [], isFinished: false, isShown: false };
  return feed;
}

/** For `MiniPick.builtin.resume()`, which calls back into a picker that has no caller any more. */
function resumeFeed(host: MiniPick, source: Source): Feed {
  const feed = openFeed(host, source);
  feed.isShown = true;
  vim.api.nvim_create_autocmd('User', { pattern: 'MiniPickStop', once: true, callback: () => feed.session.close() });
  return feed;
}

export function pick(source: Source, options: StartOptions): Item | undefined {
  const host = miniPick() as MiniPick;
  if (host.is_picker_active()) {
    // The open picker has to return to its caller first.
    host.stop();
    vim.defer_fn(() => attempt(() => pick(source, options)), RETRY_MS);
    return undefined;
  }
  const first = openFeed(host, source);
  let feed = first;
  let lastWork: (() => void) | undefined;
  const run: Run = {
    host,
    source,
    session: () => (feed.session.isOpen ? feed : (feed = resumeFeed(host, source))).session,
    afterClose: (work) => {
      const { target } = host.get_picker_state().windows;
      const inTarget = (): void => {
        if (vim.api.nvim_win_is_valid(target)) vim.api.nvim_set_current_win(target);
        work();
      };
      if (first.session.isOpen) lastWork = inTarget;
      else vim.schedule(() => attempt(inTarget));
    },
  };

  const [ok, chosen] = tryCall(() => {
    first.session.start();
    if (first.items.length >= BATCH_SIZE && !waitUntil(() => first.isFinished, HEAD_START_MS)) return undefined;
    if (!first.session.isOpen) return undefined;
    const described = describe(run, options);
    described.source.items = first.isFinished || source.search ? first.items.slice() : () => undefined;
    first.isShown = true;
    const { query } = source;
    if (query !== undefined) vim.schedule(() => first.session.isOpen && host.set_picker_query(characters(query)));
    return host.start(described);
  });
  first.session.close(ok ? chosen : undefined);
  if (!ok) error(chosen, 0);
  lastWork?.();
  const { loneItem } = first.session;
  if (loneItem !== undefined) chooseItem(source, loneItem, options.source?.choose);
  return loneItem ?? chosen;
}

export function resume(): Item | undefined {
  return miniPick()!.builtin.resume();
}
