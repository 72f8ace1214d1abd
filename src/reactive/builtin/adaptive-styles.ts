// The colours of the builtin `adaptive`.
import { blend, fromPalette, toPalette } from '../../reflex/core/color/palette';
import type { Rgb } from '../../reflex/core/color/rgb';
import { paletteTint } from '../color/perception';
import {
  groupColor,
  hasCursorLine,
  isDark,
  normalColor,
  terminalColors,
  themeGroup,
  toRgb,
  type NormalColors,
} from '../color/theme';
import { overlay } from '../preset/merge';
import type { Styles } from '../preset/rules';
import type { AdaptiveOptions, AdaptiveParts, Highlight } from '../types';
import { chooseAccents, DISTINCT, type AccentColors } from './accents';
import type { AccentName } from './modes';
import { foreground, lineTint, selectionTint, tintOf, vividBlend } from './tints';

const DEFAULT_OPACITY = 0.15;
/** A selection or a glow must stand out more than a line. */
const STRONG = 2;

/** Syntax comes first: every scheme sets it, whereas many leave the diagnostics at Neovim's colours. */
const SOURCE_GROUPS =
  'String Function Keyword Statement Type Constant Number Identifier Special PreProc Operator Label Character Title ' +
  'Directory Error ErrorMsg WarningMsg MoreMsg DiagnosticError DiagnosticWarn DiagnosticInfo DiagnosticHint DiagnosticOk';

/** Where schemes put accents for modes.nvim (as a background) and for modicator.nvim (as a text colour). */
const SUGGESTING_GROUPS: Partial<Record<AccentName, [background: string, text?: string]>> = {
  insert: ['ModesInsert', 'InsertMode'],
  replace: ['ModesReplace', 'ReplaceMode'],
  visual: ['ModesVisual', 'VisualMode'],
  select: ['ModesSelect', 'SelectMode'],
  command: ['ModesCommand', 'CommandMode'],
  delete: ['ModesDelete'],
  yank: ['ModesCopy'],
  change: ['ModesChange'],
  format: ['ModesFormat'],
};

const OTHER_ACCENTS: AccentName[] = ['visual', 'select', 'normal', 'terminal'];

/** The colours for one accent. `tint` goes behind text. */
interface Shades {
  accent: Rgb;
  tint?: Highlight;
}

function readAccents({ accents = {} }: AdaptiveOptions): AccentColors {
  const given: AccentColors = {};
  for (const [name, color] of pairs(accents)) if (color !== false) given[name] = toRgb(color, 'fg');
  const suggested: AccentColors = {};
  for (const [name, [background, text]] of pairs(SUGGESTING_GROUPS)) {
    suggested[name] = groupColor(background, 'bg') ?? (text === undefined ? undefined : groupColor(text, 'fg'));
  }
  const candidates: Rgb[] = [];
  for (const [group] of string.gmatch(SOURCE_GROUPS, '%a+')) {
    const color = groupColor(group!, 'fg');
    if (color !== undefined) candidates.push(color);
  }
  return chooseAccents(given, suggested, candidates, isDark());
}

function isSelection(name: AccentName): boolean {
  return name === 'visual' || name === 'select';
}

function normalColors(options: AdaptiveOptions): NormalColors {
  const given = options.background === undefined ? undefined : toRgb(options.background, 'bg');
  return { text: normalColor('fg'), background: given ?? normalColor('bg') };
}

type ShadesByAccent = Partial<Record<AccentName, Shades>>;

/** Returns nil if the scheme's selection has no background, as when it is only reversed. */
function selectionStyle(accent: Rgb, opacity: number): Highlight | undefined {
  const { fg, bg, reverse, ctermbg } = themeGroup('Visual');
  const own = reverse ? fg : bg;
  if (typeof own !== 'number') return undefined;
  const tint = selectionTint(accent, own, opacity);
  // The palette has no colour so near, so without 'termguicolors' the selection stays as it is.
  return reverse ? { extend: true, fg: tint } : { extend: true, bg: tint, ctermbg };
}

export function shadesByAccent(options: AdaptiveOptions): ShadesByAccent {
  const normal = normalColors(options);
  const accents = readAccents(options);
  const terminal = vim.o.termguicolors ? undefined : terminalColors();
  const shades: ShadesByAccent = {};
  const usual = [normal.background, groupColor('CursorLine', 'bg') ?? normal.background];
  const distinct = [usual[0]!, usual[1]!];
  const comment = groupColor('Comment', 'fg') ?? normal.text;
  const taken = new LuaSet<number>();
  for (const names of [DISTINCT, OTHER_ACCENTS]) {
    for (const name of names) {
      const accent = accents[name];
      if (accent === undefined) continue;
      const givenOpacity = typeof options.opacity === 'object' ? options.opacity[name] : options.opacity;
      const opacity = givenOpacity ?? DEFAULT_OPACITY;
      const isGiven = options.accents?.[name] !== undefined;
      if (isSelection(name)) {
        shades[name] = { accent, tint: selectionStyle(accent, opacity * (isGiven ? STRONG : 1)) };
        continue;
      }
      const others = names === DISTINCT ? distinct : usual;
      const bg =
        isGiven || givenOpacity !== undefined
          ? tintOf(isGiven ? blend : vividBlend, accent, opacity, normal, others)
          : lineTint(accent, usual[1]!, normal, comment, others);
      const ctermbg = terminal && paletteTint(accent, terminal.text, terminal.background, taken);
      if (names === DISTINCT) distinct.push(bg);
      if (names === DISTINCT && ctermbg !== undefined) taken.add(ctermbg);
      shades[name] = { accent, tint: { bg, ctermbg } };
    }
  }
  return shades;
}

