// Reading highlight groups, and giving ours their defaults.
import { fromPalette } from './palette';
import type { Rgb } from './rgb';

/** 24-bit colours, or the 256 of a terminal. */
export type Depth = 'gui' | 'cterm';

export function attributeOf(group: string, name: string, depth: Depth): string {
  return vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.hlID(group)), name, depth);
}

export function colorOf(group: string, channel: 'fg' | 'bg', depth: Depth): Rgb | undefined {
  const name = attributeOf(group, `${channel}#`, depth);
  if (name === '') return undefined;
  const color = depth === 'gui' ? vim.api.nvim_get_color_by_name(name) : fromPalette(tonumber(name) ?? 0);
  return color < 0 ? undefined : color;
}

export function isSameGroup(first: string, second: string): boolean {
  return vim.fn.synIDtrans(vim.fn.hlID(first)) === vim.fn.synIDtrans(vim.fn.hlID(second));
}

/** Defines highlight groups that the user and the theme have not: now, and after each `:colorscheme`. */
export function provideGroups(owner: string, groups: () => Record<string, HighlightDefinition>): void {
  const define = (): void => {
    for (const [name, definition] of pairs(groups())) {
      definition.default = true;
      vim.api.nvim_set_hl(0, name, definition);
    }
  };
  define();
  const group = vim.api.nvim_create_augroup(`reflex.${owner}.groups`, { clear: true });
  vim.api.nvim_create_autocmd('ColorScheme', { group, desc: `Default highlights of ${owner}`, callback: define });
}
