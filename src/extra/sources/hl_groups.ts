import { readNoOptions } from '../options';
import type { SourceFactory } from '../source';
import { currentGroups, definingCommand, type Group } from './support/highlights';
import { offerCommand } from './support/keys';

const SAMPLE = 'xxx';

function showDefinition(buffer: BufferId, { name, attributes, link }: Group): void {
  const parts = [attributes, link === undefined ? '' : `links to ${link}`].filter((part) => part !== '');
  const line = `${name} ${SAMPLE} ${parts.length === 0 ? 'cleared' : parts.join(' ')}`;
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, [line]);
  const namespace = vim.api.nvim_create_namespace('reflex.extra.hl_groups');
  const from = name.length + 1;
  vim.api.nvim_buf_set_extmark(buffer, namespace, 0, from, { end_col: from + SAMPLE.length, hl_group: name });
}

export const source: SourceFactory<string> = (given) => {
  readNoOptions('hl_groups', given);
  const groups = currentGroups();
  const named = (name: string): Group => groups.find((group) => group.name === name) ?? { name, attributes: '' };
  return {
    name: 'Highlight groups',
    items: groups.map(({ name }) => name),
    spans: (name) => [{ group: name }],
    preview: (buffer, name) => showDefinition(buffer, named(name)),
    choose: (name) => offerCommand(definingCommand(named(name))),
  };
};
