import type { Schema } from '../../reflex/core/config/schema';
import { showWarning } from '../../reflex/core/message/notify';
import { keysOf } from '../compat';
import { padderFor } from '../items/places';
import { readOptions } from '../options';
import { oneLine } from '../picker/item';
import { showPlace, showText } from '../picker/preview/preview';
import type { SourceFactory, TableItem } from '../source';
import type { KeymapsOptions, Own } from '../types/pickers';
import { currentMapMode, press, type MapMode } from './support/keys';

export const options: Schema<Required<Own<KeymapsOptions>>> = {
  mode: { type: 'string', values: ['all', 'n', 'v', 'x', 's', 'o', 'i', 'l', 'c', 't', '!', ''], default: 'all' },
  scope: { type: 'string', values: ['all', 'global', 'buf'], default: 'all' },
};

interface KeymapItem extends TableItem {
  lhs: string;
  desc: string;
  maparg: ListedMapping;
}

const MODE_GROUPS: Record<string, string> = { all: 'nxsoilct', '': 'nxso', ' ': 'nxso', v: 'xs', '!': 'ic' };

/** Spells out the modes that a name such as `v` or `!` stands for. */
function modesIn(name: string): string {
  return MODE_GROUPS[name] ?? string.gsub(name, 'v', 'xs')[0];
}

function isLocal({ buffer = 0 }: Mapping): boolean {
  return buffer !== 0;
}

function mappingsIn(modes: string, scope: KeymapsOptions['scope']): ListedMapping[] {
  const found = [
    ...(scope === 'global' ? [] : modes.split('').flatMap((mode) => vim.api.nvim_buf_get_keymap(0, mode))),
    ...(scope === 'buf' ? [] : modes.split('').flatMap((mode) => vim.api.nvim_get_keymap(mode))),
  ];
  // A mapping for several modes is listed under each.
  const seen = new LuaSet<string>();
  return found.filter(({ buffer = 0, mode, lhs }) => {
    const key = `${buffer} ${mode} ${lhs}`;
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

function toItems(mappings: ListedMapping[]): KeymapItem[] {
  const items = mappings.map((maparg) => {
    const [lhs] = string.gsub(maparg.lhs, ' ', '<Space>');
    const desc = maparg.desc === undefined ? (maparg.rhs ?? '') : vim.inspect(maparg.desc);
    return { text: '', lhs, desc, maparg };
  });
  const padMode = padderFor(mappings.map(({ mode }) => mode));
  const padKeys = padderFor(items.map(({ lhs }) => lhs));
  for (const item of items) {
    const { maparg, lhs, desc } = item;
    item.text = `${padMode(maparg.mode)} ${isLocal(maparg) ? '@' : ' '} │ ${padKeys(lhs)} │ ${oneLine(desc)}`;
  }
  return items;
}

function preview(buffer: BufferId, { maparg }: KeymapItem): void {
  const origin =
    type(maparg.callback) === 'function' && maparg.callback ? debug.getinfo(maparg.callback, 'S') : undefined;
  const [path] = string.match(origin?.source ?? '', '^@(.+)');
  if (path === undefined || vim.fn.filereadable(path) === 0) showText(buffer, vim.inspect(maparg));
  else showPlace(buffer, { path, lnum: origin?.linedefined });
}

function run({ lhs, maparg }: KeymapItem, openedIn: MapMode): void {
  const modes = modesIn(maparg.mode);
  const needsSelection = openedIn === 'x' && currentMapMode() === 'n' && modes.includes('x');
  const mode = needsSelection ? 'x' : currentMapMode();
  const keys = keysOf(maparg);
  if (!modes.includes(mode)) {
    showWarning(
      'extra',
      `${lhs} was not run: it is mapped in mode ${modes.split('').join(', ')}, and this is mode ${mode}`,
    );
  } else if (!isLocal(maparg) && vim.api.nvim_buf_get_keymap(0, mode).some((local) => keysOf(local) === keys)) {
    showWarning('extra', `${lhs} was not run: this buffer has its own mapping for it`);
  } else {
    // Each goes ahead of the keys that wait, so the last is read first.
    vim.api.nvim_feedkeys(keys, 'im', false);
    if (needsSelection) press('gv');
  }
}

export const source: SourceFactory<KeymapItem> = (given) => {
  const { mode, scope } = readOptions('keymaps', options, given);
  const openedIn = currentMapMode();
  return {
    name: `Keymaps (${scope})`,
    items: toItems(mappingsIn(modesIn(mode), scope)),
    preview,
    choose: (item) => run(item, openedIn),
  };
};
