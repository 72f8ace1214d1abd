// The one jump in progress, and the loop that asks its questions.
import { despiteInterrupt } from '../reflex/interrupt';
import { announce, announceEnd } from '../reflex/events';
import { keycodes, readKey, withReminder } from '../reflex/input';
import type { Jump, Spot, Step } from './mode';
import * as view from './screen/view';

interface Session {
  jump: Jump;
  isStopped: boolean;
  isReading: boolean;
}

let session: Session | undefined;
let unfinished: Jump | undefined;

export function currentJump(): Jump | undefined {
  return session?.jump;
}

export function isStopped(): boolean {
  return session?.isStopped ?? true;
}

/** The jump whose `Jump2dStop` is still due. */
export function unfinishedJump(): Jump | undefined {
  return unfinished;
}

export function finish(): void {
  if (!unfinished) return;
  unfinished = undefined;
  announceEnd('Jump2dStop');
}

export function open(jump: Jump): void {
  // An action or a hook may begin the next jump.
  finish();
  unfinished = jump;
  session = { jump, isStopped: false, isReading: false };
  announce('Jump2dStart');
}

/** Ends the questions. `finish` follows, after the landing if there is one. */
export function close(): void {
  session = undefined;
  despiteInterrupt(view.clear);
}

export function stop(): void {
  if (!session || session.isStopped) return;
  session.isStopped = true;
  despiteInterrupt(view.clear);
  if (session.isReading) vim.api.nvim_feedkeys(keycodes('<Esc>'), 'in', false);
}

/** Waits for the user, in a way that `stop` can end. */
export function awaitInput(reminder: string | undefined, read: () => string | undefined): string | undefined {
  const waiting = session;
  if (!waiting || waiting.isStopped) return undefined;
  waiting.isReading = true;
  const input = withReminder('jump2d', waiting.jump.options.silent ? undefined : reminder, read);
  waiting.isReading = false;
  return isStopped() ? undefined : input;
}

/** Asks until a spot is chosen or the jump is cancelled. */
export function converse(first: Step, { options }: Jump): Spot | undefined {
  let step = first;
  while (step && 'answer' in step && !isStopped()) {
    view.show(step, options);
    const key = awaitInput(step.reminder, readKey);
    step = key === undefined ? undefined : step.answer(key);
  }
  return step && !('answer' in step) && !isStopped() ? step : undefined;
}
