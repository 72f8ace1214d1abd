// The handle that a source is given, with the rules that hold in every backend.
import { report, warn } from '../../reflex/message';
import { textOf } from '../picker/item';
import type { Item, ItemMaker, Picker, Source } from '../source';

export const MAX_ITEMS = 2_000_000;

/** What a backend does with the source's calls. */
export interface Receiver {
  clear: (this: void) => void;
  add: (this: void, texts: string[], toItem: ItemMaker<Item>) => void;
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

  function addTexts(texts: string[], toItem: ItemMaker<Item>): boolean {
    if (!session.isOpen || offered > MAX_ITEMS) return false;
    const room = MAX_ITEMS - offered;
    offered += texts.length;
    receiver.add(offered > MAX_ITEMS ? texts.slice(0, room) : texts, toItem);
    if (offered <= MAX_ITEMS) return true;
    warn('extra', `a picker holds at most ${MAX_ITEMS} items; the rest are left out`);
    receiver.finish();
    return false;
  }

  function addItems(given: Item[]): void {
    // The source may go on to use its list for the next batch.
    const items = given.slice();
    addTexts(
      items.map((item) => textOf(item)),
      (text, index) => items[index] ?? text,
    );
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
    report('extra', message);
  }

  function onClose(cleanup: (chosen: Item | undefined) => void): void {
    if (session.isOpen) cleanups.push(cleanup);
    else cleanup(chosenItem);
  }

  const session: Session = {
    picker: { setItems, addItems, addTexts, finish, fail, restart, onClose },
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
