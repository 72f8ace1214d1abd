// Keeping "Press ENTER" and "-- More --" from taking the user's keys.
import { has, uv } from '../compat';
import { despiteInterrupt, withCleanUps, type AtEnd } from '../errors';
import { ENTER, INTERRUPT, keycodes, peek, takeKey } from '../keys';

/** No keyboard has this key. The prompt takes it for an answer, and then leaves it to be read. */
const ANSWER_NAME = '<F37>';
export const ANSWER = keycodes(ANSWER_NAME);

const namespace = vim.api.nvim_create_namespace('reflex.enter_prompt');
/**
 * From 0.13 the prompt is not `blocking`, and has to outlast a few sleeps before each answer. After `<C-c>` Neovim
 * throws keys away until none comes, so an answer at every turn would keep it there for good.
 */
const LEAST_IDLE_TURNS = 3;
const listener = { isSet: false };

/** No key is a harmless answer to "-- More --". */
function turnOffPager(atEnd: AtEnd): void {
  if (!vim.o.more) return;
  atEnd(() => despiteInterrupt(() => vim.cmd('noautocmd set more')));
  vim.cmd('noautocmd set nomore');
}

/** Before 0.12, Neovim holds scrolled messages back, and crashes or hangs if it is resized before it has drawn them. */
function turnOffThrottle(atEnd: AtEnd): void {
  if (has.safeThrottle || vim.o.redrawdebug.includes('nothrottle')) return;
  atEnd(() => despiteInterrupt(() => vim.cmd('noautocmd set redrawdebug-=nothrottle')));
  vim.cmd('noautocmd set redrawdebug+=nothrottle');
}

/** For a message of our own. The answer is there before the question, which is therefore never drawn. */
export function withoutEnterPrompt(echo: () => void): void {
  withCleanUps((atEnd) => {
    turnOffPager(atEnd);
    vim.api.nvim_feedkeys(ANSWER, 'in', false);
    atEnd(takeKey);
    echo();
  });
}

/** Not so under noice, or a GUI that shows messages, which sends an Enter of its own. */
function isDrawnByNeovim(): boolean {
  return has.state ? vim.fn.state('s') !== '' : vim.o.cmdheight > 0;
}

/** A key that was typed just before the prompt answers it ahead of us. These are the ones that it does not put back. */
function putBackSwallowed(key: string, typed: string | undefined): void {
  if (vim.api.nvim_get_mode().mode !== 'r') return;
  const isUsersAnswer = key === ' ' || key === '\n' || (key === ENTER && isDrawnByNeovim());
  // An interrupt does not always count as typed.
  if (key === INTERRUPT || (isUsersAnswer && typed !== '')) vim.api.nvim_feedkeys(key, 'int', false);
}

/** For the messages of callbacks that run during a wait, which has to pass over the key `ANSWER`. */
export function answerEnterPrompts(atEnd: AtEnd): void {
  const [beforePoll, wakeUp] = [uv.new_prepare(), uv.new_timer()];
  // A callback may start a wait of its own.
  const isNested = listener.isSet;
  atEnd(() => {
    listener.isSet = isNested;
    if (!isNested) vim.on_key(undefined, namespace);
    beforePoll.close();
    wakeUp.close();
  });
  let [isAnswered, idleTurns] = [false, 0];
  beforePoll.start(() => {
    const { mode, blocking } = vim.api.nvim_get_mode();
    const isAsking = mode === 'r' && (blocking || idleTurns >= LEAST_IDLE_TURNS);
    if (mode !== 'r') idleTurns = 0;
    else if (!isAsking) wakeUp.start(1, 0, () => idleTurns++);
    if (isAsking && !isAnswered) {
      vim.api.nvim_input(ANSWER_NAME);
      idleTurns = 0;
      wakeUp.start(0, 0, () => (isAnswered = false));
    }
    isAnswered = isAsking;
  });
  listener.isSet = true;
  vim.on_key(putBackSwallowed, namespace);
  turnOffPager(atEnd);
  turnOffThrottle(atEnd);
}

/** After an error, Neovim sleeps for a second before it draws over it. Only `assert_fails()` makes it forget that. */
export function skipErrorPause(): void {
  if (!has.assertFails) return;
  const { errmsg } = vim.v;
  vim.fn.assert_fails('silent! call reflex_no_such_function()');
  vim.v.errmsg = errmsg;
}

/** ui2 has no prompt. It enlarges the Command line for a message that does not fit, and then takes Enter for its pager. */
export function isUi2Enlarged(): boolean {
  const loaded = _G.package.loaded as Record<string, { cmd_on_key?: number } | undefined>;
  return loaded['vim._core.ui2.messages']?.cmd_on_key !== undefined;
}

/** Any key that counts as typed does it, but for Enter. One of ours would end up in a recording. */
export function shrinkUi2(): void {
  if (!isUi2Enlarged() || vim.fn.reg_recording() !== '') return;
  const next = peek();
  if (next !== undefined && next !== string.byte(ENTER)) return;
  vim.api.nvim_feedkeys(ANSWER, 'int', false);
  takeKey();
}

/** Whether the latest message took more room than 'cmdheight' gives. Not so under noice, or a GUI that shows messages. */
export function hasScrolled(text: string): boolean {
  if (has.state) return vim.fn.state('s') !== '' || isUi2Enlarged();
  return vim.o.cmdheight === 0 || text.includes('\n') || vim.fn.strdisplaywidth(text) > vim.v.echospace;
}
