// The default highlight groups.
import { provideGroups } from '../../reflex/groups';
import { state } from '../state';

function groups(): Record<string, HighlightDefinition> {
  const dark = vim.o.background === 'dark';
  const [fg, bg] = dark ? ['White', 'Black'] : ['Black', 'White'];
  const cterm = { bold: true, nocombine: true };
  return {
    MiniJump2dSpot: { fg, bg, bold: true, nocombine: true, ctermfg: dark ? 15 : 0, ctermbg: dark ? 0 : 15, cterm },
    MiniJump2dSpotUnique: { link: 'MiniJump2dSpot' },
    MiniJump2dSpotAhead: { fg: 'Grey', bg, nocombine: true, ctermfg: 8, ctermbg: dark ? 0 : 15 },
    MiniJump2dDim: { link: 'Comment' },
    Jump2dMatch: { link: 'Search' },
    Jump2dMatchNearest: { link: 'IncSearch' },
  };
}

export function defineGroups(): void {
  provideGroups('jump2d', groups);
  state.hasGroups = true;
}
