// The faded form of each group. Links need none: in a namespace they lead to the faded form of their target.
import { blend, fromPalette, toPalette } from '../../reflex/core/color/palette';
import type { Rgb } from '../../reflex/core/color/rgb';
import type { DimOptions } from '../types';
import { globalLink } from './groups';
import { normalColor, terminalColors } from './theme';

/** By group, in lower case. */
export type Definitions = LuaMap<string, HighlightDefinition>;

const DEFAULT_AMOUNT = 0.45;

/** Labels are read in every window, and the frame of a window has its own inactive look. */
const ALWAYS_KEPT = [
  'minijump*',
  'jump2d*',
  'reactive*',
  'statusline*',
  'tabline*',
  'winseparator',
  'vertsplit',
  'modemsg',
];

const NO_PREFIXES: string[] = [];

export interface Fader {
  isKept: (this: void, name: string) => boolean;
  /** Returns nil if the group has no colour to fade. */
  fade: (this: void, name: string, definition: HighlightDefinition) => HighlightDefinition | undefined;
}

function keeper(keep: string[]): Fader['isKept'] {
  // A scheme has over a thousand groups, so the prefixes are kept by their first letter.
  const [names, prefixes] = [new LuaSet<string>(), new LuaMap<number, string[]>()];
  for (const list of [ALWAYS_KEPT, keep]) {
    for (const given of list) {
      if (given === '*') return () => true;
      const name = string.lower(given);
      if (string.sub(name, -1) !== '*') {
        names.add(name);
        continue;
      }
      const others = prefixes.get(string.byte(name)) ?? [];
      others.push(string.sub(name, 1, -2));
      prefixes.set(string.byte(name), others);
    }
  }
  return (name) => {
    for (const prefix of prefixes.get(string.byte(name)) ?? NO_PREFIXES)
      if (string.sub(name, 1, prefix.length) === prefix) return true;
    return names.has(name);
  };
}

export function makeFader({ amount = DEFAULT_AMOUNT, keep = [] }: DimOptions): Fader {
  const [text, background] = [normalColor('fg'), normalColor('bg')];
  const terminal = vim.o.termguicolors ? undefined : terminalColors();
  // Most groups share a few colours.
  const fadedText = new LuaMap<Rgb, Rgb>();
  const toward = (bg: Rgb, color: Rgb): Rgb => {
    if (bg !== background) return blend(bg, color, amount);
    if (!fadedText.has(color)) fadedText.set(color, blend(bg, color, amount));
    return fadedText.get(color)!;
  };
  const fade: Fader['fade'] = (name, definition) => {
    // These give plain text its colour, which without one of their own is that of Normal.
    const isBase =
      name === 'normal' || ((name === 'normalnc' || name === 'normalfloat') && next(definition)[0] !== undefined);
    const {
      fg = isBase ? text : undefined,
      bg = background,
      sp,
      ctermfg,
      ctermbg,
    } = definition as Record<string, Rgb | undefined>;
    if (fg === undefined && sp === undefined && ctermfg === undefined) return undefined;
    // Without `cterm`, Neovim would copy the GUI attributes to it.
    const faded: Record<string, unknown> = { cterm: {} };
    for (const [key, value] of pairs(definition)) faded[key] = value;
    faded.default = faded.fg_indexed = undefined;
    if (definition.reverse) faded.bg = toward(fg ?? text, bg);
    else if (fg !== undefined) faded.fg = toward(bg, fg);
    if (sp !== undefined) faded.sp = toward(bg, sp);
    if (terminal !== undefined && (ctermfg !== undefined || isBase)) {
      const behind = ctermbg === undefined ? terminal.background : fromPalette(ctermbg);
      faded.ctermfg = toPalette(blend(behind, ctermfg === undefined ? terminal.text : fromPalette(ctermfg), amount));
    }
    return faded;
  };
  return { isKept: keeper(keep), fade };
}

export function fadeAll(groups: Record<string, HighlightDefinition>, { isKept, fade }: Fader): Definitions {
  const definitions: Definitions = new LuaMap();
  definitions.set('normal', fade('normal', {})!);
  for (const [group, definition] of pairs(groups)) {
    const name = string.lower(group);
    // What NormalNC makes of a window depends on the window.
    if (name === 'normalnc' && !isKept(name)) continue;
    if (!isKept(name)) definitions.set(name, (definition.link === undefined ? fade(name, definition) : undefined)!);
    else if (definition.link !== undefined || name === 'normal') definitions.set(name, globalLink(group));
  }
  return definitions;
}
