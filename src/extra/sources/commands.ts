import { readNoOptions } from '../options';
import { showText } from '../picker/preview/preview';
import type { SourceFactory } from '../source';
import { offerCommand, runCommand } from './support/keys';

export const source: SourceFactory<string> = (given) => {
  readNoOptions('commands', given);
  const defined = { ...vim.api.nvim_get_commands({}), ...vim.api.nvim_buf_get_commands(0, {}) };
  return {
    name: 'Commands',
    items: vim.fn.getcompletion('', 'command'),
    preview: (buffer, name) =>
      showText(buffer, defined[name] ? vim.inspect(defined[name]) : `A built-in command: see :help :${name}`),
    choose: (name) => (defined[name]?.nargs === '0' ? runCommand(name) : offerCommand(`${name} `)),
  };
};
