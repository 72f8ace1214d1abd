// What `setup` puts in the editor: highlight groups, the mapping, and the hook into `/` and `?`.
import { provideGroups } from '../reflex/groups';
import { setMappings } from '../reflex/mappings';
import type { Config } from './schema';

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

let hasGroups = false;

/** For a jump that comes before any `setup`. */
export function ensureGroups(): void {
  if (!hasGroups) provideGroups('jump2d', groups);
  hasGroups = true;
}

function watchSearches(wanted: boolean): void {
  const group = vim.api.nvim_create_augroup('reflex.jump2d.search_labels', { clear: true });
  if (!wanted) return;
  vim.api.nvim_create_autocmd('CmdlineEnter', {
    group,
    pattern: ['/', '\\?'],
    desc: 'Label the matches of a search',
    callback: () => (require('./search-labels') as typeof import('./search-labels')).attach(),
  });
}

export function install(config: Config): void {
  hasGroups = false;
  ensureGroups();
  const keys = config.mappings.start_jumping;
  const action = () => (require('./keys') as typeof import('./keys')).forMainKey(keys);
  setMappings('jump2d', [{ modes: ['n', 'x', 'o'], keys, action, expr: true, desc: 'Jump to a labelled spot' }]);
  watchSearches(config.search_labels);
}
