// The colours of the builtin `adaptive`.
import { blend, fromPalette, toPalette, type Rgb } from '../color/rgb';
import { overlay } from '../preset/merge';
import type { Styles } from '../preset/rules';
import { groupColor, isDark, normalColor, themeGroup, toRgb } from '../color/theme';
import type { AdaptiveOptions, AdaptiveParts, Highlight } from '../types';
import { chooseAccents, DISTINCT, type AccentColors } from './accents';
import type { AccentName } from './modes';
import { paletteTint } from '../color/perception';
import { foreground, tintOf, vividBlend, type NormalColors } from './tints';

const DEFAULT_OPACITY = 0.15;
/** A selection must stand out more than a line. */
const SELECTION_STRENGTH = 2;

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

const OTHER_ACCENTS: AccentName[] = ['visual', 'change', 'select', 'command', 'format', 'normal', 'terminal'];

/** The colours for one accent. `tint` goes behind text. */
interface Shades {
  accent: Rgb;
  tint: Highlight;
  tintColor: Rgb;
}

function readAccents({ accents = {} }: AdaptiveOptions): AccentColors {
  const given: AccentColors = {};
  for (const [name, color] of pairs(accents)) given[name] = toRgb(color, 'fg');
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

/** Normal without 'termguicolors', which may look nothing like Normal with it. */
function terminalColors(): NormalColors {
  const { ctermfg, ctermbg } = themeGroup('Normal');
  const [text, background] = isDark() ? [253, 233] : [234, 231];
  return { text: fromPalette(tonumber(ctermfg) ?? text), background: fromPalette(tonumber(ctermbg) ?? background) };
}

function isSelection(name: AccentName): boolean {
  return name === 'visual' || name === 'select';
}

function normalColors(options: AdaptiveOptions): NormalColors {
  const given = options.background === undefined ? undefined : toRgb(options.background, 'bg');
  return { text: normalColor('fg'), background: given ?? normalColor('bg') };
}

type ShadesByAccent = Partial<Record<AccentName, Shades>>;

export function shadesByAccent(options: AdaptiveOptions): ShadesByAccent {
  const normal = normalColors(options);
  const accents = readAccents(options);
  const terminal = vim.o.termguicolors ? undefined : terminalColors();
  const shades: Partial<Record<AccentName, Shades>> = {};
  const distinct = [normal.background];
  const taken = new LuaSet<number>();
  for (const names of [DISTINCT, OTHER_ACCENTS]) {
    for (const name of names) {
      const accent = accents[name];
      if (accent === undefined) continue;
      const chosen = typeof options.opacity === 'object' ? options.opacity[name] : options.opacity;
      const opacity = (chosen ?? DEFAULT_OPACITY) * (isSelection(name) ? SELECTION_STRENGTH : 1);
      const mix = options.accents?.[name] === undefined ? vividBlend : blend;
      const bg = tintOf(mix, accent, opacity, normal, names === DISTINCT ? distinct : [normal.background]);
      const ctermbg = terminal && paletteTint(accent, terminal.text, terminal.background, taken);
      if (names === DISTINCT) distinct.push(bg);
      if (names === DISTINCT && ctermbg !== undefined) taken.add(ctermbg);
      shades[name] = { accent, tint: { bg, ctermbg }, tintColor: bg };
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

function textOn(background: Rgb, accent: Rgb, normal: NormalColors): Highlight {
  const fg = foreground(accent, background, normal);
  return { fg, ctermfg: toPalette(fg) };
}

export function windowStyles(name: AccentName, shades: ShadesByAccent, options: AdaptiveOptions): Styles {
  if (shades[name] === undefined) return {};
  const { parts = {}, number_style = {} } = options;
  const [{ accent, tint, tintColor }, normal] = [shades[name], normalColors(options)];
  // Neovim hides the cursor line while there is a selection.
  const styles = isSelection(name) ? {} : lineStyles(parts, tint);
  if (isSelection(name) && parts.selection !== false) styles.Visual = tint;
  if (parts.number !== false) {
    const colors =
      styles.CursorLine === undefined
        ? textOn(normal.background, accent, normal)
        : overlay(tint, textOn(tintColor, accent, normal));
    styles.CursorLineNr = overlay(overlay(colors, { extend: true, reverse: false }), number_style);
  }
  return styles;
}

export function globalStyles(name: AccentName, shades: ShadesByAccent, options: AdaptiveOptions): Styles {
  if (shades[name] === undefined) return {};
  const [{ parts = {} }, normal] = [options, normalColors(options)];
  const styles: Styles = {};
  const plain = textOn(normal.background, shades[name].accent, normal);
  if (parts.cursor !== false) styles.ReactiveCursor = { fg: normal.background, bg: plain.fg, ctermbg: plain.ctermfg };
  const hasMessage = isSelection(name) || name === 'insert' || name === 'replace' || name === 'terminal';
  if (parts.modemsg !== false && hasMessage) styles.ModeMsg = overlay(plain, { bold: true });
  return styles;
}

export function inactiveStyles(options: AdaptiveOptions): Styles {
  const [{ parts = {} }, normal] = [options, normalColors(options)];
  if (parts.inactive === false) return {};
  const usual = groupColor('CursorLine', 'bg') ?? blend(normal.text, normal.background, 0.1);
  const styles = lineStyles(parts, { bg: tintOf(blend, usual, 0.4, normal, []), ctermbg: 'NONE' });
  if (parts.number !== false) styles.CursorLineNr = { link: 'LineNr' };
  return styles;
}
