import { optionsOf } from '../../compat';

export function showText(buffer: BufferId, text: string): void {
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(text, '\n', { plain: true }));
}

/** Colours without 'filetype', which would set off the user's plugins for a buffer that lasts a moment. */
export function setSyntax(buffer: BufferId, syntax: string): void {
  optionsOf(buffer).syntax = syntax;
}

export function noPreview(buffer: BufferId): void {
  showText(buffer, 'This picker has no preview');
}