/** The cursor line and the cells beside it. */
function lineStyles(parts: AdaptiveParts, tint: Highlight): Styles {
  const styles: Styles = {};
  if (parts.cursorline === false) return styles;
  styles.CursorLine = tint;
  if (parts.sign !== false) styles.CursorLineSign = overlay(tint, { extend: true, reverse: false });
  if (parts.fold !== false) styles.CursorLineFold = overlay(tint, { extend: true, reverse: false });
  return styles;
}

/** The accent as text on `behind`, or else on Normal. */
function textOn({ bg, ctermbg }: Highlight, accent: Rgb, normal: NormalColors): Highlight {
  const fg = foreground(accent, typeof bg === 'number' ? bg : normal.background);
  if (vim.o.termguicolors) return { fg, ctermfg: toPalette(fg) };
  const shown = typeof ctermbg === 'number' ? fromPalette(ctermbg) : terminalColors().background;
  return { fg, ctermfg: toPalette(foreground(accent, shown)) };
}

export function windowStyles(name: AccentName, shades: ShadesByAccent, options: AdaptiveOptions): Styles {
  if (shades[name] === undefined) return {};
  const { parts = {}, number_style = {} } = options;
  const [{ accent, tint }, normal] = [shades[name], normalColors(options)];
  // Neovim hides the cursor line while there is a selection.
  const styles = isSelection(name) ? {} : lineStyles(parts, tint!);
  if (isSelection(name) && parts.selection !== false && tint !== undefined) styles.Visual = tint;
  if (parts.number !== false) {
    const colors = overlay(
      styles.CursorLine ?? {},
      textOn(styles.CursorLine ?? themeGroup('CursorLineNr'), accent, normal),
    );
    styles.CursorLineNr = overlay(overlay(colors, { extend: true, reverse: false }), number_style);
  }
  return styles;
}

export function globalStyles(name: AccentName, shades: ShadesByAccent, options: AdaptiveOptions): Styles {
  if (shades[name] === undefined) return {};
  const [{ parts = {} }, normal] = [options, normalColors(options)];
  const styles: Styles = {};
  const plain = textOn({}, shades[name].accent, normal);
  if (parts.cursor !== false) styles.ReactiveCursor = { fg: normal.background, bg: plain.fg, ctermbg: plain.ctermfg };
  const hasMessage = isSelection(name) || name === 'insert' || name === 'replace' || name === 'terminal';
  if (parts.modemsg !== false && hasMessage) styles.ModeMsg = overlay(plain, { bold: true });
  return styles;
}

export function inactiveStyles(options: AdaptiveOptions): Styles {
  const [{ parts = {} }, normal] = [options, normalColors(options)];
  if (parts.inactive === false && !options.hide_inactive) return {};
  let styles: Styles = {};
  const usual = groupColor('CursorLine', 'bg');
  if (options.hide_inactive) {
    styles = { CursorLine: {}, CursorLineSign: { link: 'SignColumn' }, CursorLineFold: { link: 'FoldColumn' } };
  } else if (hasCursorLine()) {
    styles = lineStyles(parts, {
      bg: usual === undefined ? undefined : tintOf(blend, usual, 0.4, normal, []),
      ctermbg: 'NONE',
    });
  }
  if (parts.number !== false) styles.CursorLineNr = { link: 'LineNr' };
  return styles;
}

const GLOW_ACCENTS: Record<string, AccentName> = {
  Yank: 'yank',
  Put: 'insert',
  Undo: 'delete',
  Redo: 'change',
  Format: 'format',
};

export function glowStyles(options: AdaptiveOptions): Styles {
  const [shades, normal] = [shadesByAccent(options), normalColors(options)];
  const styles: Styles = {};
  for (const [operation, name] of pairs(GLOW_ACCENTS)) {
    const { accent, tint } = shades[name]!;
    const bg = tintOf(vividBlend, accent, DEFAULT_OPACITY * STRONG, normal, [normal.background]);
    styles[`ReactiveGlow${operation}`] = { bg, ctermbg: tint!.ctermbg };
  }
  return styles;
}
