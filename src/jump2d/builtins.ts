// The `builtin_opts`. They are plain tables that users may copy and extend, so a mode is known by its spotter.
import type { Scanner } from './line';
import type { Mode } from './mode';
import type { BuiltinOptions, Hook, Spotter, StartOptions } from './types';
import defer * as messages from '../reflex/core/message/notify';
import defer * as lines from './line';

export type ModeName = keyof BuiltinOptions;

export const modeNames = new LuaMap<Spotter, ModeName>();

export function loadMode(name: ModeName): Mode {
  return (require(`jump2d.modes.${name}`) as { mode: Mode }).mode;
}

export function scannerNamed(name: ModeName): Scanner {
  return (
    loadMode(name).scan ??
    messages.throwError('jump2d', `the spotter of \`${name}\` works only by itself, given to \`start\``)
  );
}

function spotterOf(name: ModeName): Spotter {
  const spotter: Spotter = (lineNumber) => lines.scanWhole(scannerNamed(name), lineNumber);
  modeNames.set(spotter, name);
  return spotter;
}

function hookOf(name: ModeName, hook: 'before_start' | 'after_jump'): Hook {
  return () => loadMode(name).hooks?.[hook]?.();
}

function prompted(name: ModeName): StartOptions {
  return {
    spotter: spotterOf(name),
    allowed_lines: { blank: false, fold: false },
    hooks: { before_start: hookOf(name, 'before_start') },
  };
}

/** These modes have few enough spots to show labels whole. */
function incremental(name: ModeName): StartOptions {
  return { spotter: spotterOf(name), view: { n_steps_ahead: 2 } };
}

export const defaultSpotter = spotterOf('default');

export function newBuiltinOptions(): BuiltinOptions {
  return {
    default: { spotter: defaultSpotter },
    line_start: { spotter: spotterOf('line_start'), hooks: { after_jump: hookOf('line_start', 'after_jump') } },
    word_start: { spotter: spotterOf('word_start') },
    word_end: { spotter: spotterOf('word_end'), allowed_lines: { blank: false } },
    column: { spotter: spotterOf('column') },
    diagnostic: { spotter: spotterOf('diagnostic') },
    single_character: prompted('single_character'),
    query: prompted('query'),
    two_characters: incremental('two_characters'),
    search: incremental('search'),
    remote: incremental('remote'),
    inner_object: incremental('inner_object'),
    around_object: incremental('around_object'),
    treesitter: { spotter: spotterOf('treesitter') },
    treesitter_search: incremental('treesitter_search'),
    window: { spotter: spotterOf('window') },
  };
}

export const builtinOptions = newBuiltinOptions();
