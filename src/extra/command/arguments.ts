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

interface Scanner {
  text: string;
  /** The next byte, from 1. */
  at: number;
  expand: Expander;
  /** Whether the option takes only a string, so that `404` and `true` are text to it. */
  takesText: (this: void, name: string) => boolean;
}

function fail({ text, at }: Scanner, expected: string): never {
  const rest = string.sub(text, at, at + 19);
  error(`expected ${expected} ${rest === '' ? 'at the end' : `at \`${rest}\``}`, 0);
}

/** Moves past the pattern if it is next, and returns its capture. */
function take(scanner: Scanner, pattern: string): string | undefined {
  const [capture, after] = string.match(scanner.text, `^${pattern}()`, scanner.at);
  scanner.at = tonumber(after) ?? scanner.at;
  return capture;
}

function readString(scanner: Scanner, quote: string): string {
  const pieces: string[] = [];
  while (take(scanner, `(${quote})`) === undefined) {
    const escaped = take(scanner, '\\(.)');
    if (escaped !== undefined) pieces.push(ESCAPES[escaped] ?? `\\${escaped}`);
    else pieces.push(take(scanner, `([^\\${quote}]+)`) ?? fail(scanner, `a closing ${quote}`));
  }
  return scanner.expand(table.concat(pieces));
}

function readValue(scanner: Scanner, depth: number, isText: boolean): unknown {
  const quote = take(scanner, `(['"])`);
  if (quote !== undefined) return readString(scanner, quote);
  if (take(scanner, '({)') !== undefined) return readFields(scanner, depth + 1);
  const word = take(scanner, `([^%s,{}()'"=]+)`) ?? fail(scanner, 'a value');
  if (isText && word !== 'nil') return scanner.expand(word);
  const constant = CONSTANTS[word];
  if (constant) return constant.value;
  return (string.match(word, '^-?[%d.]+$')[0] === undefined ? undefined : tonumber(word)) ?? scanner.expand(word);
}

/** At depth 0 every field has a name, and the text's end stands for the closing brace. */
function readFields(scanner: Scanner, depth: number): LuaMap<string | number> {
  if (depth > MAX_DEPTH) fail(scanner, 'fewer nested tables');
  const fields = new LuaMap<string | number>();
  let position = 0;
  take(scanner, '([%s,]*)');
  while (depth === 0 ? scanner.at <= scanner.text.length : take(scanner, '(})') === undefined) {
    const name = take(scanner, '([%a_][%w_]*)%s*=%s*');
    if (name === undefined && depth === 0) fail(scanner, 'name=value');
    fields.set(name ?? ++position, readValue(scanner, depth, depth === 0 && scanner.takesText(name!)));
    if (take(scanner, '([%s,]+)') === undefined && string.match(scanner.text, '^[^}]', scanner.at)[0] !== undefined)
      fail(scanner, 'a space');
  }
  return fields;
}

/** Throws a message that says what was expected, and where. */
export function parseArguments(text: string, expand: Expander, takesText: Scanner['takesText']): object {
  return readFields({ text, at: 1, expand, takesText }, 0);
}
