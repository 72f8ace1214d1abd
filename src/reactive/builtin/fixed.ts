// The builtins whose colours depend only on whether the scheme is dark.
import type { Kind, Rules, Styles } from '../preset/rules';
import type { Highlight } from '../types';
import { lazyRule, modesByAccent, type AccentName } from './modes';
import defer * as theme from '../color/theme';

/** A strong colour for text and the cursor and a faint one to go behind text, each with its 256-colour fallback. */
type Swatch = [strong: string, strongIndex: number, faint: string, faintIndex: number];

const PALETTES: Record<'dark' | 'light', Partial<Record<AccentName, Swatch>>> = {
  dark: {
    insert: ['#7fd99a', 114, '#173626', 22],
    replace: ['#f590c8', 211, '#42203a', 53],
    visual: ['#b9a0ff', 141, '#3d3266', 54],
    select: ['#6fd6d6', 80, '#17474d', 23],
    delete: ['#ff8585', 210, '#4a1e22', 52],
    yank: ['#f0cc66', 221, '#3f3514', 58],
    change: ['#7fb8ff', 111, '#1a2f52', 17],
    format: ['#f2a56e', 215, '#422a18', 238],
  },
  light: {
    insert: ['#17692f', 22, '#c9ecd0', 194],
    replace: ['#a11e6c', 125, '#f7d0ea', 225],
    visual: ['#6438c2', 56, '#d5c8f7', 183],
    select: ['#06666e', 23, '#b3e3e6', 159],
    delete: ['#b01e28', 124, '#f9cdcd', 224],
    yank: ['#755700', 94, '#f3e6ad', 230],
    change: ['#1756b3', 25, '#c8dcfa', 189],
    format: ['#96450b', 130, '#f8d9bd', 223],
  },
};

function byAccent(kind: Kind, stylesFor: (swatch: Swatch, accent: AccentName) => Styles) {
  return modesByAccent((accent) => {
    if (PALETTES.dark[accent] === undefined) return undefined;
    return lazyRule({ [kind]: () => stylesFor(PALETTES[theme.isDark() ? 'dark' : 'light'][accent]!, accent) });
  });
}

function inactiveStyles(): Styles {
  const quiet: Highlight = theme.isDark() ? { bg: '#202226', ctermbg: 234 } : { bg: '#e8e9ed', ctermbg: 255 };
  // Where the scheme has no line behind the cursor, an inactive window gains none.
  return { CursorLine: theme.hasCursorLine() ? quiet : undefined!, CursorLineNr: { link: 'LineNr' } };
}

export function cursorline(): Rules {
  const modes = byAccent('winhl', ([fg, ctermfg, bg, ctermbg], accent): Styles => {
    if (accent === 'visual' || accent === 'select') return { Visual: { bg, ctermbg }, CursorLineNr: { fg, ctermfg } };
    return { CursorLine: { bg, ctermbg }, CursorLineNr: { fg, ctermfg, bg, ctermbg } };
  });
  return { modes, inactive: lazyRule({ winhl: inactiveStyles }), set_cursorline: true, yields: true };
}

export function cursor(): Rules {
  const modes = byAccent('hl', ([bg, ctermbg]) => ({
    ReactiveCursor: { fg: theme.isDark() ? '#101010' : '#ffffff', bg, ctermbg },
  }));
  return { modes, set_cursor: true };
}

export function modemsg(): Rules {
  const modes = byAccent('hl', ([fg, ctermfg]) => ({ ModeMsg: { fg, ctermfg, bold: true } }));
  // Operators have no message.
  modes.no = {};
  return { modes };
}
