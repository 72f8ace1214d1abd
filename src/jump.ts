import type { Key } from './jump/motion';
import { state } from './jump/state';
import type { Config, UserConfig } from './jump/types';
import { configure, expose, settingsOf } from './reflex/core/config/settings';
import { setMappings, type KeyBinding } from './reflex/core/input/mappings';
import defer * as jumping from './jump/jumping';
import defer * as keys from './jump/keys';

const MODES = ['n', 'x', 'o'];

const settings = settingsOf<Config>('jump');

/** By default, each key is mapped to our version of itself. */
function binding(lhs: string | undefined, key: Key, desc: string): KeyBinding {
  return { modes: MODES, keys: lhs ?? key, action: () => keys.press(key), expr: true, desc };
}

function isCommaTaken(): boolean {
  if (vim.g.mapleader === ',' || vim.g.maplocalleader === ',') return true;
  for (const mode of MODES) if (vim.fn.maparg(',', mode, false, true).buffer === 0) return true;
  return false;
}

const api = expose(settings, {
  /** The latest jump. */
  state: state.latest,

  /** Applies `config` over the defaults, maps the keys and sets the global `MiniJump`. */
  setup: (config?: UserConfig): void => {
    configure('jump', config);
    MiniJump = settings;
    // The comma of an earlier `setup` must not count as taken.
    setMappings('jump', []);
    const mappings = config?.mappings ?? {};
    const yieldsComma = mappings.repeat_jump_back === undefined && isCommaTaken();
    setMappings('jump', [
      binding(yieldsComma ? '' : mappings.repeat_jump_back, ',', 'Repeat jump in the opposite direction'),
      binding(mappings.repeat_jump, ';', 'Repeat jump'),
      binding(mappings.forward, 'f', 'Jump forward'),
      binding(mappings.backward, 'F', 'Jump backward'),
      binding(mappings.forward_till, 't', 'Jump forward till'),
      binding(mappings.backward_till, 'T', 'Jump backward till'),
    ]);
  },

  /** Jumps to `target`. What is left out is taken from `state`. */
  jump: (target?: string, backward?: boolean, till?: boolean, n_times?: number): void =>
    keys.jump(target, backward, till, n_times),

  /** Repeats the jump that was just made, or else asks for a target. */
  smart_jump: (backward?: boolean, till?: boolean): void => keys.smartJump(backward, till),

  /** Asks for a target and jumps, as the result of an `<expr>` mapping in Operator-pending mode. */
  expr_jump: (backward?: boolean, till?: boolean): string => keys.exprJump(backward, till),

  /** Removes the highlights, and makes the next jump ask for a target. */
  stop_jumping: (): void => jumping.stop(),
});

export = api;
