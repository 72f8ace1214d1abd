// Jumping: the time from a jump until anything else happens. Outside it there is no autocommand and no timer.
import { unlessInterrupted } from '../reflex/input/interrupt';
import { ESCAPE, isSpecialKey } from '../reflex/input/keycodes';
import { currentMode, isOperatorPending } from '../reflex/mode';
import { hasMovedOn, setJumping, state } from './state';
import { uv } from '../reflex/compat';
import { announce, announceEnd } from '../reflex/events';
import { clearHighlight, highlight } from './view/highlight';
import type { Search } from './motion/motion';
import type { Config } from './types';
import defer * as ahead from './view/ahead';

const GROUP = 'reflex.jump.jumping';
const LONGEST_DELAY_MS = 2 ** 31;

const namespace = vim.api.nvim_create_namespace(GROUP);
const nextKey = { isOurs: false };
const highlightTimer = uv.new_timer();
const idleTimer = uv.new_timer();

/** Changes with the window, the buffer, its text and the cursor. */
function situation(): string {
  const { api } = vim;
  const [line, col] = api.nvim_win_get_cursor(0);
  return `${api.nvim_get_current_win()} ${api.nvim_get_current_buf()} ${api.nvim_buf_get_changedtick(0)} ${line} ${col}`;
}

export function stop(): void {
  if (!setJumping(state, undefined)) return;
  highlightTimer.stop();
  idleTimer.stop();
  clearHighlight();
  vim.on_key(undefined, namespace);
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  announceEnd('MiniJumpStop');
}

export function isLeft(): boolean {
  return state.jumping !== undefined && hasMovedOn(state, situation(), currentMode());
}

/** Also called before each jump, because no event fires between the keys of `:normal`. */
export function stopIfLeft(): void {
  if (isLeft()) stop();
}

export function expectOwnKey(): void {
  nextKey.isOurs = state.jumping !== undefined;
}

/** Before 0.10 only the keys that a mapping stands for are told, so a command that is not ours is taken for a mapped <Esc>. */
function isEscape(key: string, typed: string | undefined): boolean {
  if (key === ESCAPE || typed?.includes(ESCAPE)) return true;
  const mayBeMapping = typed === undefined && !nextKey.isOurs && (key === ':' || isSpecialKey(key));
  return mayBeMapping && vim.fn.maparg('<Esc>', 'n', false, true).lhs !== undefined;
}

function onKey(key: string, typed: string | undefined): void {
  if (isEscape(key, typed)) stop();
  if (isSpecialKey(key)) nextKey.isOurs = false;
}

function watch(): void {
  const group = vim.api.nvim_create_augroup(GROUP, { clear: true });
  const desc = 'Stop jumping';
  vim.api.nvim_create_autocmd(['CursorMoved', 'ModeChanged', 'TextChanged'], { group, desc, callback: stopIfLeft });
  vim.api.nvim_create_autocmd(['BufLeave', 'WinLeave', 'InsertEnter'], { group, desc, buffer: 0, callback: stop });
  // Our highlights would pass for its labels.
  vim.api.nvim_create_autocmd('User', { group, desc, pattern: 'Jump2dStart', callback: stop });
  vim.on_key((key, typed) => unlessInterrupted(() => onKey(key, typed)), namespace);
}

function after(timer: UvTimer, delayMs: number, run: (this: void) => void): void {
  const owner = state.jumping;
  const runIfCurrent = (): void => {
    stopIfLeft();
    if (state.jumping === owner) unlessInterrupted(run);
  };
  timer.start(Math.floor(Math.min(delayMs, LONGEST_DELAY_MS)), 0, () => vim.schedule(runIfCurrent));
}

/** Starts or prolongs jumping, with the cursor where a jump has just put it. */
export function noteJump(search: Search, config: Config, repeatable: boolean): void {
  const mode = currentMode();
  const isStart = !setJumping(
    state,
    isOperatorPending(mode)
      ? { mode, isRepeatable: false }
      : { situation: situation(), mode: config.repeat_with === 'same' ? undefined : mode, isRepeatable: repeatable },
  );
  const show = () => (config.highlight === 'ahead' ? ahead.markTargets(config) : highlight(search, config));
  if (config.highlight === 'none') clearHighlight();
  else if (state.highlight || config.delay.highlight === 0) show();
  else after(highlightTimer, config.delay.highlight, show);
  after(idleTimer, config.delay.idle_stop, stop);
  // Listeners come last, as they may stop jumping or jump again.
  if (isStart) {
    watch();
    announce('MiniJumpStart');
  }
  announce('MiniJumpJump');
}
