import { builtinOptions, defaultSpotter } from './jump2d/builtins';
import type { BuiltinOptions, PatternSide, Spotter, StartOptions, UserConfig } from './jump2d/types';
import { configure, expose, settingsOf } from './reflex/core/config/settings';
import { setMappings } from './reflex/core/input/mappings';
import defer * as launcher from './jump2d/run/launch';
import defer * as loop from './jump2d/run/loop';
import defer * as mappings from './jump2d/run/mappings';
import defer * as searchHook from './jump2d/run/search-hook';
import defer * as generators from './jump2d/spotters/generators';

/** Makes a spotter for a Lua pattern. */
function pattern(pattern?: string, side?: PatternSide): Spotter {
  return generators.fromLuaPattern(pattern, side);
}

/** Makes a spotter for a Vim pattern. */
function vimpattern(pattern?: string): Spotter {
  return generators.fromVimPattern(pattern);
}

/** Makes a spotter that finds all that the given ones find. */
function union(...spotters: Spotter[]): Spotter {
  return generators.union(...spotters);
}

const builtin_opts: BuiltinOptions = builtinOptions;

const settings = settingsOf<UserConfig>('jump2d');

const api = expose(settings, {
  /** Sets the options, maps the key and defines the global `MiniJump2d`. */
  setup: (config?: UserConfig): void => {
    configure('jump2d', config);
    (_G as Record<string, unknown>).MiniJump2d = settings;
    const keys = config?.mappings?.start_jumping ?? '<CR>';
    const action = () => mappings.forMainKey(keys);
    setMappings('jump2d', [{ modes: ['n', 'x', 'o'], keys, action, expr: true, desc: 'Jump to a labelled spot' }]);
    const labelsSearches = config?.search_labels === true;
    if (labelsSearches || vim.fn.exists('#reflex.jump2d.search_labels') === 1) searchHook.watchSearches(labelsSearches);
  },

  /** Labels the spots, waits for a label and jumps there. */
  start: (opts?: StartOptions): void => launcher.launch({ options: opts }),

  /** Cancels the jump in progress. */
  stop: (): void => loop.stop(),

  /** Runs the last jump again, with its query. */
  resume: (): void => launcher.launch(launcher.latestRequest()),

  /** Ready-made options for `start`, one for each mode. */
  builtin_opts,

  /** Finds the ends of words, and changes of case or punctuation in them. */
  default_spotter: defaultSpotter,

  /** Functions that make spotters. */
  gen_spotter: { pattern, vimpattern, union },

  /** The older name of `gen_spotter.pattern`. */
  gen_pattern_spotter: pattern,

  /** The older name of `gen_spotter.union`. */
  gen_union_spotter: union,
});

export = api;
