// The builtin that takes its colours from the colour scheme. They are worked out when the first is shown.
import type { Rules } from '../preset/rules';
import type { AdaptiveOptions } from '../types';
import { lazyRule, modesByAccent, once } from './modes';
import defer * as styles from './adaptive-styles';

function ignoring(rules: Rules, ignore: NonNullable<AdaptiveOptions['ignore']>): Rules {
  const isIgnored =
    typeof ignore === 'function'
      ? ignore
      : (_: WindowId, buffer: BufferId) => vim.tbl_contains(ignore, vim.bo[buffer]!.filetype);
  rules.skip_window = isIgnored;
  rules.skip = { hl: () => isIgnored(vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf()) };
  return rules;
}

export function makeAdaptive(options: AdaptiveOptions): Rules {
  const shades = once(() => styles.shadesByAccent(options));
  const modes = modesByAccent((name) => {
    const given = options.accents?.[name];
    if (given === false || (given === undefined && (name === 'normal' || name === 'terminal'))) return undefined;
    return lazyRule({
      winhl: () => styles.windowStyles(name, shades(), options),
      hl: () => styles.globalStyles(name, shades(), options),
    });
  });
  const inactive = lazyRule({ winhl: () => styles.inactiveStyles(options) });
  const { cursorline, number } = options.parts ?? {};
  const set_cursorline = cursorline !== false || number !== false;
  const terminal = modes.t !== undefined;
  const buftypes =
    options.files_only === false ? undefined : { '': true, acwrite: true, help: true, nowrite: true, terminal };
  const rules = {
    modes,
    inactive,
    states: { unfocused: inactive },
    set_cursorline,
    set_cursor: true,
    buftypes,
    yields: true,
  };
  return options.ignore === undefined ? rules : ignoring(rules, options.ignore);
}
