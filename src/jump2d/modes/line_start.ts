// The label is in the first column in view, and the cursor goes on to the first non-blank.
import { CLASSIC, type Mode } from '../mode';
import { glyphEnd } from '../../reflex/text/glyphs';
import { unfinishedJump } from '../run/loop';
import { isSeen } from '../screen/spots';

export const mode: Mode = {
  scan: (line) => {
    let at = line.first;
    while (at < line.last && !isSeen(line, at)) at = glyphEnd(line.text, at);
    return [at];
  },
  hooks: {
    after_jump: () => {
      if (!unfinishedJump()?.options.action) vim.cmd('normal! ^');
    },
  },
  defaults: CLASSIC,
};
