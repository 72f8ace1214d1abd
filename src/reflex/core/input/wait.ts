// The one way to wait for a key. It must not be called from an <expr> mapping, where callbacks would meet textlock.
//
// It waits in `vim.wait()`. `getchar()` would catch the errors of other plugins' callbacks and lose the key with them,
// and would not draw what those callbacks change.
import { despiteInterrupt, isInterrupt, tryCall, unlessInterrupted } from '../errors';
import { COMMAND, dropInterruptKey, ENTER, isCancel, takeKey } from '../keys';
import { ANSWER, answeringEnterPrompts, withoutThrottle } from '../message/enter-prompt';
import { notify, showFailure } from '../message/notify';
import { watchingMessages } from '../message/watch';
import { divertingPaste, type Paste } from './paste';

/** Over three weeks. Any event wakes a wait, so it need not poll. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;
const INTERRUPTED = -2;

export type TypedInput = { kind: 'key'; key: string } | { kind: 'paste'; text: string };

export type Input = TypedInput | { kind: 'resize' } | { kind: 'timeout' };

type Ending = 'done' | 'timeout' | 'cancel';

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

function nextKey(onAnswer?: () => void): Input | 'cancel' | undefined {
  for (let key = takeKey(); key !== undefined; key = takeKey()) {
    if (key === COMMAND) runCommand();
    else if (key === ANSWER) onAnswer?.();
    else return isCancel(key) ? 'cancel' : { kind: 'key', key };
  }
  return undefined;
}

/** A redraw runs other plugins' code, as for a status line, whose error must not end the wait. */
function drawSafely(draw: () => void): void {
  const [ok, problem] = tryCall(draw);
  if (ok) return;
  if (isInterrupt(problem)) error(problem, 0);
  notify(problem, vim.log.levels.ERROR);
}

/** Lets callbacks run until `isDone`, with no prompt for their messages. `onAnswer` is for `nextKey`. */
function runCallbacks(isDone: (onAnswer: () => void) => boolean, timeoutMs: number): Ending {
  const wait = (shortenMessages: (hasAskedForEnter: boolean) => void): Ending => {
    const onAnswer = () => drawSafely(() => shortenMessages(true));
    const tidy = () => drawSafely(() => shortenMessages(false));
    const latestCheck = { isInterrupted: false };
    const isOver = (): boolean => {
      const result = unlessInterrupted(() => {
        tidy();
        return isDone(onAnswer);
      });
      latestCheck.isInterrupted = result === undefined;
      return result !== false;
    };
    const [isReached, why] = vim.wait(timeoutMs, isOver, LONGEST_WAIT_MS);
    if (!latestCheck.isInterrupted && why !== INTERRUPTED) return isReached ? 'done' : 'timeout';
    despiteInterrupt(tidy);
    return 'cancel';
  };
  return answeringEnterPrompts(() => withoutThrottle(() => watchingMessages(wait)));
}

function block({ show, isOver, timeoutMs = LONGEST_WAIT_MS, isDrawn = false }: Wait): Input | 'cancel' {
  const { lines, columns } = vim.o;
  let paste: Paste | undefined;
  let input: Input | 'cancel' | undefined;

  const look = (onAnswer: () => void): Input | 'cancel' | undefined => {
    if (isOver?.()) return 'cancel';
    if (paste) return paste.isComplete ? { kind: 'paste', text: paste.text } : undefined;
    if (vim.o.lines !== lines || vim.o.columns !== columns) return { kind: 'resize' };
    const [key, wasDrawn] = [nextKey(onAnswer), isDrawn];
    isDrawn = false;
    if (key !== undefined || wasDrawn) return key;
    drawSafely(() => vim.cmd('redraw'));
    // This also lets the output finish, which would otherwise wake the wait for another redraw.
    // Nothing else wakes it after a `<Cmd>` key, which may have ended it.
    return nextKey(onAnswer) ?? (isOver?.() ? 'cancel' : undefined);
  };
  show?.();
  const ending = divertingPaste(
    (part) => (paste = part),
    () => runCallbacks((onAnswer) => (input = look(onAnswer)) !== undefined, timeoutMs),
  );
  return ending === 'cancel' ? ending : (input ?? { kind: 'timeout' });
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
  return isDone() || runCallbacks(isDone, timeoutMs) !== 'cancel';
}
