// Works out highlights that draw on the colour scheme, once for each scheme.
import type { Rgb } from './rgb';
import { forgetLoans, ownDefinition, type Channel } from '../paint/globals';
import { groupsWereCleared, watchForClear } from '../paint/groups';
import { forgetLooks } from '../paint/window-groups';
import { interpretThisFile } from '../interpret';
import type { Color, Highlight } from '../types';
import defer * as color from './rgb';

interpretThisFile();

const CHANNELS: Channel[] = ['fg', 'bg', 'sp'];
const MAX_LINKS = 100;

/** The keys are weak, as a preset's function makes new styles at every update. */
function newCache(): LuaMap<Highlight, HighlightDefinition> {
  return setmetatable(new LuaMap<Highlight, HighlightDefinition>(), { __mode: 'k' });
}

const theme = { definitions: newCache(), groups: new LuaMap<string, HighlightDefinition>(), basics: '' };

export function forgetTheme(): void {
  theme.definitions = newCache();
  theme.groups = new LuaMap();
}

/** What can change about a scheme without a ColorScheme event. */
function readBasics(): string {
  const { fg = '', bg = '' } = ownDefinition('Normal');
  return `${vim.o.background} ${tostring(vim.o.termguicolors)} ${fg} ${bg}`;
}

export function isThemeStale(): boolean {
  return groupsWereCleared() || readBasics() !== theme.basics;
}

/** Makes `isThemeStale` false until the next change. */
export function noteTheme(): void {
  if (groupsWereCleared()) {
    forgetLoans();
    forgetLooks();
    watchForClear();
  }
  theme.basics = readBasics();
}

/** What the scheme makes of a group, with its links followed. */
export function themeGroup(group: string): HighlightDefinition {
  let definition = theme.groups.get(group);
  if (definition !== undefined) return definition;
  definition = ownDefinition(group);
  for (let links = 0; definition.link !== undefined; links++) {
    definition = links < MAX_LINKS ? ownDefinition(definition.link) : {};
  }
  theme.groups.set(group, definition);
  return definition;
}

export function groupColor(group: string, channel: Channel): Rgb | undefined {
  return themeGroup(group)[channel] as Rgb | undefined;
}

/** Normal's colour or, where the terminal shows through, a guess from 'background'. */
export function normalColor(channel: Channel): Rgb {
  const isBackground = channel === 'bg';
  const guess = isBackground === (vim.o.background === 'dark') ? 0x141414 : 0xf0f0f0;
  return groupColor('Normal', isBackground ? 'bg' : 'fg') ?? guess;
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
