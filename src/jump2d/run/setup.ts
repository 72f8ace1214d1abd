// What `setup` puts in the editor: highlight groups, the mapping, and the hook into `/` and `?`.
import { setMappings } from '../../reflex/core/input/mappings';
import { settings, type Config } from '../config';
import { prepareScreen } from '../paint/groups';
import defer * as mappings from './mappings';
import defer * as searchLabels from './search-labels';

function watchSearches(wanted: boolean): void {
  const group = vim.api.nvim_create_augroup('reflex.jump2d.search_labels', { clear: true });
  if (!wanted) return;
  vim.api.nvim_create_autocmd('CmdlineEnter', {
    group,
    pattern: ['/', '\\?'],
    desc: 'Label the matches of a search',
    callback: () => searchLabels.attach(),
  });
}

export function install(config: Config): void {
  prepareScreen();
  const keys = config.mappings.start_jumping;
  const action = () => mappings.forMainKey(keys);
  setMappings('jump2d', [{ modes: ['n', 'x', 'o'], keys, action, expr: true, desc: 'Jump to a labelled spot' }]);
  watchSearches(config.search_labels);
}

/** @public For `<Plug>(jump2d-toggle-search-labels)`. It also applies to the search that is being typed. */
export function toggleSearchLabels(): void {
  const wanted = settings.config.search_labels !== true;
  settings.config.search_labels = wanted;
  watchSearches(wanted);
  if (string.match(vim.fn.getcmdtype(), '[/?]')[0] !== undefined)
    (wanted ? searchLabels.attach : searchLabels.detach)();
}
