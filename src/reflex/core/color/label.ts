// The colours of a label: a solid block that is unlike all that may be beside it, with a black or a white letter.
import { attributeOf, colorOf, type Depth } from './groups';
import { fromPalette, toPalette } from './palette';
import { difference, isDarkColor, type Rgb } from './rgb';

/** What `Jump2dLabel` links to until the user sets it, so that this one is always ours to redefine. */
export const LABEL_BLOCK = 'ReflexLabel';

/** Where schemes keep a colour for the labels of mini.jump2d, flash.nvim, leap.nvim and hop.nvim. */
const LABEL_GROUPS = 'MiniJump2dSpot FlashLabel LeapLabel LeapLabelPrimary HopNextKey';
/** What a label may stand beside, other than plain text. */
const NEIGHBOURS = 'CursorLine NormalFloat Visual Jump2dMatch Jump2dMatchNearest';
/** Pink, green, violet, cyan, yellow, blue, white and black, for a scheme that has no colour that will do. */
const OWN_COLORS = [0xd7005f, 0x00ff87, 0x8700ff, 0x00ffff, 0xffff00, 0x0000ff, 0xffffff, 0x000000];
const LEAST_DIFFERENCE = 15;
/** Among our own there is a choice, so we can ask for more. */
const AMPLE_DIFFERENCE = 22;
const [BLACK, WHITE] = [0x000000, 0xffffff];

/** The channel that fills a group's cells, and then the other. */
function channelsOf(group: string, depth: Depth): ['bg', 'fg'] | ['fg', 'bg'] {
  return attributeOf(group, 'reverse', depth) === '1' ? ['fg', 'bg'] : ['bg', 'fg'];
}

function neighbours(depth: Depth): Rgb[] {
  const isDark = vim.o.background === 'dark';
  const normal = {
    bg: colorOf('Normal', 'bg', depth) ?? (isDark ? BLACK : WHITE),
    fg: colorOf('Normal', 'fg', depth) ?? (isDark ? WHITE : BLACK),
  };
  const colors = [normal.bg];
  for (const [group] of string.gmatch(NEIGHBOURS, '%w+')) {
    const [fill] = channelsOf(group!, depth);
    const own = colorOf(group!, fill, depth);
    colors.push(own ?? normal[fill]);
    // In reverse video with no colour of its own, a match takes that of the dimmed text.
    if (own === undefined && fill === 'fg') colors.push(colorOf('ReflexBackdrop', 'fg', depth) ?? normal.fg);
  }
  return colors;
}

/** `wish` comes after the colours of `groups`, and before our own. */
function blockColor(groups: string, depth: Depth, wish?: Rgb): Rgb {
  const others = neighbours(depth);
  const gap = (color: Rgb): number => {
    let least = Infinity;
    for (const other of others) least = Math.min(least, difference(color, other));
    return least;
  };
  for (const [group] of string.gmatch(groups, '%w+')) {
    for (const channel of vim.fn.hlexists(group!) === 1 ? channelsOf(group!, depth) : []) {
      const given = colorOf(group!, channel, depth) ?? BLACK;
      // Terminals differ in their first sixteen colours, so the nearest of the others stands in.
      const color = depth === 'gui' ? given : fromPalette(toPalette(given));
      // Black and white are the colours of a letter, and the default of MiniJump2dSpot.
      if (given !== BLACK && given !== WHITE && gap(color) >= LEAST_DIFFERENCE) return color;
    }
  }
  if (wish !== undefined && gap(wish) >= LEAST_DIFFERENCE) return wish;
  let best = BLACK;
  for (const color of OWN_COLORS) {
    if (gap(color) >= AMPLE_DIFFERENCE) return color;
    if (gap(color) > gap(best)) best = color;
  }
  return best;
}

/** Makes `group` a label's block, in the colour of `favourite` if that will do. To define a group repaints every window. */
export function updateLabelGroup(group: string, favourite = ''): void {
  const groups = `${favourite} ${LABEL_GROUPS}`;
  const bg = blockColor(groups, 'gui');
  const ctermbg = blockColor(groups, 'cterm', fromPalette(toPalette(bg)));
  if (colorOf(group, 'bg', 'gui') === bg && colorOf(group, 'bg', 'cterm') === ctermbg) return;
  const letterOn = (block: Rgb) => (isDarkColor(block) ? WHITE : BLACK);
  vim.api.nvim_set_hl(0, group, {
    fg: letterOn(bg),
    bg,
    bold: true,
    nocombine: true,
    ctermfg: toPalette(letterOn(ctermbg)),
    ctermbg: toPalette(ctermbg),
    cterm: { bold: true, nocombine: true },
  });
}
