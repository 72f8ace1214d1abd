// One description of a module's options gives its defaults, its checks and the list in its help.
import { throwError, showWarning, type ModuleName } from './notify';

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

/** A value's type, and the value where it is short. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `string ${vim.inspect(string.sub(value, 1, 40))}`;
  return typeof value === 'number' || typeof value === 'boolean' ? `${type(value)} ${tostring(value)}` : type(value);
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

function complaint(option: Option, value: unknown): string | undefined {
  if (!fits(option, value)) return `should be ${expectation(option)}, not ${describeValue(value)}`;
  return option.check?.(value);
}

function unknownKey(fields: Fields, path: string, key: unknown): string {
  const { nearest } = require('./nearest') as typeof import('./nearest');
  const suggestion = nearest(tostring(key), vim.tbl_keys(fields));
  return `unknown option \`${path}.${tostring(key)}\`${suggestion === undefined ? '' : `; did you mean \`${suggestion}\`?`}`;
}

function inspect(entry: Fields[string], value: unknown, path: string, problems: Problems): void {
  const wrong = complaint('fields' in entry ? SECTION : entry, value);
  if (wrong !== undefined) problems.errors.push(`\`${path}\` ${wrong}`);
  if (wrong !== undefined) return;
  if (!('fields' in entry)) {
    const odd = entry.warn?.(value);
    if (odd !== undefined) problems.warnings.push(`\`${path}\` ${odd}`);
    return;
  }
  for (const [key, field] of pairs(value as Table)) {
    const known = entry.fields[key];
    if (known) inspect(known, field, `${path}.${key}`, problems);
    else problems.warnings.push(unknownKey(entry.fields, path, key));
  }
}

/** What is wrong with `given`, which messages call `path`. */
export function findProblems<Config>(schema: Schema<Config>, given: unknown, path: string): Problems {
  const problems: Problems = { errors: [], warnings: [] };
  if (given !== undefined) inspect({ fields: schema as Fields }, given, path, problems);
  table.sort(problems.errors);
  table.sort(problems.warnings);
  return problems;
}

function overlay(fields: Fields, base: Table | undefined, given: Table | undefined): Table {
  const result: Table = {};
  for (const [name, entry] of pairs(fields)) {
    if ('fields' in entry) {
      result[name] = overlay(entry.fields, base?.[name] as Table | undefined, given?.[name] as Table | undefined);
    } else {
      result[name] = given?.[name] ?? base?.[name] ?? vim.deepcopy(entry.default);
    }
  }
  return result;
}

export function defaults<Config>(schema: Schema<Config>): Config {
  return overlay(schema as Fields, undefined, undefined) as Config;
}

/** Every warning so far. Each is shown once, and the health check lists them. */
export const warningsSeen = new LuaMap<string, ModuleName>();

/** Why each module's latest `setup` was refused, if it was. */
export const refusedConfigs = new LuaMap<ModuleName, string[]>();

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
  for (const text of warnings) {
    if (!warningsSeen.has(text)) showWarning(module, text);
    warningsSeen.set(text, module);
  }
  return overlay(schema as Fields, base as Table | undefined, given as Table | undefined) as Config;
}

/** As `resolve`, for a `setup`: the health check hears of a refusal. */
export function resolveSetup<Config>(module: ModuleName, schema: Schema<Config>, given: unknown): Config {
  refusedConfigs.set(module, findProblems(schema, given, 'config').errors);
  return resolve(module, schema, given, 'config');
}
