// The faded form of each group. Links need none: in a namespace they lead to the faded form of their target.
import { blend, fromPalette, toPalette } from '../color/rgb';
import type { Rgb } from '../../reflex/color';
import { normalColor, terminalColors } from '../color/theme';
import { globalLink } from '../paint/groups';
import type { DimOptions } from '../types';

/** By group, in lower case. */
export type Definitions = LuaMap<string, HighlightDefinition>;

const DEFAULT_AMOUNT = 0.45;

/** Labels are read in every window, and the frame of a window has its own inactive look. */
const ALWAYS_KEPT = ['minijump*', 'jump2d*', 'reactive*', 'statusline*', 'winseparator', 'vertsplit', 'modemsg'];

export interface Fader {
  isKept: (this: void, name: string) => boolean;
  /** Returns nil if the group has no colour to fade. */
  fade: (this: void, name: string, definition: HighlightDefinition) => HighlightDefinition | undefined;
}

function keeper(keep: string[]): Fader['isKept'] {
  const [names, prefixes] = [new LuaSet<string>(), [] as string[]];
  for (const list of [ALWAYS_KEPT, keep]) {
    for (const given of list) {
      if (string.sub(given, -1) === '*') prefixes.push(string.lower(string.sub(given, 1, -2)));
      else names.add(string.lower(given));
    }
  }
  return (name) => {
    for (const prefix of prefixes) if (string.sub(name, 1, prefix.length) === prefix) return true;
    return names.has(name);
  };
}

export function makeFader({ amount = DEFAULT_AMOUNT, keep = [] }: DimOptions): Fader {
  const [text, background] = [normalColor('fg'), normalColor('bg')];
  const terminal = vim.o.termguicolors ? undefined : terminalColors();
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
    if (fg !== undefined) faded.fg = blend(bg, fg, amount);
    if (sp !== undefined) faded.sp = blend(bg, sp, amount);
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
    if (!isKept(name)) definitions.set(name, (definition.link === undefined ? fade(name, definition) : undefined)!);
    else if (definition.link !== undefined || name === 'normal') definitions.set(name, globalLink(group));
  }
  return definitions;
}
