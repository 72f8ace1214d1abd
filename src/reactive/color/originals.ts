// Global groups belong to the colour scheme and the user. Whenever we override one, its original is kept here.
import { readGroup, writeGroup } from './groups';

export type Channel = 'fg' | 'bg' | 'sp';

export const CHANNELS: Channel[] = ['fg', 'bg', 'sp'];

export interface Override {
  group: string;
  original: HighlightDefinition;
  /** Those of the original's colours that were given by name. */
  spelling: Partial<Record<Channel, string>>;
  wanted?: HighlightDefinition;
  /** `wanted` as Neovim reports it, which shows whether anyone has changed the group since. */
  written?: HighlightDefinition;
}

type Attributes = Record<string, unknown>;

/** By the group's name in lower case. */
export const overrides = new LuaMap<string, Override>();

/** How Neovim reports each definition that has been written. */
const readings = setmetatable(new LuaMap<HighlightDefinition, HighlightDefinition>(), { __mode: 'k' });

function spellingOf(group: string, definition: HighlightDefinition): Override['spelling'] {
  const spelling: Override['spelling'] = {};
  for (const channel of CHANNELS) {
    if (definition[channel] === undefined) continue;
    const text = vim.fn.synIDattr(vim.fn.hlID(group), channel, 'gui');
    if (string.sub(text, 1, 1) !== '#') spelling[channel] = text;
  }
  return spelling;
}

/** Moves what someone has changed in an overridden group over to its original. */
export function adoptChanges(override: Override): void {
  const { written } = override;
  if (written === undefined) return;
  const current = readGroup(override.group);
  if (vim.deep_equal(current, written)) return;
  // `:highlight` changes only the attributes that it names, so one of our colours is still there.
  const keeps = (color: Channel) => written[color] !== undefined && written[color] === current[color];
  if (keeps('fg') || keeps('bg') || keeps('sp')) {
    const [original, before, after] = [override.original as Attributes, written as Attributes, current as Attributes];
    original.link = after.link;
    for (const [key] of pairs(before)) if (after[key] === undefined) original[key] = undefined;
    for (const [key, value] of pairs(after)) if (!vim.deep_equal(value, before[key])) original[key] = value;
  } else {
    override.original = vim.deepcopy(current);
  }
  override.written = current;
  override.wanted = undefined;
}

export function restoreGroup(override: Override): void {
  adoptChanges(override);
  const { group, original } = override;
  for (const [channel, name] of pairs(override.spelling)) {
    if (vim.api.nvim_get_color_by_name(name) === original[channel]) original[channel] = name;
  }
  // Neither a link on 0.7 nor a default replaces what is there.
  if (original.link !== undefined || original.default) vim.api.nvim_set_hl(0, group, {});
  // Without `cterm`, Neovim would copy the GUI attributes to it.
  if (original.link === undefined) original.cterm ??= {};
  writeGroup(group, original);
}

/** Throws what Neovim refuses. */
export function overrideGroup(name: string, group: string, wanted: HighlightDefinition): void {
  const earlier = overrides.get(name);
  const original = earlier?.original ?? readGroup(group);
  const spelling = earlier?.spelling ?? spellingOf(group, original);
  // On record before the write, which `<C-c>` may break off.
  overrides.set(name, { group, original, spelling });
  writeGroup(group, wanted);
  const written = readings.get(wanted) ?? readGroup(group);
  readings.set(wanted, written);
  overrides.set(name, { group, original, spelling, wanted, written });
}

/** After `:highlight clear`, the originals are those of a scheme that is gone. */
export function forgetOriginals(): void {
  for (const [name] of overrides) overrides.delete(name);
}

/** The group as it would be without us. */
export function ownDefinition(group: string): HighlightDefinition {
  const override = overrides.get(string.lower(group));
  if (override === undefined) return readGroup(group);
  adoptChanges(override);
  return override.original;
}
