// What the pickers do differently on older Neovims.
import { has } from '../reflex/core/compat';
import { keycodes } from '../reflex/core/keys';

/** The language servers of `buffer` that answer `method`, oldest first. */
export function clientsFor(buffer: BufferId, method: string): LspClient[] {
  const clients =
    vim.lsp.get_clients?.({ bufnr: buffer, method }) ??
    Object.values(vim.lsp.buf_get_clients(buffer)).filter((client) => client.supports_method(method));
  return clients.sort((a, b) => a.id - b.id);
}

export interface SentRequest {
  id: number;
  cancel: (this: void) => void;
}

/** Returns nil if the server has gone. */
export function sendRequest(
  client: LspClient,
  method: string,
  params: object,
  handler: LspHandler,
  buffer: BufferId,
): SentRequest | undefined {
  if (has.lspClientMethods) {
    const modern = client as unknown as LspClientMethods;
    const [sent, id] = modern.request(method, params, handler, buffer);
    return sent ? { id, cancel: () => modern.cancel_request(id) } : undefined;
  }
  const [sent, id] = client.request(method, params, handler, buffer);
  return sent ? { id, cancel: () => client.cancel_request(id) } : undefined;
}

/** The keys that set off a mapping. Before 0.8 there is only their notation. */
export function keysOf(mapping: ListedMapping): string {
  return mapping.lhsraw ?? keycodes(mapping.lhs);
}

/** The file type that a file of this name, with the buffer's text, would get. No FileType event fires. */
export function detectFiletype(buffer: BufferId, path: string): string | undefined {
  if (has.filetypeMatch) return vim.filetype.match({ filename: path, buf: buffer });
  const ignored = vim.api.nvim_get_option_value('eventignore', {});
  vim.api.nvim_set_option_value('eventignore', 'FileType', {});
  const detect = `silent! doautocmd <nomodeline> filetypedetect BufRead ${vim.fn.fnameescape(path)}`;
  vim.api.nvim_buf_call(buffer, () => {
    vim.bo.filetype = '';
    vim.api.nvim_command(detect);
  });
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

/** Older releases of mini.pick take no second argument, and would set all the matches. */
export function canSetSelection(setIndexes: (this: void, ...args: never[]) => void): boolean {
  return (debug.getinfo(setIndexes, 'u') as { nparams?: number }).nparams !== 1;
}

/** From 0.12, `vim.diff` is deprecated. */
export function diffLines(old: string, now: string): ReturnType<typeof vim.diff> {
  return (vim.text?.diff ?? vim.diff)(old, now, { result_type: 'indices' });
}

/** From 0.13, `vim.uri_to_fname` is deprecated. */
export function pathOfUri(uri: string): string {
  return (vim.uri?.to_fname ?? vim.uri_to_fname)(uri);
}
