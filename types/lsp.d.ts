/** @noSelfInFile */

type LspHandler = (this: void, failure: { message?: string } | undefined, reply: unknown) => void;

type LspRequestResult = LuaMultiReturn<[sent: boolean, id: number]>;

interface LspClient {
  id: number;
  name: string;
  offset_encoding?: string;
  /** Those that the server has not answered, by id. */
  requests: LuaMap<number, object>;
  supports_method(this: void, method: string): boolean;
  request(this: void, method: string, params: object, handler: LspHandler, buffer: BufferId): LspRequestResult;
  cancel_request(this: void, id: number): void;
}

/** A client of 0.11 and later. */
interface LspClientMethods {
  request(this: this, method: string, params: object, handler: LspHandler, buffer: BufferId): LspRequestResult;
  cancel_request(this: this, id: number): void;
}

declare namespace vim.lsp {
  const get_clients: ((this: void, filter: { bufnr: BufferId; method: string }) => LspClient[]) | undefined;
  function buf_get_clients(buffer: BufferId): Record<number, LspClient>;
  function get_client_by_id(id: number): LspClient | undefined;
}
