import type { Schema } from '../../reflex/core/config/schema';
import { joinPath, parentOf } from '../../reflex/core/text/paths';
import { find } from '../../reflex/core/text/pattern';
import { linesOnDisk } from '../items/files';
import { readOptions } from '../options';
import { showPlace } from '../picker/preview/preview';
import type { Action, SourceFactory, TableItem } from '../source';
import type { HelpOptions, Own } from '../types/pickers';

export const options: Schema<Required<Own<HelpOptions>>> = {
  default_split: { type: 'string', default: 'horizontal', values: ['horizontal', 'vertical', 'tab'] },
};

interface Tag extends TableItem {
  name: string;
  filename: string;
}

const MODIFIERS = { horizontal: '', vertical: 'vertical', tab: 'tab' };

/** Those of the languages in 'helplang' come first, then English, and then the rest, in which `:help` also looks. */
function tagFiles(): string[] {
  const names = vim.o.helplang.split(',').map((language) => (language === 'en' ? 'tags' : `tags-${language}`));
  const files = [...names, 'tags', 'tags-??'].flatMap((name) => vim.api.nvim_get_runtime_file(`doc/${name}`, true));
  return files.filter((file, index) => files.indexOf(file) === index);
}

/** Of two with one name, `:help` takes the first. */
function allTags(): Tag[] {
  const tags: Tag[] = [];
  const seen = new LuaSet<string>();
  for (const index of tagFiles()) {
    const directory = joinPath(parentOf(index), '');
    for (const line of linesOnDisk(index)) {
      const [name, file] = string.match(line, '^([^\t]+)\t([^\t]+)\t');
      if (name === undefined || seen.has(name) || vim.startswith(name, '!_TAG_')) continue;
      seen.add(name);
      tags.push({ text: name, name, filename: directory + file! });
    }
  }
  return tags;
}

function preview(buffer: BufferId, { name, filename: path }: Tag): void {
  const target = `*${name}*`;
  const lines = linesOnDisk(path);
  const row = Math.max(
    lines.findIndex((line) => line.includes(target)),
    0,
  );
  const [col, last] = find(lines[row] ?? '', target, 1, true);
  showPlace(buffer, { path, lnum: row + 1, col, end_col: last === undefined ? undefined : last + 1 }, 'help');
}

/** `:help` finds or makes its own window, so no split is made for it. */
function opener(split: keyof typeof MODIFIERS): Action<Tag>['run'] {
  return ({ name }) => vim.api.nvim_command(`${MODIFIERS[split]} help ${name}`);
}

export const source: SourceFactory<Tag> = (given) => ({
  choose: opener(readOptions('help', options, given).default_split),
  name: 'Help',
  items: allTags(),
  preview,
  actions: {
    show_help_in_split: { key: '<C-s>', replaces: 'choose_in_split', run: opener('horizontal') },
    show_help_in_vsplit: { key: '<C-v>', replaces: 'choose_in_vsplit', run: opener('vertical') },
    show_help_in_tab: { key: '<C-t>', replaces: 'choose_in_tabpage', run: opener('tab') },
  },
});
