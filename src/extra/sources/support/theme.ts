// Tries colour schemes on, and restores the look that was there before.
import { currentGroups, definingCommand, type Group } from './highlights';

export interface Theme {
  name: string | undefined;
  background: 'dark' | 'light';
  termguicolors: boolean;
  groups: Group[];
  terminalColours: Record<number, unknown>;
}

export function currentTheme(): Theme {
  const terminalColours: Record<number, unknown> = {};
  for (let index = 0; index < 16; index++) terminalColours[index] = vim.g[`terminal_color_${index}`];
  const { background, termguicolors } = vim.o;
  const name = vim.g.colors_name as string | undefined;
  return { name, background, termguicolors, groups: currentGroups(), terminalColours };
}

/** Loads a scheme as if straight after `before`: one tried in between may have changed options that it reads. */
export function loadScheme(name: string, before: Pick<Theme, 'background' | 'termguicolors'>): void {
  if (vim.o.background !== before.background) {
    // With a name, setting the option would load that scheme once more.
    vim.g.colors_name = undefined;
    vim.o.background = before.background;
  }
  if (vim.o.termguicolors !== before.termguicolors) vim.o.termguicolors = before.termguicolors;
  vim.cmd(`colorscheme ${vim.fn.escape(name, '|"')}`);
}

/** Loading the old scheme does not bring back what the user changed after it. */
function restoreGroups(groups: Group[]): void {
  const present = new LuaMap<string, Group>();
  for (const group of currentGroups()) present.set(group.name, group);
  for (const group of groups) {
    if (vim.deep_equal(group, present.get(group.name))) continue;
    vim.api.nvim_set_hl(0, group.name, {});
    vim.cmd(`silent! highlight! link ${group.name} NONE`);
    if (group.attributes !== '')
      vim.cmd(`silent! ${definingCommand({ name: group.name, attributes: group.attributes })}`);
    if (group.link !== undefined) vim.cmd(`silent! ${definingCommand(group)}`);
  }
}

export function restoreTheme(theme: Theme): void {
  // A theme made by a plugin's `setup` can have a name and no file.
  const [reloaded] = pcall(() => loadScheme(theme.name ?? 'default', theme));
  if (!reloaded) loadScheme('default', theme);
  vim.g.colors_name = theme.name;
  restoreGroups(theme.groups);
  for (let index = 0; index < 16; index++) vim.g[`terminal_color_${index}`] = theme.terminalColours[index];
}
