// Undoes all that was painted.
import { has } from '../../reflex/core/compat';
import { getWindowOption, setWindowOption } from '../compat';
import { withoutOurs } from '../winhighlight';
import { restoreGroups } from './globals';
import { isForeign, isPooled, removePooled } from './namespaces';
import { setCursorGroup, setCursorLine, setRemaps } from './options';
import { clearGroups } from './window-groups';
import defer * as dimming from './dim';

function restoreWindow(window: WindowId): void {
  const namespace = has.windowNamespaces ? vim.api.nvim_get_hl_ns({ winid: window }) : 0;
  const mustKeep = isForeign(window, namespace);
  if (has.windowNamespaces) dimming.undimWindow(window);
  if (isPooled(namespace)) removePooled(window);
  // Setting the option empties its namespace. On 0.10 it also takes the window from any other.
  setRemaps(window, [], false, namespace > 0 && !mustKeep);
  if (mustKeep && vim.api.nvim_get_hl_ns({ winid: window }) !== namespace) {
    vim.api.nvim_win_set_hl_ns(window, namespace);
  }
  setCursorLine(window, false);
  // `:set winhighlight+=...` copies our entries to the value that new buffers get.
  const inherited = getWindowOption(window, 'winhighlight', 'global') as string;
  if (withoutOurs(inherited) !== inherited) setWindowOption(window, 'winhighlight', withoutOurs(inherited), 'global');
}

export function restoreOptions(): void {
  setCursorGroup(false);
  for (const window of vim.api.nvim_list_wins()) restoreWindow(window);
}

export function restoreAll(): void {
  restoreGroups();
  restoreOptions();
  clearGroups();
}
