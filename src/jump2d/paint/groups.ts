// What labels need from the editor: the groups that follow the scheme, and a decoration provider.
// Defining either repaints every window.
import { colorOf, isSameGroup } from '../../reflex/core/color/groups';
import { LABEL_BLOCK, updateLabelGroup } from '../../reflex/core/color/label';
import { toPalette } from '../../reflex/core/color/palette';
import { rowCallbacks } from '../../reflex/core/decorations';

const BACKDROP = 'ReflexBackdrop';
/** Where schemes keep the backdrops of flash.nvim, leap.nvim and hop.nvim. */
const BACKDROPS = 'FlashBackdrop LeapBackdrop HopUnmatched Comment';
const GREY = 0x808080;

export const NAMESPACE = 'reflex.jump2d';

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

/** Works out the groups that follow the scheme: for each jump that shows them, since `:highlight` fires no event. */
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
  if (provider.isRegistered) return;
  provider.isRegistered = true;
  const callbacks = rowCallbacks((window, _, row) => provider.painter?.paint(window, row));
  callbacks.on_start = () => provider.painter !== undefined;
  callbacks.on_win = (_, window, buffer) => provider.painter?.enter(window, buffer) === true;
  vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace(NAMESPACE), callbacks);
}
