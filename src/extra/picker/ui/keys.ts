// Which key does what. The names and the default keys are those of mini.pick.
import { keycodes } from '../../../reflex/core/keys';
import type { Action, Item } from '../../source';
import type { CustomKey } from '../../types/api';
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

/** These work too, unless they are given another use. Many terminals send `<Nul>` for `<C-Space>`. */
const SECOND_KEYS: Record<string, CommandName> = {
  '<Down>': 'move_down',
  '<Up>': 'move_up',
  '<Home>': 'move_start',
  '<Nul>': 'refine',
};

/** With neither `action` nor `custom`, the name is that of a command. */
export interface Binding {
  name: string;
  key: string;
  action?: Action<Item>['run'];
  custom?: CustomKey['func'];
}

/** Of two on one key, the later wins. */
function bindings({ source, options }: State): Binding[] {
  const { mappings = {} } = options;
  const actions = source.actions ?? {};
  const all: Binding[] = [];
  const replaced = Object.values(actions).map(({ replaces }) => replaces ?? '');
  for (const [name, key] of pairs(DEFAULT_KEYS))
    if (mappings[name] === undefined && !replaced.includes(name)) all.push({ name, key });
  for (const [name, { key, run }] of pairs(actions))
    if (mappings[name] === undefined) all.push({ name, key, action: run });
  for (const [name, given] of pairs(mappings)) {
    if (typeof given !== 'string') all.push({ name, key: given.char, custom: given.func });
    else if (name in DEFAULT_KEYS || name in actions) all.push({ name, key: given, action: actions[name]?.run });
  }
  return all.filter(({ key }) => key !== '');
}

/** The bindings, by the bytes that Neovim reads for their keys. */
export function keymap(state: State): Record<string, Binding> {
  const byKey: Record<string, Binding> = {};
  for (const [key, name] of pairs(SECOND_KEYS)) byKey[keycodes(key)] = { name, key };
  for (const binding of bindings(state)) byKey[keycodes(binding.key)] = binding;
  return byKey;
}

export function describeKeys(state: State): string[] {
  const lines = bindings(state).map(({ name, key }) => string.format('%-20s%s', string.gsub(name, '_', ' ')[0], key));
  table.sort(lines);
  return lines;
}
