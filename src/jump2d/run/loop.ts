// The one jump in progress, and the loop that asks its questions.
import { despiteInterrupt } from '../../reflex/core/errors';
import { withPrompt, type Prompt } from '../../reflex/core/input/prompt';
import { waitForInput } from '../../reflex/core/input/wait';
import { announce, announceEnd } from '../../reflex/core/message/events';
import type { Choice, Jump, Question, Step } from '../mode';
import * as view from '../paint/view';

const state: {
  /** The jump that is asking its questions. */
  asking?: { jump: Jump; isStopped: boolean };
  unfinished?: Jump;
} = {};

export function currentJump(): Jump | undefined {
  return state.asking?.jump;
}

export function isStopped(): boolean {
  return state.asking?.isStopped ?? true;
}

/** The jump whose `Jump2dStop` is still due. */
export function unfinishedJump(): Jump | undefined {
  return state.unfinished;
}

export function finish(): void {
  if (!state.unfinished) return;
  state.unfinished = undefined;
  announceEnd('Jump2dStop');
}

/** For a question that follows the landing. */
export function reopen(jump: Jump): void {
  state.asking = { jump, isStopped: false };
}

export function open(jump: Jump): void {
  // An action or a hook may begin the next jump.
  finish();
  state.unfinished = jump;
  reopen(jump);
  announce('Jump2dStart');
}

/** Ends the questions. `finish` follows, after the landing if there is one. */
export function close(): void {
  state.asking = undefined;
  despiteInterrupt(view.clear);
}

export function stop(): void {
  if (!state.asking || state.asking.isStopped) return;
  state.asking.isStopped = true;
  despiteInterrupt(view.clear);
}

function show(question: Question, jump: Jump, prompt: Prompt): void {
  if (jump.options.silent) prompt.show(undefined);
  else if (question.reminder === undefined) prompt.show(question.prompt);
  else prompt.remind(`(jump2d) ${question.reminder}`);
  view.show(question, jump);
}

/** Asks until a spot is chosen or the jump is cancelled. */
export function runLoop(first: Step, jump: Jump): Choice | undefined {
  return withPrompt((prompt) => {
    let step = first;
    while (step && 'answer' in step) {
      const question = step;
      const input = waitForInput({ show: () => show(question, jump, prompt), isOver: isStopped });
      if (!input) {
        if (!isStopped()) jump.onCancel?.();
        return undefined;
      }
      step =
        input.kind === 'key' || input.kind === 'paste' ? question.answer(input) : (question.askAgain?.() ?? question);
    }
    return isStopped() ? undefined : step;
  });
}
