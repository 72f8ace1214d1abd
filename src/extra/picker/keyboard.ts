// The wait for a key. Timers and processes run meanwhile, and may close the picker or open another.
import { keycodes, readKey } from '../../reflex/input';

/** Only a key ends the wait. No keyboard has this one. */
const WAKE_KEY = keycodes('<F37>');

let isWaiting = false;

export function waitForKey(): string | undefined {
  isWaiting = true;
  const key = readKey();
  isWaiting = false;
  return key;
}

export function isTypedAhead(): boolean {
  return vim.fn.getchar(1) !== 0;
}

/** Takes the `<C-c>` that broke off some work. Left in the input, it would break off the closing too. */
export function dropInterrupt(): void {
  pcall(() => vim.fn.getchar(0));
}

export function endWait(): void {
  if (isWaiting) vim.api.nvim_feedkeys(WAKE_KEY, 'in', false);
  isWaiting = false;
}

/** For a picker that may have opened during another's wait. The function that it gives ends that wait. */
export function suspendWait(): () => void {
  const wasWaiting = isWaiting;
  isWaiting = false;
  return () => {
    isWaiting = wasWaiting;
    endWait();
  };
}

/** The user's buffer is still the current one, and a paste from the terminal would go into it. Gives the undoing. */
export function divertPaste(receive: (text: string) => void): () => void {
  const { paste } = vim;
  vim.paste = (lines) => {
    receive(table.concat(lines, ' '));
    return true;
  };
  return () => (vim.paste = paste);
}
