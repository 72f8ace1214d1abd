// A paste from the terminal does not arrive as keys: `vim.paste` would put it in the user's buffer.
import { withCleanUp } from '../errors';

const WHOLE = -1;
const LAST_PART = 3;

export interface Paste {
  /** On one line. */
  text: string;
  isComplete: boolean;
}

/** Returns a function that undoes it. If a plugin has wrapped ours by then, ours stays, and passes each paste on. */
function replacePaste(replacement: typeof vim.paste): () => void {
  const earlier = vim.paste;
  let handler = replacement;
  const own: typeof vim.paste = (lines, phase) => handler(lines, phase);
  vim.paste = own;
  return () => {
    handler = earlier;
    if (vim.paste === own) vim.paste = earlier;
  };
}

/** Calls `listen` before each paste. Returns a function that ends this. */
export function beforePaste(listen: () => void): () => void {
  const { paste } = vim;
  return replacePaste((lines, phase) => {
    listen();
    return paste(lines, phase);
  });
}

/** Runs `wait`, and tells `receive` of a paste each time that more of it arrives. */
export function divertingPaste<Result>(receive: (paste: Paste) => void, wait: () => Result): Result {
  let text = '';
  const divert: typeof vim.paste = (lines, phase) => {
    text += table.concat(lines, '\n');
    const isComplete = phase === WHOLE || phase === LAST_PART;
    receive({ text: string.gsub(string.gsub(text, '\n+$', '')[0], '\n', ' ')[0], isComplete });
    // A paste that is accepted becomes what `.` repeats. One that is refused is not sent on, nor recorded.
    return phase !== WHOLE || vim.fn.reg_recording() !== '';
  };
  return withCleanUp(wait, replacePaste(divert));
}
