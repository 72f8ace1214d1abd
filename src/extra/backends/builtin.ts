// Runs the built-in picker: reads keys until it closes, and matches in slices between them.
import { uv } from '../../reflex/compat';
import { isSpecialKey, keycodes, readKey, toCharacter } from '../../reflex/input';
import { addTexts, isSearching, searchNextBlock } from '../picker/catalogue';
import { edit, needsMatches, perform, type Context, type Outcome } from '../picker/commands';
import { painter } from '../picker/draw';
import { keymap, type Binding } from '../picker/keys';
import { providePickerGroups } from '../picker/paint';
import { insertion } from '../picker/prompt';
import { clearItems, clearQuery, newState, type State } from '../picker/state';
import { areOpen, closeWindows, fitToScreen, openWindows } from '../picker/windows';
import type { Item, Source } from '../source';
import type { StartOptions } from '../types';
import { openSession, type Receiver } from './session';

/** How long matching may keep a key waiting. */
const SLICE_NS = 10e6;
/** How often the screen is redrawn to show what has arrived since, such as a slow preview. */
const TICK_MS = 50;
/** Ends the wait for a key. No keyboard has it. */
const WAKE_KEY = keycodes('<F37>');

/** Closes the picker that is open, if one is. */
let dismiss: (() => void) | undefined;
/** Whether the innermost picker is in its wait for a key, which only a key can end. */
let isWaiting = false;

function wake(): void {
  if (isWaiting) vim.api.nvim_feedkeys(WAKE_KEY, 'in', false);
  isWaiting = false;
}

function search({ catalogue }: State, budgetNs: number): void {
  const deadline = uv.hrtime() + budgetNs;
  while (isSearching(catalogue) && uv.hrtime() < deadline) searchNextBlock(catalogue);
}

function press(context: Context, key: string, binding: Binding | undefined): Outcome | undefined {
  if (binding) {
    if (needsMatches(binding)) search(context.state, Infinity);
    return perform(context, binding);
  }
  const text = isSpecialKey(key) ? undefined : toCharacter(key);
  if (text !== undefined && string.byte(text) >= 0x20) edit(context, insertion(text));
  return undefined;
}

function receiver(state: State, changed: () => void, stop: () => void): Receiver {
  return {
    clear: () => {
      if (!state.isRefined) clearItems(state);
    },
    add: (texts, toItem) => {
      if (!state.isRefined) addTexts(state.catalogue, texts, toItem);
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
    stop,
  };
}

export function pick(source: Source, options: StartOptions): Item | undefined {
  const interruptsWait = isWaiting;
  isWaiting = false;
  dismiss?.();
  providePickerGroups();
  const { ignorecase, smartcase } = vim.o;
  const state = newState(source, options, { ignorecase, smartcase, lower: (text) => vim.fn.tolower(text) });
  const windows = openWindows(options.window ?? {});
  const draw = painter(state, windows);
  const session = openSession(source, receiver(state, refreshSoon, stop));
  const context = { state, windows, picker: session.picker };
  const keys = keymap(state);
  const timer = uv.new_timer();
  const paste = vim.paste;
  const group = vim.api.nvim_create_augroup('reflex.extra.picker', { clear: true });
  let isRefreshDue = false;

  function close(chosen?: Item): void {
    if (timer.is_closing()) return;
    timer.close();
    dismiss = undefined;
    vim.paste = paste;
    vim.api.nvim_del_augroup_by_id(group);
    closeWindows(windows);
    session.close(chosen);
  }

  function stop(): void {
    close();
    wake();
  }

  function refresh(): void {
    if (!areOpen(windows)) {
      stop();
      return;
    }
    search(state, SLICE_NS);
    draw();
    if (isSearching(state.catalogue)) refreshSoon();
    else if (state.view === 'preview') refreshAfter(TICK_MS);
  }

  function refreshAfter(delayMs: number): void {
    timer.start(delayMs, 0, () =>
      vim.schedule(() => {
        isRefreshDue = false;
        if (!session.isOpen) return;
        const [ok, problem] = pcall(refresh);
        if (!ok) session.picker.fail(tostring(problem));
      }),
    );
  }

  function refreshSoon(): void {
    if (!isRefreshDue) refreshAfter(0);
    isRefreshDue = true;
  }

  function nextKey(): string | undefined {
    // With more keys typed already, what this one would show is never seen.
    if (vim.fn.getchar(1) === 0) refresh();
    if (!session.isOpen) return undefined;
    isWaiting = true;
    const key = readKey();
    isWaiting = false;
    return key;
  }

  function interact(): Outcome {
    session.start();
    for (;;) {
      const key = session.isOpen ? nextKey() : undefined;
      if (key === undefined || !session.isOpen || !areOpen(windows)) return {};
      const outcome = press(context, key, keys[key]);
      if (outcome) return outcome;
    }
  }

  dismiss = close;
  // The user's buffer is still the current one, and a paste from the terminal would go into it.
  vim.paste = (lines) => {
    edit(context, insertion(table.concat(lines, ' ')));
    refreshSoon();
    return true;
  };
  vim.api.nvim_create_autocmd('VimResized', {
    group,
    callback: () => {
      if (areOpen(windows)) fitToScreen(windows, options.window ?? {});
      refreshSoon();
    },
  });

  const [ok, outcome] = pcall(interact);
  close(ok ? outcome.item : undefined);
  isWaiting = interruptsWait;
  wake();
  if (!ok) error(outcome, 0);
  outcome.finish?.();
  return outcome.item;
}
