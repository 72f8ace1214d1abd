// Which key does what. The names and the default keys are those of mini.pick.
import { keycodes } from '../../../reflex/core/keys';
import type { Action, Item, Switch } from '../../source';
import type { CustomKey, PickerMappings } from '../../types/api';
import type { State } from './state';

const DEFAULT_KEYS = {
  caret_left: '<Left>',
  caret_right: '<Right>',
  choose: '<CR>',
  choose_in_split: '<C-s>',
  choose_in_tabpage: '<C-t>',
  choose_in_vsplit: '<C-v>',
  choose_marked: '<M-CR>',
  delete_char: '<BS>',
  delete_char_right: '<Del>',
  delete_left: '<C-u>',
  delete_word: '<C-w>',
  label_rows: '<M-s>',
  mark: '<C-x>',
  mark_all: '<C-a>',
  move_down: '<C-n>',
  move_start: '<C-g>',
  move_up: '<C-p>',
  paste: '<C-r>',
  preview_down: '<S-Down>',
  preview_up: '<S-Up>',
  refine: '<C-Space>',
  refine_marked: '<M-Space>',
  scroll_down: '<C-f>',
  scroll_left: '<C-h>',
  scroll_right: '<C-l>',
  scroll_up: '<C-b>',
  stop: '<Esc>',
  toggle_info: '<S-Tab>',
  toggle_preview: '<Tab>',
};

export type CommandName = keyof typeof DEFAULT_KEYS;

export const NOT_IN_MINI_PICK = ['label_rows', 'preview_down', 'preview_up'];

/** These work too, unless they are given another use, or their action a list. Many terminals send `<Nul>` for `<C-Space>`. */
const MORE_KEYS: Partial<Record<CommandName, string[]>> = {
  choose_marked: ['<C-q>'],
  move_down: ['<Down>', '<C-j>'],
  move_up: ['<Up>', '<C-k>'],
  move_start: ['<Home>'],
  refine: ['<Nul>'],
};

/** With no `action`, `flip` or `custom`, the name is that of a command. */
export interface Binding {
  name: string;
  key: string;
  action?: Action<Item>['run'];
  flip?: Switch['flip'];
  custom?: CustomKey['func'];
}

export function isCustom(given: PickerMappings[string]): given is CustomKey {
  return typeof given !== 'string' && 'func' in given;
}

export function keysOf(given: PickerMappings[string]): string[] {
  const keys = isCustom(given) ? given.char : given;
  return typeof keys === 'string' ? [keys] : keys;
}

/** Of two on one key, the later wins. */
function bindings({ source: { actions = {}, switches = {} }, options: { mappings = {} } }: State): Binding[] {
  const all: Binding[] = [];
  const bind = (name: string, given: PickerMappings[string]): void => {
    const custom = isCustom(given) ? given.func : undefined;
    for (const key of keysOf(given))
      if (key !== '') all.push({ name, key, custom, action: actions[name]?.run, flip: switches[name]?.flip });
  };
  const replaced = Object.values(actions).map(({ replaces }) => replaces ?? '');
  for (const [name, keys] of pairs(MORE_KEYS)) if (type(mappings[name]) !== 'table') bind(name, keys);
  for (const [name, key] of pairs(DEFAULT_KEYS))
    if (mappings[name] === undefined && !replaced.includes(name)) bind(name, key);
  const own: Record<string, { key: string }> = { ...actions, ...switches };
  for (const [name, { key }] of pairs(own)) if (mappings[name] === undefined) bind(name, key);
  for (const [name, given] of pairs(mappings))
    if (isCustom(given) || name in DEFAULT_KEYS || name in actions || name in switches) bind(name, given);
  return all;
}

/** The bindings, by the bytes that Neovim reads for their keys. */
export function keymap(state: State): Record<string, Binding> {
  const byKey: Record<string, Binding> = {};
  for (const binding of bindings(state)) byKey[keycodes(binding.key)] = binding;
  return byKey;
}

export function describeKeys(state: State): string[] {
  const [winners, keys] = [keymap(state), {} as Record<string, string>];
  for (const { name, key } of bindings(state).reverse())
    if (winners[keycodes(key)]!.name === name && key !== '<Nul>') keys[name] = `${keys[name] ?? ''} ${key}`;
  const lines = Object.entries(keys).map(([name, list]) =>
    string.format('%-19s%s', string.gsub(name, '_', ' ')[0], list),
  );
  table.sort(lines);
  return lines;
}
