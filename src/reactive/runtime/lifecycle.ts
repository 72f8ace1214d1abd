// Whether presets are painted. The painter is not even loaded until Neovim has started and there is something to paint.
import { isVouchedFor, sourcePlugin } from '../../reflex/core/config/settings';
import type { Cause } from '../paint/painter';
import type { Snapshot, UserConfig } from '../types';
import defer * as compat from '../compat';
import defer * as namespaces from '../paint/namespaces';
import defer * as options from '../paint/options';
import defer * as situation from '../snapshot/situation';
import defer * as events from './autocommands';
import defer * as modes from './modes';
import defer * as configure from './setup';
import defer * as update from './update';

const WAITING = 'reflex.reactive.waiting';
const STATES = 'reflex.reactive.states';
const DESC = 'Paint highlight presets';

/** By event, or by the name of a `User` event. */
const STATE_EVENTS: Record<string, [state: string, isOn: boolean]> = {
  RecordingEnter: ['recording', true],
  RecordingLeave: ['recording', false],
  FocusLost: ['unfocused', true],
  FocusGained: ['unfocused', false],
  MiniJumpStart: ['jump', true],
  MiniJumpStop: ['jump', false],
  Jump2dStart: ['jump2d', true],
  Jump2dStop: ['jump2d', false],
};

const state = {
  running: false,
  /** For a stop that comes before the module is required, which still holds. */
  stopped: false,
  attached: false,
  /** The config that `reflex.setup()` gives by default, until it is needed. It leaves Normal mode as it is. */
  usualConfig: undefined as UserConfig | undefined,
  /** Whether there is any other, and so maybe something to paint in any mode. */
  hasPresets: false,
  /** Neovim has started, and shows one window in Normal mode, with nothing to paint. */
  isWaiting: false,
};

export function isRunning(): boolean {
  return state.running;
}

function newGroup(name: string): number {
  return vim.api.nvim_create_augroup(name, { clear: true });
}

function isWatched(): boolean {
  return vim.fn.exists('#User#ReactiveChanged') === 1;
}

/** Comes before any use of the registry. */
export function loadPresets(): void {
  const config = state.usualConfig;
  state.usualConfig = undefined;
  if (!config) return;
  // The wait began with 'cursorline' on, so a user who has turned it off since means that.
  if (state.isWaiting) options.leaveCursorLine();
  configure.setup(config);
}

function attach(): void {
  if (state.attached || !state.running) return;
  loadPresets();
  [state.attached, state.isWaiting] = [true, false];
  newGroup(WAITING);
  followStates();
  events.attach();
}

function attachWhenNeeded(): void {
  if (state.attached || !state.running) return;
  const hasLine = vim.api.nvim_get_option_value('cursorline', { scope: 'global' }) === true;
  const isBare = hasLine && vim.fn.winnr('$') === 1 && vim.api.nvim_get_mode().mode === 'n';
  if (state.hasPresets || !isBare || isWatched()) {
    attach();
    return;
  }
  state.isWaiting = true;
  const group = newGroup(WAITING);
  vim.api.nvim_create_autocmd(['ModeChanged', 'WinEnter'], { group, desc: DESC, callback: attach });
  // The window is only half made at this event.
  vim.api.nvim_create_autocmd('WinNew', { group, desc: DESC, callback: () => vim.schedule(attach) });
  const key = { isFirst: true };
  vim.on_key((typed) => {
    // The command `r` shows as Replace mode, with no event. After another key, as in `gr`, it is no command.
    const isReplace = typed === 'r' && key.isFirst && state.isWaiting;
    key.isFirst = false;
    if (!isReplace) return;
    // The painter's own listener takes the place of this one.
    attach();
    modes.followKey(typed);
  }, vim.api.nvim_create_namespace('reflex.reactive'));
  // The first frame needs none of the rest.
  vim.schedule(() => {
    if (!state.isWaiting) return;
    namespaces.fillPool();
    followStates();
    const callback = (): void => {
      key.isFirst = true;
    };
    vim.api.nvim_create_autocmd(compat.IDLE_EVENT, { group, desc: DESC, callback });
  });
}

/** Brings the screen in line with the presets and states. */
export function refresh(cause: Cause = 'setup'): void {
  state.hasPresets = true;
  if (state.attached) events.paintAtOnce(cause);
  else if (state.isWaiting) attach();
}

export function setup(config: UserConfig | undefined): void {
  if (isVouchedFor(config) && !state.attached && !state.hasPresets) {
    const wasWaiting = state.isWaiting;
    [state.usualConfig, state.isWaiting] = [config, false];
    if (wasWaiting) attachWhenNeeded();
    return;
  }
  loadPresets();
  configure.setup(config);
  refresh();
}

export function snapshot(): Snapshot {
  if (!state.isWaiting) return update.currentSnapshot();
  return { mode: 'n', states: vim.deepcopy(situation.currentSituation().states), winhl: {}, hl: {} };
}

function onStateEvent({ event, match }: AutocmdEvent): void {
  const [name, isOn] = STATE_EVENTS[event === 'User' ? match : event]!;
  if (!situation.setState(name, isOn)) return;
  if (state.attached) events.paintState(name);
  else if (state.isWaiting && (name === 'unfocused' || isWatched())) attach();
}

function followStates(): void {
  const [group, callback] = [newGroup(STATES), onStateEvent];
  const names = ['RecordingEnter', 'RecordingLeave', 'FocusLost', 'FocusGained'];
  const pattern = ['MiniJumpStart', 'MiniJumpStop', 'Jump2dStart', 'Jump2dStop'];
  vim.api.nvim_create_autocmd(names, { group, desc: DESC, callback });
  vim.api.nvim_create_autocmd('User', { group, pattern, desc: DESC, callback });
  if (vim.fn.reg_recording() !== '') situation.setState('recording', true);
}

export function start(): void {
  if (state.running) return;
  state.running = true;
  if (vim.v.vim_did_enter === 1) attachWhenNeeded();
  else vim.api.nvim_create_autocmd('VimEnter', { group: newGroup(WAITING), desc: DESC, callback: attachWhenNeeded });
}

export function stop(): void {
  const wasAttached = state.attached;
  [state.running, state.stopped, state.attached, state.isWaiting] = [false, true, false, false];
  newGroup(WAITING);
  newGroup(STATES);
  for (const [, [name]] of pairs(STATE_EVENTS)) situation.setState(name, false);
  if (wasAttached) events.detach();
}

/** Runs once, when the module is first required. */
export function startOnLoad(): void {
  sourcePlugin();
  if (!state.stopped) start();
}
