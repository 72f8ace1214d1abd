// The one way to wait for a key. It must not be called from an <expr> mapping, where callbacks would meet textlock.
//
// It waits in `vim.wait()`. `getchar()` would catch the errors of other plugins' callbacks and lose the key with them,
// and would not draw what those callbacks change.
import { despiteInterrupt, isInterrupt, tryCall, unlessInterrupted, withCleanUps, type AtEnd } from '../errors';
import { COMMAND, dropInterruptKey, ENTER, isCancel, takeKey } from '../keys';
import { ANSWER, answerEnterPrompts } from '../message/enter-prompt';
import { notify, showFailure } from '../message/notify';
import { watchMessages, type ShortenMessages } from '../message/watch';
import { divertPaste, type Paste } from './paste';

/** Over three weeks. Any event wakes a wait, so it need not poll. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;
const [TIMED_OUT, INTERRUPTED] = [-1, -2];

export type TypedInput = { kind: 'key'; key: string } | { kind: 'paste'; text: string };

export type Input = TypedInput | { kind: 'resize' } | { kind: 'timeout' };

type Ending = Input | 'cancel';

const TIMEOUT: Input = { kind: 'timeout' };

export interface Wait {
  /** Draws what the user is to see. It is not called for a key that was typed ahead. */
  show?: (this: void) => void;
  /** Asked after each callback. True cancels. */
  isOver?: (this: void) => boolean;
  timeoutMs?: number;
  /** Nothing is new on screen, so the first redraw can wait until a callback has run. */
  isDrawn?: boolean;
}

/** A GUI or a plugin may send `<Cmd>…<CR>` at any time. Taken for a key, it would leave its text to run as commands. */
function runCommand(): void {
  let command = '';
  for (let key = takeKey(); key !== undefined && key !== ENTER && !isCancel(key); key = takeKey()) command += key;
  const [ok, problem] = tryCall(() => vim.cmd(command));
  if (!ok) showFailure('reflex', problem);
}

/** A redraw runs other plugins' code, as for a status line, whose error must not end the wait. */
function drawSafely(draw: () => void): void {
  const [ok, problem] = tryCall(draw);
  if (ok) return;
  if (isInterrupt(problem)) error(problem, 0);
  notify(problem, vim.log.levels.ERROR);
}

/** The next key of the user's that is waiting. */
function nextKey(shortenMessages?: ShortenMessages): Ending | undefined {
  for (let key = takeKey(); key !== undefined; key = takeKey()) {
    if (key === COMMAND) runCommand();
    else if (key === ANSWER) drawSafely(() => shortenMessages?.(true));
    else return isCancel(key) ? 'cancel' : { kind: 'key', key };
  }
  return undefined;
}

/** Lets callbacks run, with no prompt for their messages, until `poll` has an ending. It is asked after each of them. */
function runCallbacks(
  poll: (shortenMessages: ShortenMessages) => Ending | undefined,
  timeoutMs: number,
  atEnd: AtEnd,
): Ending {
  answerEnterPrompts(atEnd);
  const shortenMessages = watchMessages(atEnd);
  const tidyUp = () => drawSafely(() => shortenMessages(false));
  const tidyAndPoll = (): Ending | 'waiting' => {
    tidyUp();
    return poll(shortenMessages) ?? 'waiting';
  };

  let ending = 'waiting' as Ending | 'waiting';
  const hasEnded = () => (ending = unlessInterrupted(tidyAndPoll) ?? 'cancel') !== 'waiting';
  const [, why] = vim.wait(timeoutMs, hasEnded, LONGEST_WAIT_MS);
  // `vim.wait()` does not ask again after the last callbacks of its time.
  if (why === TIMED_OUT) hasEnded();
  if (why !== INTERRUPTED && ending !== 'cancel') return ending === 'waiting' ? TIMEOUT : ending;
  despiteInterrupt(tidyUp);
  return 'cancel';
}

/** One wait, while it lasts. */
interface Waiting {
  isOver: Wait['isOver'];
  paste: Paste;
  /** The size of the screen at its start. */
  lines: number;
  columns: number;
  skipsRedraw: boolean;
}

/** What ends the wait, if anything does. If not, the screen is brought up to date. */
function pollInput(waiting: Waiting, shortenMessages: ShortenMessages): Ending | undefined {
  const { isOver, paste, lines, columns, skipsRedraw } = waiting;
  if (isOver?.()) return 'cancel';
  if (paste.hasBegun) return paste.text === undefined ? undefined : { kind: 'paste', text: paste.text };
  if (vim.o.lines !== lines || vim.o.columns !== columns) return { kind: 'resize' };
  const key = nextKey(shortenMessages);
  waiting.skipsRedraw = false;
  if (key !== undefined || skipsRedraw) return key;
  drawSafely(() => vim.cmd('redraw'));
  // Looking again lets the output finish, which would otherwise wake the wait for another redraw.
  // Nothing else wakes it after a `<Cmd>` key, which may have ended it.
  return nextKey(shortenMessages) ?? (isOver?.() ? 'cancel' : undefined);
}

function block({ show, isOver, timeoutMs = LONGEST_WAIT_MS, isDrawn = false }: Wait): Ending {
  const { lines, columns } = vim.o;
  show?.();
  return withCleanUps((atEnd) => {
    const waiting = { isOver, paste: divertPaste(atEnd), lines, columns, skipsRedraw: isDrawn };
    return runCallbacks((shortenMessages) => pollInput(waiting, shortenMessages), timeoutMs, atEnd);
  });
}

/** Returns nil when the user cancels with `<Esc>` or `<C-c>`, or `isOver` does. */
export function waitForInput(wait: Wait = {}): Input | undefined {
  const input = wait.isOver?.() ? 'cancel' : (nextKey() ?? unlessInterrupted(() => block(wait)));
  if (input !== 'cancel' && input !== undefined) return input;
  dropInterruptKey();
  return undefined;
}

/** For a key that is not text, such as a register's name. A paste is passed over. */
export function waitForKey(wait: Wait = {}): string | undefined {
  for (;;) {
    const input = waitForInput(wait);
    if (!input || input.kind === 'key') return input?.key;
  }
}

/** Lets callbacks run, and reads no key, until `isDone` or for `timeoutMs` at most. False after `<C-c>`. */
export function waitUntil(isDone: () => boolean, timeoutMs: number): boolean {
  const poll = () => (isDone() ? TIMEOUT : undefined);
  return isDone() || withCleanUps((atEnd) => runCallbacks(poll, timeoutMs, atEnd)) !== 'cancel';
}
