import { sendRequest, type SentRequest } from '../compat';
import { identity, toItem, type Layout, type LspItem } from './items';
import { parseReply } from './replies';

export interface LspRequest {
  clients: LspClient[];
  buffer: BufferId;
  method: string;
  /** The parameters, for a server that counts in `encoding`. */
  params: (this: void, encoding: string) => object;
  layout: Layout;
  /** The only kinds of symbol that are wanted. */
  kinds?: string[];
}

export interface Answer {
  /** What no other server has given already. */
  items: LspItem[];
  /** What went wrong, naming the server. */
  problem?: string;
  isLast: boolean;
}

const STOPPED = 'the server has stopped';
const WATCH_MS = 100;

function encodingOf(client: LspClient): string {
  return client.offset_encoding ?? 'utf-16';
}

/** Asks every server, and hands on each answer as it comes. After the returned function is called, none does. */
export function requestAll(request: LspRequest, onAnswer: (answer: Answer) => void): () => void {
  const { clients, buffer, method, layout, kinds } = request;
  const documentUri = vim.uri_from_bufnr(buffer);
  const seen = new LuaSet<string>();
  const waiting = new LuaSet<LspClient>();
  const sent = new LuaMap<LspClient, SentRequest>();
  for (const client of clients) waiting.add(client);
  const isWaiting = (): boolean => clients.some((client) => waiting.has(client));

  const receive = (client: LspClient, problem: string | undefined, reply?: unknown): void => {
    if (!waiting.has(client)) return;
    waiting.delete(client);
    const items: LspItem[] = [];
    for (const result of parseReply(reply, documentUri)) {
      if (kinds && result.symbol && !kinds.includes(result.symbol.kind)) continue;
      const item = toItem(result, encodingOf(client), layout);
      const key = identity(item);
      if (!seen.has(key)) items.push(item);
      seen.add(key);
    }
    onAnswer({
      items,
      problem: problem === undefined ? undefined : `${client.name}: ${problem}`,
      isLast: !isWaiting(),
    });
  };

  for (const client of clients) {
    const handler: LspHandler = (failure, reply) =>
      receive(client, failure ? (failure.message ?? 'the request failed') : undefined, reply);
    const one = sendRequest(client, method, request.params(encodingOf(client)), handler, buffer);
    if (one) sent.set(client, one);
    else receive(client, STOPPED);
  }

  // Neovim drops the requests of a server that exits, and those that it cancels, without a word.
  const watch = (): void => {
    for (const [client, { id }] of sent) {
      if (!vim.lsp.get_client_by_id(client.id)) receive(client, STOPPED);
      // The handler of a real answer is scheduled already, and so comes first.
      else if (!client.requests.has(id)) vim.schedule(() => receive(client, undefined));
    }
    if (isWaiting()) vim.defer_fn(watch, WATCH_MS);
  };
  vim.defer_fn(watch, WATCH_MS);

  return () => {
    for (const client of clients) {
      const isUnanswered = waiting.has(client);
      waiting.delete(client);
      if (isUnanswered) sent.get(client)?.cancel();
    }
  };
}
