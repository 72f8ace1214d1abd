// One description of a module's options gives its defaults, its checks and the list in its help.
import { showWarning, throwError, type ModuleName } from '../message/notify';
import { expected, readFields, reject, type Place, type Verdicts } from './readers';

type LuaType = 'boolean' | 'number' | 'string' | 'function' | 'table';

export interface Option<Value = unknown> {
  type: LuaType | LuaType[];
  default?: Value;
  /** The only values allowed. */
  values?: Value[];
  /** Says what is wrong with a value of the right type, as in "must not be empty". */
  check?: (this: void, value: Value) => string | undefined;
  /** Says what is odd about a value that can still be used. */
  warn?: (this: void, value: Value) => string | undefined;
  /** For a table that is checked like a section, but kept as it is given, with no defaults. */
  shape?: Record<string, unknown>;
  /** Required of a module's own options, whose help is made from it. */
  doc?: string;
}

export interface Section<Config> {
  fields: Schema<Config>;
}

export type Schema<Config> = {
  [Name in keyof Config]-?: Option<NonNullable<Config[Name]>> | Section<NonNullable<Config[Name]>>;
};

type Table = Record<string, unknown>;
type Fields = Record<string, Option | { fields: Fields }>;

export interface Problems {
  errors: string[];
  warnings: string[];
}

const SECTION: Option = { type: 'table' };

function typesOf(option: Option): LuaType[] {
  return typeof option.type === 'string' ? [option.type] : option.type;
}

export function expectation(option: Option): string {
  const choices: string[] = [];
  for (const value of option.values ?? []) choices.push(vim.inspect(value));
  return table.concat(option.values ? choices : typesOf(option), ' or ');
}

function fits(option: Option, value: unknown): boolean {
  if (option.values) {
    for (const allowed of option.values) if (allowed === value) return true;
    return false;
  }
  for (const name of typesOf(option)) {
    if (name === 'function' ? vim.is_callable(value) : name === type(value)) return true;
  }
  return false;
}

/** What is wrong with `given`, which messages call `path`. */
export function findProblems<Config>(schema: Schema<Config>, given: unknown, path: string): Problems {
  return problemsOf({ fields: schema as Fields }, given ?? {}, path);
}

function problemsOf(entry: Fields[string], given: unknown, path: string): Problems {
  const problems: Problems = { errors: [], warnings: [] };
  const verdicts: Verdicts = {
    invalid: (at, text) => problems.errors.push(`\`${at}\` ${text}`),
    unknown: (at, suggestion) =>
      problems.warnings.push(
        `unknown option \`${at}\`${suggestion === undefined ? '' : `; did you mean \`${suggestion}\`?`}`,
      ),
  };
  const read = (own: Fields[string], value: unknown, place: Place): void => {
    const option = 'fields' in own ? SECTION : own;
    if (!fits(option, value)) expected(expectation(option))(value, place);
    else if ('fields' in own) readFields(value as object, place, own.fields, read);
    else if (own.shape) readFields(value as object, place, own.shape as Fields, read);
    else {
      const wrong = option.check?.(value);
      const odd = wrong === undefined ? option.warn?.(value) : undefined;
      if (wrong !== undefined) reject(place, wrong);
      if (odd !== undefined) problems.warnings.push(`\`${place.path}\` ${odd}`);
    }
  };
  read(entry, given, { path, verdicts });
  table.sort(problems.errors);
  table.sort(problems.warnings);
  return problems;
}

/** Throws if an argument of a public function is wrong, or left out. */
export function expectArgument<Value>(
  module: ModuleName,
  name: string,
  value: unknown,
  option: Option<Value>,
): asserts value is Value {
  const [wrong] = problemsOf(option as Option, value, name).errors;
  if (wrong !== undefined) throwError(module, wrong);
}

/** As `expectArgument`, for one that may be left out. */
export function checkArgument<Value>(
  module: ModuleName,
  name: string,
  value: unknown,
  option: Option<Value>,
): asserts value is Value | undefined {
  if (value !== undefined) expectArgument(module, name, value, option);
}

function copyOf(value: unknown): unknown {
  return type(value) === 'table' ? vim.deepcopy(value) : value;
}

function overlay(fields: Fields, base: Table | undefined, given: Table | undefined): Table {
  const result: Table = {};
  for (const [name, entry] of pairs(fields)) {
    if ('fields' in entry) {
      result[name] = overlay(entry.fields, base?.[name] as Table | undefined, given?.[name] as Table | undefined);
    } else {
      result[name] = given?.[name] ?? base?.[name] ?? copyOf(entry.default);
    }
  }
  return result;
}

export function withDefaults<Config>(schema: Schema<Config>, given: unknown): Config {
  return overlay(schema as Fields, undefined, given as Table | undefined) as Config;
}

/** Every warning so far. Each is shown once, and the health check lists them. */
export const warningsSeen = new LuaMap<string, ModuleName>();

export function warnOnce(module: ModuleName, text: string): void {
  if (!warningsSeen.has(text)) showWarning(module, text);
  warningsSeen.set(text, module);
}

/** A new config: `given` over `base` over the defaults. A wrong value throws, and an unknown key warns. */
export function resolve<Config>(
  module: ModuleName,
  schema: Schema<Config>,
  given: unknown,
  path: string,
  base?: Config,
): Config {
  const { errors, warnings } = findProblems(schema, given, path);
  if (errors[0] !== undefined) throwError(module, errors[0]);
  for (const text of warnings) warnOnce(module, text);
  return overlay(schema as Fields, base as Table | undefined, given as Table | undefined) as Config;
}
