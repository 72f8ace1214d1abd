// Runs the built-in picker: reads keys until it closes, and matches in slices between them.
import { uv } from '../../reflex/core/compat';
import { isInterrupt, tryCall } from '../../reflex/core/errors';
import { toCharacter } from '../../reflex/core/input/character';
import { insertion } from '../../reflex/core/input/line-edit';
import { waitForInput, waitUntil } from '../../reflex/core/input/wait';
import { dropInterruptKey, isKeyWaiting, isSpecialKey, takeKey } from '../../reflex/core/keys';
import { showInfo } from '../../reflex/core/message/notify';
import { currentMode } from '../../reflex/core/mode';
import { settings } from '../config';
import { chooseItem } from '../picker/choose';
import { finishSearch } from '../picker/ui/bulk';
import { edit, needsMatches, perform, reload, type Context, type Outcome } from '../picker/ui/commands';
import { painter } from '../picker/ui/draw';
import { keymap } from '../picker/ui/keys';
import { readLabel } from '../picker/ui/labels';
import { mouseActions } from '../picker/ui/mouse';
import { providePickerGroups } from '../picker/ui/paint';
import { newPreviewer } from '../picker/ui/previewer';
import { newTicker, startSlice } from '../picker/ui/slices';
import { dropItems, isBusy, newState, queryText, receiveBatch, reset, search, type State } from '../picker/ui/state';
import { areOpen, closeWindows, fitToScreen, openWindows } from '../picker/ui/windows';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types/api';
import { openSession, type Receiver, type Session } from './session';

/** How often the progress of loading and matching is drawn. */
const PROGRESS_MS = 50;
/** How long the list rests before the preview beside it follows, so that typing and moving do not wait for it. */
const PREVIEW_DELAY_MS = 40;
/** How long a key that was typed ahead waits for the items. */
const TYPEAHEAD_WAIT_MS = 2000;

/** The one picker that is open, and the one that `resume` would open. */
const pickers: { open?: Session; latest?: State } = {};

function receiver(state: State, changed: () => void, close: () => void): Receiver {
  return {
    clear: () => {
      if (!state.isRefined) dropItems(state);
    },
    add: (batch) => {
      if (!state.isRefined) receiveBatch(state, batch);
      changed();
    },
    finish: () => {
      state.isLoading = false;
      changed();
    },
    restart: () => {
      state.isRefined = false;
      reset(state);
    },
    showProblem: (message) => {
      if (!state.isRefined) state.problem = message;
    },
    stop: () => undefined,
    close,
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
    const [binding, mouseAction] = [keys[input.key], mouseActions[input.key]];
    if (binding && needsMatches(binding)) {
      // A key from a macro is meant for all the items, not for those that happen to be there.
      if (isUnseen && !waitUntil(() => !state.isLoading || isClosed(), TYPEAHEAD_WAIT_MS)) return {};
      finishSearch(state);
    }
    if (isClosed()) return {};
    if (!binding && !mouseAction) typeKey(context, input.key);
    let outcome = binding ? perform(context, binding) : mouseAction?.(context);
    if (state.showsLabels) outcome = readLabel(context, { show: refresh, isOver: isClosed });
    if (outcome) return outcome;
  }
}

/** Opens the windows, and returns the function that reads keys. Closing the session takes everything down. */
function open(state: State): LuaMultiReturn<[Session, () => Outcome]> {
  const windows = openWindows(state.options.window ?? {});
  const guarded = (work: () => void) => (): void => {
    const [ok, problem] = tryCall(() => areOpen(windows) && work());
    if (ok) return;
    if (isInterrupt(problem)) session.close();
    else session.picker.fail(problem);
  };
  const draw = painter(state, windows);
  const previewer = newPreviewer(state, windows);
  const ticker = newTicker(guarded(() => refresh(false)));
  const previewTicker = newTicker(guarded(previewer.update));
  const session = openSession(state.source, receiver(state, ticker.request, close));

  let drawnAt = 0;
  let drawnCount = 0;

  function refresh(isForUser: boolean): void {
    if (!areOpen(windows)) return;
    const hasMore = search(state, startSlice());
    const isFirst = drawnCount === 0 && state.catalogue.size > 0;
    const isDue = isForUser || isFirst || !isBusy(state) || uv.hrtime() - drawnAt > PROGRESS_MS * 1e6;
    if (isDue) {
      draw();
      drawnAt = uv.hrtime();
      drawnCount = state.catalogue.size;
      if (state.view === 'preview') previewer.update();
      else if (previewer.isStale()) previewTicker.request(PREVIEW_DELAY_MS);
    }
    if (hasMore) ticker.request();
    else if (!isDue) ticker.request(PROGRESS_MS);
  }

  function close(): void {
    pickers.open = undefined;
    ticker.close();
    previewTicker.close();
    closeWindows();
    // The items are kept for `resume`. This copy of them can be made again.
    for (const block of state.catalogue.blocks) block.folded = undefined;
  }
  const context = { state, windows, picker: session.picker, reload: session.reload };
  return $multi(session, () => readKeys(context, session, () => refresh(true)));
}

function run(state: State, start: (session: Session) => void): Item | undefined {
  const { source, options } = state;
  pickers.open?.close();
  providePickerGroups();
  const [session, interact] = open(state);
  pickers.open = session;
  if (!source.isOneOff) pickers.latest = state;
  const [ok, result] = tryCall(() => {
    start(session);
    return interact();
  });
  // Left in the input, the <C-c> that broke off some work would break off the closing too.
  if (!ok && isInterrupt(result)) takeKey();
  else if (ok && result.item === undefined) dropInterruptKey();
  session.close(ok ? result.item : undefined);
  if (!ok) error(result, 0);
  // A choice that prints or asks would leave the picker on the screen, and so would the Command line.
  if (source.choose || currentMode() === 'c') vim.cmd('redraw');
  result.finish?.();
  if (session.loneItem !== undefined) chooseItem(source, session.loneItem, options.source?.choose);
  return session.loneItem ?? result.item;
}

export function pick(source: Source, options: StartOptions): Item | undefined {
  const { mappings, window } = settings.config.picker;
  const own = options.window ?? {};
  const areTables = type(window.config) === 'table' && type(own.config) === 'table';
  const config = areTables
    ? { ...(window.config as object), ...(own.config as object) }
    : (own.config ?? window.config);
  const state = newState(source, {
    source: options.source,
    mappings: { ...mappings, ...(options.mappings ?? {}) },
    window: { ...window, ...own, config },
  });
  return run(state, (session) => {
    session.start();
    if (state.isLive && queryText(state) !== '') reload(state, session.reload);
  });
}

/** Opens the latest picker as it was left. If its items were still coming, they are asked for again. */
export function resume(): Item | undefined {
  const state = pickers.latest;
  if (!state) {
    showInfo('extra', 'No picker has been opened yet');
    return undefined;
  }
  return run(state, (session) => {
    if (state.isLoading) reload(state, session.reload);
  });
}
