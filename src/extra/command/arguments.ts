// Reads the `name=value` pairs of :Pick. Values are written as in Lua, but only ever read as data.

const MAX_DEPTH = 10;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"', ' ': ' ' };
const CONSTANTS: Record<string, { value: unknown }> = {
  true: { value: true },
  false: { value: false },
  nil: { value: undefined },
};

/** Replaces what stands for something else in a string, as `%` does for the current file. */
export type Expander = (text: string) => string;

interface Reader {
  text: string;
  /** The next byte, from 1. */
  at: number;
  expand: Expander;
}

function fail({ text, at }: Reader, expected: string): never {
  const rest = string.sub(text, at, at + 19);
  error(`expected ${expected} ${rest === '' ? 'at the end' : `at \`${rest}\``}`, 0);
}

/** Moves past the pattern if it is next, and gives its capture. */
function take(reader: Reader, pattern: string): string | undefined {
  const [capture, after] = string.match(reader.text, `^${pattern}()`, reader.at);
  reader.at = tonumber(after) ?? reader.at;
  return capture;
}

function readString(reader: Reader, quote: string): string {
  const pieces: string[] = [];
  while (take(reader, `(${quote})`) === undefined) {
    const escaped = take(reader, '\\(.)');
    if (escaped !== undefined) pieces.push(ESCAPES[escaped] ?? `\\${escaped}`);
    else pieces.push(take(reader, `([^\\${quote}]+)`) ?? fail(reader, `a closing ${quote}`));
  }
  return reader.expand(table.concat(pieces));
}

function readValue(reader: Reader, depth: number): unknown {
  const quote = take(reader, `(['"])`);
  if (quote !== undefined) return readString(reader, quote);
  if (take(reader, '({)') !== undefined) return readFields(reader, depth + 1);
  const word = take(reader, `([^%s,{}()'"=]+)`) ?? fail(reader, 'a value');
  const constant = CONSTANTS[word];
  if (constant) return constant.value;
  return (string.match(word, '^-?[%d.]+$')[0] === undefined ? undefined : tonumber(word)) ?? reader.expand(word);
}

/** At depth 0 every field has a name, and the text's end stands for the closing brace. */
function readFields(reader: Reader, depth: number): LuaMap<string | number> {
  if (depth > MAX_DEPTH) fail(reader, 'fewer nested tables');
  const fields = new LuaMap<string | number>();
  let position = 0;
  take(reader, '([%s,]*)');
  while (depth === 0 ? reader.at <= reader.text.length : take(reader, '(})') === undefined) {
    const name = take(reader, '([%a_][%w_]*)%s*=%s*');
    if (name === undefined && depth === 0) fail(reader, 'name=value');
    fields.set(name ?? ++position, readValue(reader, depth));
    if (take(reader, '([%s,]+)') === undefined && string.match(reader.text, '^[^}]', reader.at)[0] !== undefined)
      fail(reader, 'a space');
  }
  return fields;
}

/** Throws a message that says what was expected, and where. */
export function parseArguments(text: string, expand: Expander): object {
  return readFields({ text, at: 1, expand }, 0);
}
