// A paste from the terminal does not arrive as keys: `vim.paste` would put it in the user's buffer.
import type { AtEnd } from '../errors';

const WHOLE = -1;
const LAST_PART = 3;

/** Filled in as a paste arrives, which it may do in several parts. */
export interface Paste {
  hasBegun?: true;
  /** All of it, on one line, once it has ended. */
  text?: string;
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

export function divertPaste(atEnd: AtEnd): Paste {
  const paste: Paste = {};
  let text = '';
  const divert: typeof vim.paste = (lines, phase) => {
    text += table.concat(lines, '\n');
    paste.hasBegun = true;
    const hasEnded = phase === WHOLE || phase === LAST_PART;
    paste.text = hasEnded ? string.gsub(string.gsub(text, '\n+$', '')[0], '\n', ' ')[0] : undefined;
    // A paste that is accepted becomes what `.` repeats. One that is refused is not sent on, nor recorded.
    return phase !== WHOLE || vim.fn.reg_recording() !== '';
  };
  atEnd(replacePaste(divert));
  return paste;
}
