// What differs between Neovim versions for the picker sources.
import { has } from '../reflex/compat';
import { keycodes } from '../reflex/input/keycodes';

/** The language servers of `buffer` that answer `method`, oldest first. */
export function clientsFor(buffer: BufferId, method: string): LspClient[] {
  const clients =
    vim.lsp.get_clients?.({ bufnr: buffer, method }) ??
    Object.values(vim.lsp.buf_get_clients(buffer)).filter((client) => client.supports_method(method));
  return clients.sort((a, b) => a.id - b.id);
}

/** Sends a request, and gives the function that cancels it; or nothing, if the server has gone. */
export function sendRequest(
  client: LspClient,
  method: string,
  params: object,
  handler: LspHandler,
  buffer: BufferId,
): (() => void) | undefined {
  if (has.lspClientMethods) {
    const modern = client as unknown as LspClientMethods;
    const [sent, id] = modern.request(method, params, handler, buffer);
    return sent ? () => modern.cancel_request(id) : undefined;
  }
  const [sent, id] = client.request(method, params, handler, buffer);
  return sent ? () => client.cancel_request(id) : undefined;
}

/** The keys that set off a mapping. Before 0.8 there is only their notation. */
export function keysOf(mapping: ListedMapping): string {
  return mapping.lhsraw ?? keycodes(mapping.lhs);
}

/** On 0.7, `nvim_get_option_value` and `nvim_set_option_value` take no buffer. */
export function optionsOf(buffer: BufferId): BufferOptions {
  return vim.bo[buffer] as BufferOptions;
}
