// The `builtin_opts`. They are plain tables that users may copy and extend, so a mode is known by its spotter.
import type { Mode } from './mode';
import type { BuiltinOptions, Hook, Spotter, StartOptions } from './types';

export type ModeName = keyof BuiltinOptions;

export const modeNames = new LuaMap<Spotter, ModeName>();

export function loadMode(name: ModeName): Mode {
  return (require(`jump2d.modes.${name}`) as { mode: Mode }).mode;
}

function spotterOf(name: ModeName): Spotter {
  const spotter: Spotter = (lineNumber) =>
    (require('./spotters/bridge') as typeof import('./spotters/bridge')).callAsSpotter(spotter, lineNumber);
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

export const builtinOptions: BuiltinOptions = {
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
  treesitter: { spotter: spotterOf('treesitter') },
};
