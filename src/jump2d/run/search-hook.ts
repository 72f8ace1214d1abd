// The hook into `/` and `?`. What labels their matches is loaded at the first search.
import { settingsOf } from '../../reflex/core/config/settings';
import type { UserConfig } from '../types';
import defer * as searchLabels from './search-labels';

export function watchSearches(wanted: boolean): void {
  const group = vim.api.nvim_create_augroup('reflex.jump2d.search_labels', { clear: true });
  if (!wanted) return;
  vim.api.nvim_create_autocmd('CmdlineEnter', {
    group,
    pattern: ['/', '\\?'],
    desc: 'Label the matches of a search',
    callback: () => searchLabels.attach(),
  });
}

/** @public For `<Plug>(jump2d-toggle-search-labels)`. It also applies to the search that is being typed. */
export function toggleSearchLabels(): void {
  const { config } = settingsOf<UserConfig>('jump2d');
  const wanted = (config.search_labels = config.search_labels !== true);
  watchSearches(wanted);
  if (string.match(vim.fn.getcmdtype(), '[/?]')[0] !== undefined)
    (wanted ? searchLabels.attach : searchLabels.detach)();
}
