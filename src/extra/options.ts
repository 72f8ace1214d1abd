import { expectation, resolve, type Option, type Schema } from '../reflex/core/config/schema';
import { throwError } from '../reflex/core/message/notify';
import { fullPath } from '../reflex/core/text/paths';

/** Options once their defaults are in. */
export type WithDefaults<Options, Defaulted extends keyof Options> = Options & Required<Pick<Options, Defaulted>>;

export function readOptions<Options>(picker: string, schema: Schema<Options>, given: unknown): Options {
  return resolve('extra', schema, given, picker);
}

/** For a picker without options, which still warns of any that it is given. */
export function readNoOptions(picker: string, given: unknown): void {
  readOptions(picker, {}, given);
}

export function throwMissingScope(picker: string, scopes: string[]): never {
  const scope: Option = { type: 'string', values: scopes };
  throwError('extra', `\`${picker}.scope\` is needed: ${expectation(scope)}`);
}

export function wholeNumberFrom(least: number): (value: number) => string | undefined {
  const wanted = `should be a whole number from ${least} to 1000000000`;
  return (value) => (value % 1 === 0 && value >= least && value <= 1e9 ? undefined : `${wanted}, not ${value}`);
}

export function checkNames(names: unknown[]): string | undefined {
  const isName = (name: unknown): boolean =>
    typeof name === 'string' && string.match(name, '^[^%c]+$')[0] !== undefined;
  return Object.keys(names).length === names.length && names.every((name) => isName(name))
    ? undefined
    : 'should be a list of names';
}

export function checkPath(path: string): string | undefined {
  return path === '' || path.includes('\0') ? 'should be the path of a file or directory' : undefined;
}

export function checkDirectory(path: string): string | undefined {
  return checkPath(path) ?? (vim.fn.isdirectory(fullPath(path)) === 1 ? undefined : `is not a directory: ${path}`);
}
