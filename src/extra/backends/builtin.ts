// Runs the built-in picker: reads keys until it closes, and matches in slices between them.
import { currentMode } from '../../reflex/mode';
import { isInterrupt } from '../../reflex/interrupt';
import { uv } from '../../reflex/compat';
import { isSpecialKey, toCharacter } from '../../reflex/input';
import { addBatch, isSearching } from '../picker/catalogue';
import { edit, needsMatches, perform, type Context, type Outcome } from '../picker/commands';
import { painter } from '../picker/draw';
import { divertPaste, dropInterrupt, endWait, isTypedAhead, suspendWait, waitForKey } from '../picker/keyboard';
import { keymap } from '../picker/keys';
import { providePickerGroups } from '../picker/paint';
import { insertion } from '../picker/prompt';
import { clearItems, clearQuery, isBusy, newState, search, type State } from '../picker/state';
import { newTicker } from '../picker/ticker';
import { areOpen, closeWindows, fitToScreen, openWindows } from '../picker/windows';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types';
import { openSession, type Receiver, type Session } from './session';

/** How long matching may keep a key waiting. */
const SLICE_MS = 15;
/** How often the progress of loading and matching is drawn. */
const PROGRESS_MS = 50;
/** How long a key that was typed ahead waits for the items. */
const PATIENCE_MS = 2000;

const INTERRUPTED = -2;

let active: Session | undefined;

function receiver(state: State, changed: () => void): Receiver {
  return {
    clear: () => {
      if (!state.isRefined) clearItems(state);
    },
    add: (batch) => {
      if (!state.isRefined) addBatch(state.catalogue, batch);
      changed();
    },
    finish: () => {
      state.isLoading = false;
      changed();
    },
    restart: () => {
      state.isRefined = false;
      clearQuery(state);
    },
    stop: endWait,
  };
}

function typeKey(context: Context, key: string): void {
  const text = isSpecialKey(key) ? undefined : toCharacter(key);
  if (text !== undefined && string.byte(text) >= 0x20) edit(context, insertion(text));
}

function readKeys(context: Context, session: Session, refresh: () => void): Outcome {
  const { state } = context;
  const keys = keymap(state);
  const isClosed = () => !session.isOpen || !areOpen(context.windows);
  for (;;) {
    // What would be drawn before a key that is already typed is never seen.
    const isUnseen = isTypedAhead();
    if (!isUnseen) refresh();
    const key = isClosed() ? undefined : waitForKey();
    if (key === undefined) return {};
    const binding = keys[key];
    if (binding && needsMatches(binding)) {
      // A key from a macro is meant for all the items, not for those that happen to be there.
      if (isUnseen && vim.wait(PATIENCE_MS, () => !state.isLoading || isClosed(), 1)[1] === INTERRUPTED) return {};
      search(state, () => true);
    }
    if (isClosed()) return {};
    if (!binding) typeKey(context, key);
    const outcome = binding && perform(context, binding);
    if (outcome) return outcome;
  }
}

/** Opens the windows, and gives the function that reads keys. Closing the session takes everything down. */
function open(state: State): LuaMultiReturn<[Session, () => Outcome]> {
  const look = state.options.window ?? {};
  const windows = openWindows(look);
  const ticker = newTicker(() => {
    const [ok, problem] = pcall(() => refresh(false));
    // An interrupt also ends the wait for a key, and so the picker.
    if (!ok && !isInterrupt(problem)) session.picker.fail(problem);
    else if (!areOpen(windows)) endWait();
  });
  const draw = painter(state, windows, () => ticker.request());
  const session = openSession(state.source, receiver(state, ticker.request));
  const context = { state, windows, picker: session.picker };

  let drawnAt = 0;

  function refresh(isForUser: boolean): void {
    if (!areOpen(windows)) return;
    const deadline = uv.hrtime() + SLICE_MS * 1e6;
    search(state, () => uv.hrtime() < deadline);
    const isDue = isForUser || !isBusy(state) || uv.hrtime() - drawnAt > PROGRESS_MS * 1e6;
    if (isDue) {
      draw();
      drawnAt = uv.hrtime();
    }
    if (isSearching(state.catalogue)) ticker.request();
    else if (!isDue) ticker.request(PROGRESS_MS);
  }

  const restorePaste = divertPaste((text) => {
    edit(context, insertion(text));
    ticker.request();
  });
  const onResize = vim.api.nvim_create_autocmd('VimResized', {
    group: vim.api.nvim_create_augroup('reflex.extra.picker', { clear: true }),
    callback: () => {
      if (areOpen(windows)) fitToScreen(windows, look);
      ticker.request();
    },
  });
  session.picker.onClose(() => {
    active = undefined;
    ticker.close();
    restorePaste();
    vim.api.nvim_del_autocmd(onResize);
    closeWindows();
    // Compiled traces can hold on to the catalogue long after.
    state.catalogue.blocks = [];
    clearItems(state);
  });
  return $multi(session, () => readKeys(context, session, () => refresh(true)));
}

export function pick(source: Source, options: StartOptions): Item | undefined {
  active?.close();
  providePickerGroups();
  const { ignorecase, smartcase } = vim.o;
  const state = newState(source, options, { ignorecase, smartcase, lower: (text) => vim.fn.tolower(text) });
  const [session, interact] = open(state);
  active = session;
  const endOuterWait = suspendWait();
  const [ok, outcome] = pcall(() => {
    session.start();
    return interact();
  });
  if (!ok && isInterrupt(outcome)) dropInterrupt();
  session.close(ok ? outcome.item : undefined);
  endOuterWait();
  if (!ok) error(outcome, 0);
  // A choice that prints or asks would leave the picker on the screen, and so would the Command line.
  if (source.choose || currentMode() === 'c') vim.cmd('redraw');
  outcome.finish?.();
  return outcome.item;
}
