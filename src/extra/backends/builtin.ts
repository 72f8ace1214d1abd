// Runs the built-in picker: reads keys until it closes, and matches in slices between them.
import { uv } from '../../reflex/compat';
import { toCharacter } from '../../reflex/input/character';
import { isInterrupt } from '../../reflex/input/interrupt';
import { isSpecialKey } from '../../reflex/input/keycodes';
import { insertion } from '../../reflex/input/line-edit';
import { isKeyWaiting, takeKey } from '../../reflex/input/typeahead';
import { waitForInput, waitUntil } from '../../reflex/input/wait';
import { currentMode } from '../../reflex/mode';
import { currentCaseRules } from '../../reflex/text/case';
import { tryCall } from '../../reflex/try';
import { addBatch, isSearching } from '../picker/match/catalogue';
import { edit, needsMatches, perform, type Context, type Outcome } from '../picker/ui/commands';
import { painter } from '../picker/ui/draw';
import { keymap } from '../picker/ui/keys';
import { providePickerGroups } from '../picker/ui/paint';
import { clearItems, clearQuery, isBusy, newState, search, type State } from '../picker/ui/state';
import { newTicker } from '../picker/ui/ticker';
import { areOpen, closeWindows, fitToScreen, openWindows } from '../picker/ui/windows';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types';
import { openSession, type Receiver, type Session } from './session';

/** How long matching may keep a key waiting. */
const SLICE_MS = 15;
/** How often the progress of loading and matching is drawn. */
const PROGRESS_MS = 50;
/** How long a key that was typed ahead waits for the items. */
const TYPEAHEAD_WAIT_MS = 2000;

/** Only one picker is open at a time. */
const running: { session?: Session } = {};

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
    stop: () => undefined,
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
    const isUnseen = isKeyWaiting();
    const input = waitForInput({ show: refresh, isOver: isClosed });
    if (!input) return {};
    if (input.kind === 'paste') edit(context, insertion(input.text));
    if (input.kind === 'resize') fitToScreen(context.windows, state.options.window ?? {});
    if (input.kind !== 'key') continue;
    const binding = keys[input.key];
    if (binding && needsMatches(binding)) {
      // A key from a macro is meant for all the items, not for those that happen to be there.
      if (isUnseen && !waitUntil(() => !state.isLoading || isClosed(), TYPEAHEAD_WAIT_MS)) return {};
      search(state, () => true);
    }
    if (isClosed()) return {};
    if (!binding) typeKey(context, input.key);
    const outcome = binding && perform(context, binding);
    if (outcome) return outcome;
  }
}

/** Opens the windows, and returns the function that reads keys. Closing the session takes everything down. */
function open(state: State): LuaMultiReturn<[Session, () => Outcome]> {
  const windows = openWindows(state.options.window ?? {});
  const ticker = newTicker(() => {
    const [ok, problem] = tryCall(() => refresh(false));
    if (ok) return;
    if (isInterrupt(problem)) session.close();
    else session.picker.fail(problem);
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

  session.picker.onClose(() => {
    running.session = undefined;
    ticker.close();
    closeWindows();
    // Compiled traces can hold on to the catalogue long after.
    state.catalogue.blocks = [];
    clearItems(state);
  });
  return $multi(session, () => readKeys(context, session, () => refresh(true)));
}

export function pick(source: Source, options: StartOptions): Item | undefined {
  running.session?.close();
  providePickerGroups();
  const state = newState(source, options, currentCaseRules());
  const [session, interact] = open(state);
  running.session = session;
  const [ok, outcome] = tryCall(() => {
    session.start();
    return interact();
  });
  // Left in the input, the <C-c> that broke off some work would break off the closing too.
  if (!ok && isInterrupt(outcome)) takeKey();
  session.close(ok ? outcome.item : undefined);
  if (!ok) error(outcome, 0);
  // A choice that prints or asks would leave the picker on the screen, and so would the Command line.
  if (source.choose || currentMode() === 'c') vim.cmd('redraw');
  outcome.finish?.();
  return outcome.item;
}
