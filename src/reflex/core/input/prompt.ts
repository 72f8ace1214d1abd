// The prompt: what has been typed so far, or what is awaited.
import { uv } from '../compat';
import { unlessInterrupted, withCleanUp } from '../errors';
import { ENTER } from '../keys';
import { newBottomLine } from '../message/bottom-line';
import { keepEnd } from '../message/fit';
import { typeInto } from './line-edit';
import { waitForInput } from './wait';

const REMINDER_DELAY_MS = 1000;

export interface Prompt {
  /** Without text, the prompt goes. */
  show: (this: void, text: string | undefined) => void;
  /** Shows the text only if the user hesitates. */
  remind: (this: void, text: string) => void;
}

/** The prompt is gone when `run` has ended, however it ends. */
export function withPrompt<Result>(run: (prompt: Prompt) => Result): Result {
  const line = newBottomLine('ReflexPrompt');
  let timer: UvTimer | undefined;

  const show = (text: string | undefined): void => {
    timer?.close();
    timer = undefined;
    if (text === undefined) line.close();
    else line.show(keepEnd(`${vim.fn.strtrans(text)} `, vim.o.columns));
  };
  const remind = (text: string): void => {
    show(undefined);
    const own = (timer = uv.new_timer());
    const showIfDue = () => timer === own && unlessInterrupted(() => show(text));
    own.start(REMINDER_DELAY_MS, 0, () => vim.schedule(showIfDue));
  };
  return withCleanUp(
    () => run({ show, remind }),
    () => show(undefined),
  );
}

/** Reads a line that ends with Enter. Returns nil when the user cancels. */
export function readLine(title: string, isOver?: () => boolean): string | undefined {
  return withPrompt((prompt) => {
    let text = '';
    for (;;) {
      const input = waitForInput({ show: () => prompt.show(title + text), isOver });
      if (!input) return undefined;
      if (input.kind === 'key' && input.key === ENTER) return text;
      if (input.kind === 'key' || input.kind === 'paste') text = typeInto(text, input);
    }
  });
}
