// What the pickers do differently on older Neovims.
import { has } from '../../reflex/compat';

/** The file type that a file of this name, with the buffer's text, would get. No FileType event fires. */
export function detectFiletype(buffer: BufferId, path: string): string | undefined {
  if (has.filetypeMatch) return vim.filetype.match({ filename: path, buf: buffer });
  const ignored = vim.api.nvim_get_option_value('eventignore', {});
  vim.api.nvim_set_option_value('eventignore', 'FileType', {});
  const detect = `silent! doautocmd <nomodeline> filetypedetect BufRead ${vim.fn.fnameescape(path)}`;
  vim.api.nvim_buf_call(buffer, () => vim.cmd(detect));
  vim.api.nvim_set_option_value('eventignore', ignored, {});
  return vim.bo[buffer]?.filetype;
}

/** Releases of mini.pick that know `prompt_caret` set up cleanly on Neovim 0.7 and 0.8, but fail when started. */
export function canRunMiniPick(windowConfig: { prompt_caret?: string }): boolean {
  return has.floatTitles || windowConfig.prompt_caret === undefined;
}

/** An older Neovim places a float that is relative to another by where that one was last drawn. */
export function settleFloats(): void {
  if (!has.modernFloats) vim.cmd('redraw');
}
