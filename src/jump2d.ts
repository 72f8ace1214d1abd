import { builtinOptions, defaultSpotter } from './jump2d/builtins';
import { schema, settings, type Config } from './jump2d/config';
import { install } from './jump2d/run/setup';
import type { BuiltinOptions, PatternSide, Spotter, StartOptions, UserConfig } from './jump2d/types';
import { expose } from './reflex/core/config/mini';
import { resolveSetup } from './reflex/core/config/schema';
import defer * as launcher from './jump2d/run/launch';
import defer * as loop from './jump2d/run/loop';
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

const api = expose(settings, {
  /** Sets the options, maps the key and defines the global `MiniJump2d`. */
  setup: (config?: UserConfig): void => {
    const resolved: Config = resolveSetup('jump2d', schema, config);
    settings.config = resolved;
    (_G as Record<string, unknown>).MiniJump2d = settings;
    install(resolved);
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
