import type { Schema } from '../../reflex/core/config/schema';
import { readOptions } from '../options';
import { showText } from '../picker/preview/preview';
import type { SourceFactory, TableItem } from '../source';
import type { OptionsOptions, Own } from '../types/pickers';
import { offerCommand } from './support/keys';

export const options: Schema<Required<Own<OptionsOptions>>> = {
  scope: { type: 'string', values: ['all', 'global', 'win', 'buf'], default: 'all' },
};

interface OptionItem extends TableItem {
  info: OptionInfo;
}

function valueIn(window: WindowId, name: string): string {
  const read = (): string => {
    // Some options are listed and yet not supported.
    const [exists, value] = pcall(() => vim.api.nvim_get_option_value(name, {}));
    return exists ? vim.inspect(value) : 'none';
  };
  return vim.api.nvim_win_is_valid(window) ? vim.api.nvim_win_call(window, read) : read();
}

export const source: SourceFactory<OptionItem> = (given) => {
  const { scope } = readOptions('options', options, given);
  const window = vim.api.nvim_get_current_win();
  const items = Object.values(vim.api.nvim_get_all_options_info())
    .filter((info) => scope === 'all' || info.scope === scope)
    .map((info) => ({ text: info.name, info }));
  table.sort(items, (a, b) => a.text < b.text);
  return {
    name: `Options (${scope})`,
    items,
    spans: ({ info }) => (info.was_set ? [] : [{ group: 'Comment' }]),
    preview: (buffer, { info }) =>
      showText(buffer, `Value:\n${valueIn(window, info.name)}\n\nInfo:\n${vim.inspect(info)}`),
    choose: ({ info }) => offerCommand(`set ${info.name}${info.type === 'boolean' ? '' : '='}`),
  };
};
