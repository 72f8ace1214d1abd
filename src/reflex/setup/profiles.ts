// The keys and habits of other plugins, as plain options. The help prints them.
import { vouchFor } from '../core/config/settings';
import type { UserConfig } from './config';

type Table = Record<string, unknown>;

/** Functions, so that each `setup` gets tables of its own. Also read by the script that writes the help. */
export const PROFILES: Record<NonNullable<UserConfig['profile']>, () => UserConfig> = {
  flash: () => ({
    keys: {
      s: { jump: 'search' },
      S: { jump: 'treesitter' },
      r: { jump: 'remote', mode: 'o' },
      R: { jump: 'treesitter_search', mode: ['o', 'x'] },
      '<C-s>': { jump: 'toggle_search_labels', mode: 'c' },
      '<C-Space>': { jump: 'treesitter', options: { keys: { grow: '<C-Space>', shrink: '<BS>' } } },
    },
    jump2d: {
      mappings: { start_jumping: '' },
      labels: 'asdfghjklqwertyuiopzxcvbnmASDFGHJKLQWERTYUIOPZXCVBNM',
      long_labels_from: 3,
      first_match: 'next',
      on_cancel: 'return',
      view: { label_position: 'after', backdrop: true },
      inclusive: true,
      modes: { treesitter: { autojump: 'nearest', safe_labels: 'abefghjklmnqrtuvwz' } },
    },
    jump: { repeat_with: 'same', highlight: 'ahead', delay: { highlight: 0 }, silent: true },
  }),
  leap: () => ({
    keys: {
      s: { jump: 'two_characters', options: { allowed_windows: { not_current: false } } },
      S: { jump: 'two_characters', mode: 'n', options: { allowed_windows: { current: false } } },
      gs: { jump: 'remote', mode: ['n', 'o'] },
      R: { jump: 'treesitter', mode: ['x', 'o'], options: { keys: { grow: 'R', shrink: 'r' } } },
    },
    jump2d: {
      mappings: { start_jumping: '' },
      labels: 'sfnjklhodweimbuyvrgtaqpcxz/SFNJKLHODWEIMBUYVRGTAQPCXZ?',
      long_labels_from: 3,
      view: { label_position: 'after', preview: 'word_edges' },
      inclusive: true,
      match: { equivalents: [' \t'], at_cursor: false, within_runs: false },
      modes: {
        two_characters: { autojump: 'safe', label_order: 'beeline', dot_repeat: 'same' },
        treesitter: { autojump: 'nearest' },
      },
    },
    jump: { repeat_with: 'none', highlight: 'none', multiline: false, case: 'match', silent: true },
  }),
};

function isSection(value: unknown): value is Table {
  return type(value) === 'table' && rawget(value as unknown[], 1 as never) === undefined;
}

function overlay(base: unknown, own: unknown): unknown {
  if (own === undefined || (own === true && isSection(base))) return isSection(base) ? vouchFor(base) : base;
  if (!isSection(base) || !isSection(own)) return own;
  const merged: Table = {};
  for (const [name, value] of pairs(own)) merged[name] = value;
  for (const [name, value] of pairs(base)) merged[name] = overlay(value, own[name]);
  return merged;
}

/** The user's options over the profile's. The keys stay apart, as one of the user's replaces the profile's whole. */
export function withProfile(config: UserConfig, name: keyof typeof PROFILES): UserConfig {
  const profile = PROFILES[name]();
  // What the user says of all modes also wins over what the profile says of one.
  for (const [mode, options] of pairs((profile.jump2d as { modes: Record<string, Table> }).modes)) {
    for (const [option] of pairs(options)) {
      const own = isSection(config.jump2d) ? config.jump2d[option] : undefined;
      // That speaks of matches, and a syntax node is never alone.
      if (own !== undefined && !(mode === 'treesitter' && own === 'lone')) options[option] = undefined;
    }
  }
  const whole = overlay(profile, config) as UserConfig;
  whole.keys = profile.keys;
  return whole;
}
