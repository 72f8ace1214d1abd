// What labels need from the editor: their groups, and a decoration provider. Defining either repaints every window.
import { colorOf, isSameGroup, provideGroups } from '../../reflex/core/color/groups';
import { LABEL_BLOCK, updateLabelGroup } from '../../reflex/core/color/label';
import { toPalette } from '../../reflex/core/color/palette';
import { rowCallbacks } from '../../reflex/core/decorations';

const BACKDROP = 'ReflexBackdrop';
/** Where schemes keep the backdrops of flash.nvim, leap.nvim and hop.nvim. */
const BACKDROPS = 'FlashBackdrop LeapBackdrop HopUnmatched Comment';
const GREY = 0x808080;

export const NAMESPACE = 'reflex.jump2d';

function defaultGroups(): Record<string, HighlightDefinition> {
  const dark = vim.o.background === 'dark';
  const [fg, bg] = dark ? ['White', 'Black'] : ['Black', 'White'];
  const cterm = { bold: true, nocombine: true };
  return {
    MiniJump2dSpot: { fg, bg, bold: true, nocombine: true, ctermfg: dark ? 15 : 0, ctermbg: dark ? 0 : 15, cterm },
    MiniJump2dSpotUnique: { link: 'MiniJump2dSpot' },
    MiniJump2dSpotAhead: { fg: 'Grey', bg, nocombine: true, ctermfg: 8, ctermbg: dark ? 0 : 15 },
    MiniJump2dDim: { link: 'Comment' },
    Jump2dLabel: { link: LABEL_BLOCK },
    Jump2dLabelPrefix: { link: 'Jump2dLabel' },
    Jump2dLabelAhead: { link: 'Jump2dLabel' },
    Jump2dMatch: { link: 'Search' },
    Jump2dMatchNearest: { link: 'IncSearch' },
  };
}

/** The colour of the text alone, as a screenful of a comment's italics is hard to read. vscode-neovim empties `Comment`. */
function updateBackdrop(): void {
  const firstColor = (depth: 'gui' | 'cterm') => {
    for (const [group] of string.gmatch(BACKDROPS, '%w+')) {
      const color = colorOf(group!, 'fg', depth);
      if (color !== undefined) return color;
    }
    return GREY;
  };
  const [fg, ctermfg] = [firstColor('gui'), toPalette(firstColor('cterm'))];
  if (colorOf(BACKDROP, 'fg', 'gui') !== fg || toPalette(colorOf(BACKDROP, 'fg', 'cterm') ?? 0) !== ctermfg)
    vim.api.nvim_set_hl(0, BACKDROP, { fg, ctermfg });
}

/** Works out the groups that follow the scheme. Also for each jump, since `:highlight` fires no event. */
export function updateGroups(): void {
  updateBackdrop();
  updateLabelGroup(LABEL_BLOCK);
}

/** `MiniJump2dDim` where the user or the scheme has given it a look of its own. */
export function backdropGroup(): string {
  return isSameGroup('MiniJump2dDim', 'Comment') ? BACKDROP : 'MiniJump2dDim';
}

export interface Painter {
  /** Whether the window that is drawn next has anything to paint. */
  enter: (this: void, window: WindowId, buffer: BufferId) => boolean;
  paint: (this: void, window: WindowId, row: number) => void;
}

/** There is a `painter` only while labels are shown. */
export const provider: { painter?: Painter; isRegistered?: true } = {};

export function prepareScreen(): void {
  provideGroups('jump2d', defaultGroups, updateGroups);
  if (provider.isRegistered) return;
  provider.isRegistered = true;
  const callbacks = rowCallbacks((window, _, row) => provider.painter?.paint(window, row));
  callbacks.on_start = () => provider.painter !== undefined;
  callbacks.on_win = (_, window, buffer) => provider.painter?.enter(window, buffer) === true;
  vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace(NAMESPACE), callbacks);
}
