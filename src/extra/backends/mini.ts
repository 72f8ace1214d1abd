// Shows a source in mini.pick.
import { tryCall } from '../../reflex/try';
import { attempt } from '../attempt';
import { appendItems } from '../picker/match/batch';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types';
import { miniPick, type MiniPick } from './mini-pick';
import { describe, type Run } from './mini-source';
import { openSession, type Session } from './session';

/** mini.pick takes its items whole and starts over, so a stream is passed on after waits that double. */
const FIRST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 1600;
const RETRY_MS = 10;

interface Feed {
  session: Session;
  items: Item[];
  /** Whether the items are complete. */
  isFinished: boolean;
  /** Until mini.pick has started, items are only collected. */
  isShown: boolean;
}

function openFeed(host: MiniPick, source: Source): Feed {
  let waitMs = FIRST_WAIT_MS;
  let isStale = false;
  let hasDelivered = false;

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
    hasDelivered = true;
    host.set_picker_items(feed.items.slice());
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
    stop: () => {
      if (feed.isShown) host.stop();
    },
  });
  const feed: Feed = { session, items: [], isFinished: false, isShown: false };
  return feed;
}

/** For `MiniPick.builtin.resume()`, which calls back into a picker that has no caller any more. */
function resume(host: MiniPick, source: Source): Feed {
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
    picker: () => (feed.session.isOpen ? feed : (feed = resume(host, source))).session.picker,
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
    if (!first.session.isOpen) return undefined;
    const described = describe(run, options);
    described.source.items = first.isFinished || source.search ? first.items.slice() : () => undefined;
    first.isShown = true;
    return host.start(described);
  });
  first.session.close(ok ? chosen : undefined);
  if (!ok) error(chosen, 0);
  lastWork?.();
  return chosen;
}
