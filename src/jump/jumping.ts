// Jumping: the time from a jump until anything else happens, with the target highlighted. Outside it there is no
// autocommand and no timer.
import { isSameGroup } from '../reflex/core/color/groups';
import { uv } from '../reflex/core/compat';
import { setWindowMark } from '../reflex/core/decorations';
import { despiteInterrupt, unlessInterrupted } from '../reflex/core/errors';
import { ESCAPE, isSpecialKey } from '../reflex/core/keys';
import { announce, announceEnd } from '../reflex/core/message/events';
import { currentMode, isOperatorPending } from '../reflex/core/mode';
import { compare, cursorPosition, type Position } from '../reflex/core/text/position';
import { forEachTarget, needleOf, onwardMotion, patternOf, type Needle } from './search';
import { hasMovedOn, latestSearch, setJumping, state, type Search } from './state';
import type { Config } from './types';
import defer * as label from '../reflex/core/color/label';

const WIDE_CHARACTER = `[${string.char(0xe3)}-${string.char(0xe9)}]..`;

/** A line of a minified file can hold any number. */
const MOST_MARKS = 1000;
const PRIORITY = 5000;
const GROUP = 'reflex.jump.jumping';
const LONGEST_DELAY_MS = 2 ** 31;
const namespace = vim.api.nvim_create_namespace(GROUP);
const nextKey = { isOurs: false };
const highlightTimer = uv.new_timer();
const idleTimer = uv.new_timer();

/** By group, because the id of a match is lost if `<C-c>` comes while it is added. */
export function removeMatches(window: WindowId, groups: string[]): void {
  despiteInterrupt(() => {
    if (!vim.api.nvim_win_is_valid(window)) return;
    for (const { id, group } of vim.fn.getmatches(window)) if (groups.includes(group)) vim.fn.matchdelete(id, window);
  });
}

function clearHighlight(): void {
  const { window, pattern, marks } = state.highlight ?? {};
  if (window !== undefined && pattern !== undefined) removeMatches(window, ['MiniJump']);
  if (marks)
    despiteInterrupt(() => {
      for (const [, { remove }] of marks) remove();
    });
  state.highlight = undefined;
}

/** No pattern can tell a sound, so those characters in view that have it are listed. */
function heardInView({ isHeardAt }: Needle): string {
  if (!isHeardAt) return '';
  const heard: Record<string, true> = {};
  for (const text of vim.api.nvim_buf_get_lines(0, vim.fn.line('w0') - 1, vim.fn.line('w$') + 1, false)) {
    for (const [character] of string.gmatch(text, WIDE_CHARACTER))
      if (isHeardAt(character!, 1)) heard[character!] = true;
  }
  const characters = vim.tbl_keys(heard);
  table.sort(characters);
  return table.concat(characters);
}

function highlight({ target, backward, till }: Search, config: Config): void {
  const scope = config.multiline ? '' : `\\%${vim.fn.line('.')}l`;
  // Nothing comes before the buffer's first character.
  const reachable = till && !backward ? '\\%^\\@!' : '';
  const needle = needleOf(target, config);
  const heard = heardInView(needle);
  if (heard !== '') needle.parts[0]!.push(heard);
  const pattern = `\\V\\C${scope}${reachable}${patternOf(needle)}`;
  const window = vim.api.nvim_get_current_win();
  // Adding a match repaints the window.
  if (state.highlight?.window === window && state.highlight.pattern === pattern) return;
  clearHighlight();
  state.highlight = { window, pattern };
  vim.fn.matchadd('MiniJump', pattern);
}

function markTargets(config: Config): void {
  const search = latestSearch(state);
  // An operator is about to take the cursor elsewhere.
  if (!search || isOperatorPending()) return;
  if (!state.highlight) label.updateLabelGroup('ReflexTarget', isSameGroup('MiniJump', 'SpellRare') ? '' : 'MiniJump');
  const window = vim.api.nvim_get_current_win();
  const shown = (state.highlight ??= { window });
  const marks = (shown.marks ??= new LuaMap());
  const edge = vim.fn.line(search.backward ? 'w0' : 'w$');
  const view = `${search.target} ${search.backward} ${search.till} ${edge}`;
  const wanted = new LuaSet<string>();
  let count = 0;
  /** After a repeat, every target from the first that has a mark is marked already. */
  let markedFrom: Position | undefined;
  forEachTarget(onwardMotion(search, 1), config, cursorPosition(), edge, (position, _, after) => {
    const { line, col } = position;
    const name = `${line} ${col} ${after}`;
    const mark = { end_col: after - 1, hl_group: 'JumpTarget', priority: PRIORITY };
    if (!marks.has(name)) marks.set(name, { position, remove: setWindowMark(window, line - 1, col - 1, mark) });
    else if (shown.view === view) markedFrom = position;
    wanted.add(name);
    return markedFrom !== undefined || ++count >= MOST_MARKS;
  });
  shown.view = count < MOST_MARKS ? view : undefined;
  for (const [name, { position, remove }] of marks) {
    if (wanted.has(name) || (markedFrom && compare(position, markedFrom) < 0 === search.backward)) continue;
    remove();
    marks.delete(name);
  }
}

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
  const show = () => (config.highlight === 'ahead' ? markTargets(config) : highlight(search, config));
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
