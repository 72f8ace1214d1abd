// Paints at a change of mode, and at the keys after which Neovim waits with no event.
import { has } from '../../reflex/core/compat';
import { tryCall } from '../../reflex/core/errors';
import { currentMode, isOperatorPending } from '../../reflex/core/mode';
import { IDLE_EVENT, isFalseModeChange, noteKey, showsMessages } from '../compat';
import { hidesWinhighlight } from '../paint/painter';
import { forgetOperator } from '../snapshot/situation';
import { forgetKeys, isInMacro, readKey } from '../snapshot/typed';
import { atPause, GROUP, isInBurst, isUnwatched, isVisiting, later, on, paintNow, rethrow } from './scheduler';
import { enterMode, hasModeCallbacks, knownMode, startInMode } from './transitions';
import { isThemeStale } from './update';

const state = {
  /** The autocommand for ModeChanged. There is none during a macro. */
  listener: undefined as number | undefined,
  /** Whether a change of mode has been painted since Neovim was last idle. */
  hasPainted: false,
  /** `r` waits for its character, which is shown as Replace mode. */
  awaitsReplacement: false,
};

export function listenToModes(): void {
  if (state.listener !== undefined) return;
  startInMode(currentMode());
  if (!isOperatorPending(knownMode())) forgetOperator();
  state.listener = on('ModeChanged', onModeChanged);
}

/** Even an empty listener would slow a macro down by half. */
function stopListeningUntilPause(): void {
  if (state.listener === undefined) return;
  vim.api.nvim_del_autocmd(state.listener);
  state.listener = undefined;
  atPause(() => {
    listenToModes();
    later();
  });
}

function onModeChanged(): void {
  const [from, to] = [knownMode(), currentMode()];
  if (isFalseModeChange(from, to) || from === to) return;
  enterMode(to);
  const unwatched = isUnwatched();
  state.hasPainted = !unwatched && !isVisiting();
  if (state.hasPainted) paintNow('mode');
  else later();
  // The command may be `:highlight`, which fires no event. Before 0.10, nor does the end of `:normal` in Insert mode.
  if (from === 'c' || (!has.exactModeChanges && string.match(from, '^[iR]')[0] !== undefined)) later();
  if (unwatched && !hasModeCallbacks()) stopListeningUntilPause();
}

function onKey(key: string): void {
  const mode = currentMode();
  noteKey(key, mode);
  // Before 0.10, CTRL-C leaves a mode without an event.
  if (!has.exactModeChanges && key === '\x03') later();
  const awaited = readKey(key, mode);
  if (state.awaitsReplacement) {
    state.awaitsReplacement = false;
    paintNow('mode', knownMode());
  }
  if (awaited === undefined || isInBurst() || isInMacro() || isVisiting()) return;
  if (awaited === 'replacement') {
    if (isUnwatched()) return;
    state.awaitsReplacement = true;
    paintNow('mode', 'R');
  }
  const hasMoreKeys = has.state && vim.fn.state('m') !== '';
  if (!hasMoreKeys && !showsMessages()) vim.cmd('redraw');
}

export function followKey(key: string): void {
  // Neovim drops a listener that throws.
  const [ok, problem] = tryCall(() => onKey(key));
  if (!ok) vim.schedule(() => rethrow(problem));
}

function onIdle(): void {
  forgetKeys();
  // To read groups takes a fifth as long as the change of mode itself, and the next idle moment will do.
  const mustLook = !state.hasPainted;
  state.hasPainted = false;
  if (isVisiting() || currentMode() !== knownMode() || (mustLook && isThemeStale('basics'))) later();
  else if (mustLook && hidesWinhighlight()) paintNow();
  // The <C-c> that ends a macro may have broken off the work that was left for the pause.
  listenToModes();
}

export function followModes(): void {
  startInMode(currentMode());
  state.listener = on('ModeChanged', onModeChanged);
  on(IDLE_EVENT, onIdle);
  vim.on_key(followKey, vim.api.nvim_create_namespace(GROUP));
}

/** The caller deletes the autocommands. */
export function stopFollowingModes(): void {
  [state.listener, state.awaitsReplacement] = [undefined, false];
  vim.on_key(undefined, vim.api.nvim_create_namespace(GROUP));
}
