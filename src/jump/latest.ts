// The latest search, kept alike in `state` and in Neovim, so that our `;` and the built-in one repeat each other's.
import jump = require('../jump');
import type { Search } from './motion';
import { afterCharacter } from './text';
import type { State } from './types';

/** Neovim's side when the two last agreed. It holds only the first character of a longer target. */
let agreed: CharacterSearch | undefined;

export function remember({ target, backward, till }: Search): void {
  const { state } = jump;
  state.target = target;
  state.backward = backward;
  state.till = till;
  // Neovim would leave the last bytes of a longer character behind a shorter one.
  vim.fn.setcharsearch({ char: '', forward: 1, until: 0 });
  vim.fn.setcharsearch({ char: target, forward: backward ? 0 : 1, until: till ? 1 : 0 });
  agreed = vim.fn.getcharsearch();
}

export function recall(): Search | undefined {
  const builtin = vim.fn.getcharsearch();
  if (builtin.char !== '' && !vim.deep_equal(builtin, agreed)) {
    const target = string.sub(builtin.char, 1, afterCharacter(builtin.char, 1) - 1);
    remember({ target, backward: builtin.forward === 0, till: builtin.until === 1 });
  }
  const { target, backward, till } = jump.state;
  return target === undefined ? undefined : { target, backward, till };
}

/** Completes `state` for a jump that is made now. */
export function rememberCount(count: number, mode: string): void {
  jump.state.n_times = count;
  jump.state.mode = mode;
}

/** Lets listeners see a jump in `state` that `;` is not to repeat: one that is still to come, or one made by `.`. */
export function whileShowing(shown: Partial<State>, run: (this: void) => void): void {
  const { state } = jump;
  const { target, backward, till, n_times, mode } = state;
  Object.assign(state, shown);
  run();
  [state.target, state.backward, state.till, state.n_times, state.mode] = [target, backward, till, n_times, mode];
}
