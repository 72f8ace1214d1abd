// The handle that a source is given, with the rules that hold in every backend.
import { showError, showWarning } from '../../reflex/notify';
import { sizeOf, toBatches } from '../picker/match/batch';
import type { Batch, Item, Picker, Source } from '../source';

const MAX_ITEMS = 2_000_000;

/** What a backend does with the source's calls. */
export interface Receiver {
  clear: (this: void) => void;
  add: (this: void, batch: Batch<Item>) => void;
  /** No more items are on their way. */
  finish: (this: void) => void;
  /** The source has a new name and directory, and the query is to be emptied. */
  restart: (this: void) => void;
  stop: (this: void) => void;
}

export interface Session {
  picker: Picker<Item>;
  isOpen: boolean;
  /** Has the source deliver its items. */
  start: (this: void) => void;
  close: (this: void, chosen?: Item) => void;
}

export function openSession(source: Source, receiver: Receiver): Session {
  const cleanups: ((chosen: Item | undefined) => void)[] = [];
  let chosenItem: Item | undefined;
  let offered = 0;

  function addBatch(batch: Batch<Item>): boolean {
    if (!session.isOpen || offered > MAX_ITEMS) return false;
    const room = MAX_ITEMS - offered;
    offered += sizeOf(batch);
    receiver.add(offered > MAX_ITEMS ? { ...batch, starts: batch.starts.slice(0, room + 1) } : batch);
    if (offered <= MAX_ITEMS) return true;
    showWarning('extra', `a picker holds at most ${MAX_ITEMS} items; the rest are left out`);
    receiver.finish();
    return false;
  }

  function addItems(items: Item[]): void {
    for (const batch of toBatches(items)) addBatch(batch);
  }

  function finish(): void {
    if (session.isOpen) receiver.finish();
  }

  function setItems(items: Item[]): void {
    if (!session.isOpen) return;
    offered = 0;
    receiver.clear();
    addItems(items);
    finish();
  }

  function restart(name: string, cwd: string, items: Item[]): void {
    if (!session.isOpen) return;
    source.name = name;
    source.cwd = cwd;
    receiver.restart();
    setItems(items);
  }

  function fail(message: string): void {
    if (!session.isOpen) return;
    session.close();
    receiver.stop();
    showError('extra', message);
  }

  function onClose(cleanup: (chosen: Item | undefined) => void): void {
    if (session.isOpen) cleanups.push(cleanup);
    else cleanup(chosenItem);
  }

  const session: Session = {
    picker: { setItems, addItems, addBatch, finish, fail, restart, onClose },
    isOpen: true,
    start: () => {
      if (source.items) setItems(source.items);
      source.start?.(session.picker);
    },
    close: (chosen) => {
      if (!session.isOpen) return;
      session.isOpen = false;
      chosenItem = chosen;
      for (const cleanup of cleanups) cleanup(chosen);
    },
  };
  return session;
}
