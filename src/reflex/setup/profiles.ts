// The keys and habits of other plugins, as plain options. The help prints them.
import type { UserConfig } from './types';

type Table = Record<string, unknown>;

/** @public Also read by the script that writes the help. */
export const PROFILES: Record<NonNullable<UserConfig['profile']>, UserConfig> = {
  flash: {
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
      labels: 'asdfghjklqwertyuiopzxcvbnm',
      view: { label_position: 'after', backdrop: true },
      inclusive: true,
      modes: { treesitter: { autojump: 'nearest', safe_labels: 'abefghjklmnqrtuvwz' } },
    },
    jump: { case: 'match', delay: { highlight: 0 } },
  },
  leap: {
    keys: {
      s: { jump: 'two_characters', options: { allowed_windows: { not_current: false } } },
      S: { jump: 'two_characters', mode: 'n', options: { allowed_windows: { current: false }, autojump: 'lone' } },
      gs: { jump: 'remote', mode: ['n', 'o'] },
      R: { jump: 'treesitter', mode: ['x', 'o'], options: { keys: { grow: 'R', shrink: 'r' } } },
    },
    jump2d: {
      mappings: { start_jumping: '' },
      labels: 'sfnjklhodweimbuyvrgtaqpcxz',
      view: { label_position: 'after' },
      inclusive: true,
      match: { equivalents: [' \t'] },
      modes: { two_characters: { autojump: 'nearest' }, treesitter: { autojump: 'nearest' } },
    },
  },
};

function isSection(value: unknown): value is Table {
  return type(value) === 'table' && rawget(value as unknown[], 1 as never) === undefined;
}

function overlay(base: unknown, own: unknown): unknown {
  if (own === undefined || (own === true && isSection(base))) return vim.deepcopy(base);
  if (!isSection(base) || !isSection(own)) return own;
  const merged = { ...own };
  for (const [name, value] of pairs(base)) merged[name] = overlay(value, own[name]);
  return merged;
}

/** The user's options over the profile's. The keys stay apart, as one of the user's replaces the profile's whole. */
export function withProfile(config: UserConfig, name: keyof typeof PROFILES): UserConfig {
  const { keys, ...modules } = vim.deepcopy(PROFILES[name]);
  // What the user says of all modes also wins over what the profile says of one.
  for (const [, options] of pairs((modules.jump2d as { modes: Record<string, Table> }).modes)) {
    for (const [option] of pairs(options)) {
      if (isSection(config.jump2d) && config.jump2d[option] !== undefined) options[option] = undefined;
    }
  }
  return { ...(overlay(modules, config) as UserConfig), keys };
}
