// The default highlight groups.
import { chroma, distance, isDarkColor, type Rgb } from '../../reflex/color';

const ACCENT_GROUPS = 'DiagnosticError Statement Constant Function Type Special String Identifier';
/** For a scheme with no such colours. */
const [PINK, BLUE] = [0xff007c, 0x00b7ff];
const LEAST_CHROMA = 70;
/** Any nearer, and a label would pass for a match, or one kind of key for the other. */
const LEAST_DISTANCE = 70;

function colorOf(group: string, channel: 'fg#' | 'bg#'): Rgb {
  return vim.api.nvim_get_color_by_name(vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.hlID(group)), channel, 'gui'));
}

/** The most vivid of `colors` that is unlike all of `others`. */
function mostVivid(colors: Rgb[], others: Rgb[]): Rgb | undefined {
  let best: Rgb | undefined;
  for (const color of colors) {
    let isApt = color >= 0 && chroma(color) > (best === undefined ? LEAST_CHROMA : chroma(best));
    for (const other of others) isApt &&= other < 0 || distance(color, other) >= LEAST_DISTANCE;
    if (isApt) best = color;
  }
  return best;
}

function labelOn(bg: Rgb, ctermbg: number, bold = true): HighlightDefinition {
  const cterm = { bold, nocombine: true };
  return { fg: isDarkColor(bg) ? 0xffffff : 0, bg, bold, nocombine: true, ctermfg: 231, ctermbg, cterm };
}

export function defaultGroups(): Record<string, HighlightDefinition> {
  const dark = vim.o.background === 'dark';
  const [fg, bg] = dark ? ['White', 'Black'] : ['Black', 'White'];
  const cterm = { bold: true, nocombine: true };
  const accents: Rgb[] = [];
  for (const [group] of string.gmatch(ACCENT_GROUPS, '%a+')) accents.push(colorOf(group!, 'fg#'));
  const taken = [colorOf('Search', 'bg#'), colorOf('IncSearch', 'bg#')];
  const last = mostVivid(accents, taken) ?? PINK;
  taken.push(last);
  const earlier = mostVivid(accents, taken) ?? mostVivid([BLUE, PINK], [last])!;
  return {
    MiniJump2dSpot: { fg, bg, bold: true, nocombine: true, ctermfg: dark ? 15 : 0, ctermbg: dark ? 0 : 15, cterm },
    MiniJump2dSpotUnique: { link: 'MiniJump2dSpot' },
    MiniJump2dSpotAhead: { fg: 'Grey', bg, nocombine: true, ctermfg: 8, ctermbg: dark ? 0 : 15 },
    MiniJump2dDim: { link: 'Comment' },
    Jump2dLabel: labelOn(last, 161),
    Jump2dLabelPrefix: labelOn(earlier, 25),
    Jump2dLabelAhead: labelOn(earlier, 25, false),
    Jump2dMatch: { link: 'Search' },
    Jump2dMatchNearest: { link: 'IncSearch' },
  };
}
