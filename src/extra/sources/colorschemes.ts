import type { Schema } from '../../reflex/core/config/schema';
import { checkNames, readOptions } from '../options';
import { showText } from '../picker/preview/preview';
import type { SourceFactory } from '../source';
import type { ColorschemesOptions, Own } from '../types/pickers';
import { currentGroups } from './support/highlights';
import { currentTheme, loadScheme, restoreTheme, type Theme } from './support/theme';

export const options: Schema<Own<ColorschemesOptions>> = {
  names: { type: 'table', check: checkNames },
  preview_hl_groups: { type: 'table', check: checkNames },
};

function showGroups(buffer: BufferId, names: string[]): void {
  const namespace = vim.api.nvim_create_namespace('reflex.extra.colorschemes');
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, names);
  for (const [lnum, name] of ipairs(names)) {
    if (vim.fn.hlexists(name) === 0) continue;
    vim.api.nvim_buf_set_extmark(buffer, namespace, lnum - 1, 0, { end_col: name.length, hl_group: name });
  }
}

function allGroups(): string[] {
  const names = currentGroups().map(({ name }) => name);
  table.sort(names);
  return names;
}

export const source: SourceFactory<string> = (given) => {
  const { names, preview_hl_groups } = readOptions('colorschemes', options, given);
  /** The theme from before the first preview: while the picker is open, and once it has closed. */
  let before: Theme | undefined;
  let replaced: Theme | undefined;
  return {
    name: 'Colorschemes',
    items: names ?? vim.fn.getcompletion('', 'color'),
    hidesPreview: true,
    onClose: (chosen) => {
      if (before && chosen === undefined) restoreTheme(before);
      [replaced, before] = [before, undefined];
    },
    preview: (buffer, name) => {
      const original = (before ??= currentTheme());
      const [loaded, problem] = pcall(() => loadScheme(name, original));
      if (loaded) showGroups(buffer, preview_hl_groups ?? allGroups());
      else showText(buffer, problem);
    },
    choose: (name) => {
      const [loaded, problem] = pcall(() => loadScheme(name, replaced ?? vim.o));
      if (loaded) return;
      if (replaced) restoreTheme(replaced);
      error(problem, 0);
    },
  };
};
