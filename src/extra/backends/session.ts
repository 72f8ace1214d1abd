// The handle that a source is given, with the rules that hold in every backend.
import { waitUntil } from '../../reflex/core/input/wait';
import { showError, showWarning } from '../../reflex/core/message/notify';
import { itemOf, sizeOf, toBatches } from '../picker/match/batch';
import type { Batch, Item, Picker, Source } from '../source';

const MAX_ITEMS = 2_000_000;
/** How long a picker stays out of sight, in case it has only one item and need not show at all. */
const LONE_ITEM_WAIT_MS = 300;

/** What a backend does with the source's calls. */
export interface Receiver {
  clear: (this: void) => void;
  add: (this: void, batch: Batch<Item>) => void;
  /** No more items are on their way. */
  finish: (this: void) => void;
  /** The source has a new name and directory, and the query is to be emptied. */
  restart: (this: void) => void;
  showProblem: (this: void, message: string) => void;
  /** The source has failed, or its lone item is chosen. */
  stop: (this: void) => void;
  /** The session has closed, for whatever reason. */
  close?: (this: void) => void;
}

export interface Session {
  picker: Picker<Item>;
  isOpen: boolean;
  /** The item that was chosen without asking. The backend still has to act on it. */
  loneItem?: Item;
  /** Has the source deliver its items. */
  start: (this: void) => void;
  /** Drops the items, and has the source deliver them anew. */
  reload: (this: void, query: string) => void;
  close: (this: void, chosen?: Item) => void;
}

export function openSession(source: Source, receiver: Receiver): Session {
  const cleanups: (() => void)[] = [];
  let firstBatch: Batch<Item> | undefined;
  let offered = 0;
  let isFinished = false;
  let hasWarned = false;

  function addBatch(batch: Batch<Item>): boolean {
    if (!session.isOpen || offered > MAX_ITEMS) return false;
    if (offered === 0) firstBatch = batch;
    const room = MAX_ITEMS - offered;
    offered += sizeOf(batch);
    receiver.add(offered > MAX_ITEMS ? { ...batch, starts: batch.starts.slice(0, room + 1) } : batch);
    if (offered <= MAX_ITEMS) return true;
    cutShort(`a picker holds at most ${MAX_ITEMS} items; the rest are left out`);
    return false;
  }

  /** A live picker would otherwise warn at each key. */
  function cutShort(message: string): void {
    if (!session.isOpen) return;
    if (!hasWarned) showWarning('extra', message);
    hasWarned = true;
    receiver.finish();
  }

  function cleanUp(): void {
    for (const cleanup of cleanups.splice(0)) cleanup();
  }

  function addItems(items: Item[]): boolean {
    return toBatches(items).every((batch) => addBatch(batch));
  }

  function finish(): void {
    isFinished = true;
    if (!session.isOpen) return;
    if (source.choosesLoneItem && offered === 1) {
      session.loneItem = itemOf(firstBatch!, 0);
      session.close(session.loneItem);
      receiver.stop();
    } else receiver.finish();
  }

  function clear(): void {
    offered = 0;
    if (session.isOpen) receiver.clear();
  }

  function setItems(items: Item[]): void {
    clear();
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

  function showProblem(message: string): void {
    clear();
    if (session.isOpen) receiver.showProblem(message);
    finish();
  }

  function onClose(cleanup: () => void): void {
    if (session.isOpen) cleanups.push(cleanup);
    else cleanup();
  }

  const session: Session = {
    picker: { setItems, clear, addItems, addBatch, finish, cutShort, fail, showProblem, restart, onClose },
    isOpen: true,
    start: () => {
      if (source.items) setItems(source.items);
      else source.start?.(session.picker);
      if (source.choosesLoneItem && !waitUntil(() => isFinished || !session.isOpen, LONE_ITEM_WAIT_MS)) session.close();
    },
    reload: (query) => {
      cleanUp();
      clear();
      if (source.search) source.search(query, session.picker);
      else session.start();
    },
    close: (chosen) => {
      if (!session.isOpen) return;
      session.isOpen = false;
      cleanUp();
      receiver.close?.();
      source.onClose?.(chosen);
    },
  };
  return session;
}
