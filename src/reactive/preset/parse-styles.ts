// Reads the highlights in a preset.
import {
  expected,
  ignore,
  isTable,
  numberBetween,
  readBoolean,
  readShare,
  record,
  reject,
  within,
  type Place,
  type Reader,
  type Readers,
} from '../../reflex/core/config/readers';
import type { BlendedColor, Color, GroupColor, Highlight } from '../types';
import { guarded } from './problems';
import type { Styles, StyleSource } from './rules';

/** What a function returns has not been through `copyPreset`, and may be cyclic. */
const MAX_BLEND_DEPTH = 8;

const NORMAL_COLORS: Record<string, boolean> = { fg: true, bg: true, foreground: true, background: true };

const readGroupName: Reader<string> = (value, place) =>
  typeof value === 'string' && value.length <= 200 && string.match(value, '^[%w_.@-]+$')[0] !== undefined
    ? value
    : expected('the name of a highlight group')(value, place);

function isNoColor(value: string): boolean {
  return value === '' || string.lower(value) === 'none';
}

const readGroupColor = record<GroupColor>({
  group: readGroupName,
  attr: (value, place) =>
    value === 'fg' || value === 'bg' || value === 'sp' ? value : expected('"fg", "bg" or "sp"')(value, place),
});

const readBlendFields = record<{ blend: LuaTable<AnyNotNil, unknown>; amount: number }>({
  blend: (value, place) =>
    isTable(value) && value.length() === 2 ? value : expected('a list of two colours')(value, place),
  amount: readShare,
});

function readBlend(value: unknown, place: Place, depth: number): BlendedColor | undefined {
  const { blend, amount } = readBlendFields(value, place) ?? {};
  if (blend === undefined) return undefined;
  const first = readNestedColor(blend.get(1), within(place, 'blend.1'), depth + 1);
  if (first === undefined) return undefined;
  const second = readNestedColor(blend.get(2), within(place, 'blend.2'), depth + 1);
  return second === undefined ? undefined : { blend: [first, second], amount };
}

function readNestedColor(value: unknown, place: Place, depth: number): Color | undefined {
  if (typeof value === 'number' && value >= -1 && value <= 0xffffff && value % 1 === 0) {
    return value === -1 ? 'NONE' : value;
  }
  if (typeof value === 'string') {
    if (isNoColor(value)) return 'NONE';
    if (NORMAL_COLORS[value]) return { group: 'Normal', attr: string.sub(value, 1, 1) === 'f' ? 'fg' : 'bg' };
    if (vim.api.nvim_get_color_by_name(value) !== -1) return value;
  } else if (isTable(value) && value.has('group')) {
    const color = readGroupColor(value, place);
    return color?.group === undefined ? undefined : (color as GroupColor);
  } else if (isTable(value) && value.has('blend')) {
    if (depth < MAX_BLEND_DEPTH) return readBlend(value, place, depth);
    reject(place, `nests more than ${MAX_BLEND_DEPTH} blends`);
    return undefined;
  }
  expected('a colour ("#rrggbb", a name, { group = ... } or { blend = ... })')(value, place);
  return undefined;
}

export const readColor: Reader<Color> = (value, place) => readNestedColor(value, place, 0);

const readPaletteIndex = numberBetween(-1, 255, 'a colour name or a number from 0 to 255');

const readTerminalColor: Reader<string | number> = (value, place) => {
  if (typeof value !== 'string') return readPaletteIndex(value, place);
  return isNoColor(value) ? 'NONE' : value;
};

/** Each Neovim knows some of these, and itself refuses the others. */
const FLAGS =
  'altfont blink bold conceal dim italic nocombine overline reverse standout strikethrough undercurl underdash ' +
  'underdashed underdot underdotted underdouble underline underlineline';

function withFlags<Fields>(readers: Record<string, Reader<unknown>>): Reader<Partial<Fields>> {
  for (const [flag] of string.gmatch(FLAGS, '%l+')) readers[flag!] = readBoolean;
  return record(readers as Readers<Fields>);
}

const readAttributes = withFlags<Highlight & { foreground: Color; background: Color; special: Color }>({
  fg: readColor,
  bg: readColor,
  sp: readColor,
  foreground: readColor,
  background: readColor,
  special: readColor,
  ctermfg: readTerminalColor,
  ctermbg: readTerminalColor,
  cterm: withFlags({}),
  blend: numberBetween(0, 100, 'a number from 0 to 100'),
  link: readGroupName,
  extend: readBoolean,
  fg_indexed: readBoolean,
  bg_indexed: readBoolean,
  // These would let the group's present definition decide whether it is painted.
  default: ignore,
  force: ignore,
});

export const readStyle: Reader<Highlight> = (value, place) => {
  if (typeof value === 'string') return readGroupName(value, place) === undefined ? undefined : { link: value };
  const style = readAttributes(value, place);
  if (style === undefined) return undefined;
  style.fg ??= style.foreground;
  style.bg ??= style.background;
  style.sp ??= style.special;
  style.foreground = style.background = style.special = undefined;
  // An empty highlight clears its group, which is not what one with only mistakes in it asks for.
  if (next(style)[0] === undefined && next(value as object)[0] !== undefined) return undefined;
  return style.link === undefined ? style : { link: style.link };
};

function readStyles(value: unknown, place: Place): Styles {
  const styles: Styles = {};
  if (isTable(value)) {
    for (const [key, field] of pairs(value)) {
      const here = within(place, tostring(key));
      const group = readGroupName(key, here);
      const style = group === undefined ? undefined : readStyle(field, here);
      if (style !== undefined) styles[group!] = style;
    }
  } else if (value !== undefined && value !== false) {
    expected('a table of highlights')(value, place);
  }
  return styles;
}

export const readStyleSource: Reader<StyleSource> = (value, place) => {
  if (!vim.is_callable(value)) return readStyles(value, place);
  const produce = guarded(place, value as (this: void) => unknown);
  return () => readStyles(produce(), place);
};
