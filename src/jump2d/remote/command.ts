// A command that runs somewhere else, and what happens when the cursor is back.
import { tryCall } from '../../reflex/core/errors';
import { typeCommand } from '../../reflex/core/input/operator';
import { keycodes } from '../../reflex/core/keys';
import { announce } from '../../reflex/core/message/events';
import { showFailure } from '../../reflex/core/message/notify';
import type { Position } from '../../reflex/core/text/position';
import type { Options } from '../config';
import { followCommand, type Yank } from './follow';
import { leaveFor } from './round-trip';

export interface RemoteCommand {
  window: WindowId;
  position: Position;
  /** Raw keys, to which no mapping applies. */
  keys: string;
  /** Keys in the notation of a mapping, which follow as if the user had typed them. */
  input?: string;
}

function put({ operator, register }: Yank, joinsUndo: boolean): void {
  if (operator !== 'y' && operator !== 'd') return;
  const command = `${joinsUndo ? 'undojoin | ' : ''}normal! ${register === '"' ? '' : `"${register}`}p`;
  // A function leaves `.` alone, as does the autocommand that we are mostly called from.
  const [ok, problem] = tryCall(() => vim.api.nvim_eval(`{-> execute('${command}')}()`));
  if (!ok) showFailure('jump2d', string.gsub(problem, '^.-(E%d+:)', '%1')[0]);
}

/** Goes there, and types the keys. The user types whatever the command still needs. */
export function runRemotely({ window, position, keys, input = '' }: RemoteCommand, { paste }: Options): void {
  const leave = () => {
    const tick = vim.api.nvim_buf_get_changedtick(0);
    const comeBack = leaveFor(window, position);
    return (yank: Yank | undefined): void => {
      comeBack();
      if (paste && yank) put(yank, vim.api.nvim_buf_get_changedtick(0) !== tick);
      announce('Jump2dReturn', { register: yank?.register });
    };
  };
  followCommand(leave, keys + input !== '');
  // Each goes in front of the keys that are waiting, so the last comes first.
  vim.api.nvim_feedkeys(keycodes(input), 'im', false);
  typeCommand(keys);
}
