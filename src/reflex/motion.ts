// Failing as a built-in motion does: the operator is dropped, a macro ends, and the registers and `.` stay.
import { unlessInterrupted } from './interrupt';
import { keycodes } from './input';

const ESCAPE = '\x1b';
const UNDEFINED_VARIABLE = 'reflex_motion_failed';

/** For an <expr> mapping to return. No command begins with this key. */
export const FAILING_MOTION = '\\';

/** Beeps and ends the macro or mapping that is running: so does an unknown `:wincmd`. */
export function failMotion(): void {
  unlessInterrupted(() => vim.cmd('wincmd ?'));
}

/** The keys of a motion that may miss when `.` repeats it. `move` is a Vim expression, and true if it has moved. */
export function motionKeys(move: string): string {
  // The silent error skips the `endif`. Neovim asks for another line, and `dropOperator` refuses.
  return keycodes(`<Cmd>if ${move} | silent! elseif ${UNDEFINED_VARIABLE} + 0 | endif<CR>`);
}

/** Cancels the command line of `motionKeys`, and the operator with it. An error would not, under `:silent!`. */
export function dropOperator(): void {
  const { errmsg } = vim.v;
  vim.schedule(() => {
    if (vim.v.errmsg.includes(UNDEFINED_VARIABLE)) vim.v.errmsg = errmsg;
  });
  failMotion();
  vim.api.nvim_feedkeys(ESCAPE, 'in', false);
}
