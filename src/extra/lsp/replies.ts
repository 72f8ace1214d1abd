// Brings the many shapes of a location or symbol reply to one. What is malformed is left out.

/** Both count from 0, and `character` is in the server's encoding. */
export interface Position {
  line: number;
  character: number;
}

export interface LspResult {
  uri: string;
  start: Position;
  end: Position;
  symbol?: { name: string; kind: string; container?: string };
  /** What the server sent. */
  raw: object;
}

type Fields = Record<string, unknown>;

// In the order of the protocol's numbers.
export const KINDS = (
  'File Module Namespace Package Class Method Property Field Constructor Enum Interface Function Variable ' +
  'Constant String Number Boolean Array Object Key Null EnumMember Struct Event Operator TypeParameter'
).split(' ');

const TOP: Position = { line: 0, character: 0 };

function fields(value: unknown): Fields {
  return type(value) === 'table' ? (value as Fields) : {};
}

function count(value: unknown): number | undefined {
  return typeof value === 'number' && value < 2 ** 32 ? Math.max(0, Math.floor(value)) : undefined;
}

function position(value: unknown): Position | undefined {
  const line = count(fields(value).line);
  return line === undefined ? undefined : { line, character: count(fields(value).character) ?? 0 };
}

function symbolOf({ name, kind, containerName }: Fields): LspResult['symbol'] {
  if (typeof name !== 'string') return undefined;
  const container = typeof containerName === 'string' && containerName !== '' ? containerName : undefined;
  return { name, kind: KINDS[(count(kind) ?? 0) - 1] ?? 'Unknown', container };
}

function toResult(raw: Fields, documentUri: string): LspResult | undefined {
  const location = fields(raw.location ?? raw);
  const symbol = symbolOf(raw);
  const uri = location.targetUri ?? location.uri ?? (symbol ? documentUri : undefined);
  if (typeof uri !== 'string' || string.match(uri, '^%a[%w.+-]*:%Z*$')[0] === undefined) return undefined;
  const range = fields(location.targetSelectionRange ?? location.selectionRange ?? location.range);
  // A workspace symbol may name only its file.
  const start = position(range.start) ?? (symbol ? TOP : undefined);
  return start && { uri, start, end: position(range.end) ?? start, symbol, raw };
}

/** `documentUri` is where symbols lie that name no file. Children follow their parent. */
export function parseReply(reply: unknown, documentUri: string): LspResult[] {
  const results: LspResult[] = [];
  const collect = (list: unknown, parents?: string): void => {
    for (const entry of fields(list) as unknown as unknown[]) {
      const result = toResult(fields(entry), documentUri);
      const symbol = result?.symbol;
      if (result) results.push(result);
      if (symbol) symbol.container ??= parents;
      collect(fields(entry).children, symbol && (parents === undefined ? '' : `${parents}.`) + symbol.name);
    }
  };
  collect(fields(reply).uri === undefined ? reply : [reply]);
  return results;
}
