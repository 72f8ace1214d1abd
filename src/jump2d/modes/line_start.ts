// The label is in the first column in view, and the cursor goes on to the first non-blank.
import { CLASSIC, type Mode } from '../mode';
import { unfinishedJump } from '../run/loop';
import { firstSeen } from '../screen/spots';

export const mode: Mode = {
  scan: (line) => [firstSeen(line)],
  hooks: {
    after_jump: () => {
      if (!unfinishedJump()?.options.action) vim.cmd('normal! ^');
    },
  },
  defaults: CLASSIC,
};
