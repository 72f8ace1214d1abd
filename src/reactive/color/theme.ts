// Works out highlights that draw on the colour scheme, once for each scheme.
import { isDarkColor, type Rgb } from '../../reflex/core/color/rgb';
import type { Color, Highlight } from '../types';
import { SENTINEL } from '../winhighlight';
import { groupsWereCleared } from './groups';
import { CHANNELS, forgetOriginals, ownDefinition, type Channel } from './originals';
import defer * as color from '../../reflex/core/color/palette';
import defer * as links from './links';

const MAX_LINKS = 100;

/** The keys are weak, as a preset's function makes new styles at every update. */
function newCache(): LuaMap<Highlight, HighlightDefinition> {
  return setmetatable(new LuaMap<Highlight, HighlightDefinition>(), { __mode: 'k' });
}

function readOptions(): string {
  return `${vim.o.background} ${tostring(vim.o.termguicolors)}`;
}

const theme = {
  revision: 0,
  options: readOptions(),
  definitions: newCache(),
  /** Each group that has been read, as it was then. */
  groups: new LuaMap<string, HighlightDefinition>(),
};

/** Goes up whenever the theme is forgotten. */
export function themeRevision(): number {
  return theme.revision;
}

export function forgetTheme(): void {
  if (groupsWereCleared()) {
    forgetOriginals();
    vim.api.nvim_set_hl(0, SENTINEL, { bold: true });
  }
  links.forgetLinks();
  theme.revision++;
  theme.options = readOptions();
  theme.definitions = newCache();
  theme.groups = new LuaMap();
}

/** `basics` are Normal and `:highlight clear`. To compare all that was read takes longer than a whole paint. */
export type Depth = 'basics' | 'all';

/** `:highlight` fires no event. */
export function isThemeStale(depth: Depth): boolean {
  if (depth === 'basics') {
    const normal = theme.groups.get('Normal');
    return groupsWereCleared() || (normal !== undefined && !vim.deep_equal(normal, ownDefinition('Normal')));
  }
  if (groupsWereCleared() || readOptions() !== theme.options) return true;
  for (const [group, definition] of theme.groups) if (!vim.deep_equal(definition, ownDefinition(group))) return true;
  return false;
}

/** The scheme's definition of a group, which may be a link. */
export function ownGroup(group: string): HighlightDefinition {
  const definition = theme.groups.get(group) ?? vim.deepcopy(ownDefinition(group));
  theme.groups.set(group, definition);
  return definition;
}

/** What the scheme makes of a group, with its links followed. */
export function themeGroup(group: string): HighlightDefinition {
  let definition = ownGroup(group);
  for (let steps = 0; definition.link !== undefined; steps++) {
    definition = steps < MAX_LINKS ? ownGroup(definition.link) : {};
  }
  return definition;
}

/** Judged from Normal, as some light schemes leave 'background' dark. */
export function isDark(): boolean {
  const { bg, ctermbg } = themeGroup('Normal');
  const shown = vim.o.termguicolors ? bg : typeof ctermbg === 'number' ? color.fromPalette(ctermbg) : undefined;
  return typeof shown === 'number' ? isDarkColor(shown) : vim.o.background === 'dark';
}

export function groupColor(group: string, channel: Channel): Rgb | undefined {
  return themeGroup(group)[channel] as Rgb | undefined;
}

/** Normal's colour or, where the terminal shows through, a guess. */
export function normalColor(channel: Channel): Rgb {
  const isBackground = channel === 'bg';
  const guess = isBackground === isDark() ? 0x141414 : 0xf0f0f0;
  return groupColor('Normal', isBackground ? 'bg' : 'fg') ?? guess;
}

export interface NormalColors {
  text: Rgb;
  background: Rgb;
}

/** Normal without 'termguicolors', which may look nothing like Normal with it. */
export function terminalColors(): NormalColors {
  const { ctermfg, ctermbg } = themeGroup('Normal');
  const [text, background] = isDark() ? [253, 233] : [234, 231];
  return {
    text: color.fromPalette(tonumber(ctermfg) ?? text),
    background: color.fromPalette(tonumber(ctermbg) ?? background),
  };
}

export function hasCursorLine(): boolean {
  const { bg, ctermbg } = themeGroup('CursorLine');
  return (vim.o.termguicolors ? bg : ctermbg) !== undefined;
}

export function toRgb(value: Color, channel: Channel): Rgb | undefined {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return value === 'NONE' ? undefined : vim.api.nvim_get_color_by_name(value);
  if ('group' in value) return groupColor(value.group, value.attr ?? channel);
  const operand = (index: number): Rgb => {
    const part = value.blend[index]!;
    const ownChannel = typeof part === 'object' && 'group' in part ? part.attr : undefined;
    return toRgb(part, channel) ?? normalColor(ownChannel ?? channel);
  };
  return color.blend(operand(0), operand(1), value.amount ?? 0.5);
}

function define(group: string, style: Highlight): HighlightDefinition {
  const definition: Record<string, unknown> = style.extend ? vim.deepcopy(themeGroup(group) as never) : {};
  const inherited = definition.cterm as Record<string, unknown> | undefined;
  for (const [key, value] of pairs(style)) {
    definition[key] = value === 'NONE' || value === false ? undefined : value;
    if (inherited !== undefined && typeof value === 'boolean' && key !== 'extend') inherited[key] = value;
  }
  definition.extend = definition.default = undefined;
  for (const channel of CHANNELS) {
    const given = style[channel];
    if (typeof given === 'object') {
      const rgb = toRgb(given, channel);
      definition[channel] = rgb;
      const terminal = channel === 'fg' ? 'ctermfg' : 'ctermbg';
      const needsFallback = rgb !== undefined && channel !== 'sp' && style[terminal] === undefined;
      if (needsFallback) definition[terminal] = color.toPalette(rgb);
    }
    const value = definition[channel];
    if (typeof value === 'number') definition[channel] = string.format('#%06x', value);
  }
  return definition;
}

/** What to give `nvim_set_hl` for a style of `group`. */
export function definitionOf(group: string, style: Highlight): HighlightDefinition {
  const definition = theme.definitions.get(style) ?? define(group, style);
  theme.definitions.set(style, definition);
  return definition;
}
