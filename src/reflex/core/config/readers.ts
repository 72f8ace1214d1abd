// The one validator. A reader returns a value in the form that we use, or records a problem and returns nil.
import defer * as typos from './nearest';

/** What becomes of a problem: a config is refused whole, whereas a preset only loses the bad field. */
export interface Verdicts {
  /** `text` goes on from the path, as in "should be a number". */
  invalid: (this: void, path: string, text: string) => void;
  unknown: (this: void, path: string, suggestion: string | undefined) => void;
}

/** Where a value is, by its dotted path. */
export interface Place {
  path: string;
  verdicts: Verdicts;
}

export type Reader<Value> = (this: void, value: unknown, place: Place) => Value | undefined;

export type Readers<Fields> = { [Name in keyof Fields]-?: Reader<Fields[Name]> };

export function within({ path, verdicts }: Place, key: string): Place {
  return { path: path === '' ? key : `${path}.${key}`, verdicts };
}

export function reject({ path, verdicts }: Place, text: string): void {
  verdicts.invalid(path, text);
}

export function isTable(value: unknown): value is LuaTable<AnyNotNil, unknown> {
  return type(value) === 'table' && !vim.is_callable(value);
}

/** A value's type, and the value where it is short. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `string ${vim.inspect(string.sub(value, 1, 40))}`;
  return typeof value === 'number' || typeof value === 'boolean' ? `${type(value)} ${tostring(value)}` : type(value);
}

/** The reader for a value that is not `what` it should be. */
export function expected(what: string): Reader<never> {
  return (value, place) => {
    reject(place, `should be ${what}, not ${describeValue(value)}`);
    return undefined;
  };
}

export const readBoolean: Reader<boolean> = (value, place) =>
  typeof value === 'boolean' ? value : expected('a boolean')(value, place);

export function numberBetween(least: number, most: number, what: string): Reader<number> {
  // NaN fails both comparisons.
  return (value, place) =>
    typeof value === 'number' && value >= least && value <= most ? value : expected(what)(value, place);
}

export const readShare = numberBetween(0, 1, 'a number from 0 to 1');

export const ignore: Reader<never> = () => undefined;

/** Reads each field of `given` by its entry in `known`. */
export function readFields<Entry>(
  given: object,
  place: Place,
  known: Record<string, Entry>,
  read: (entry: Entry, value: unknown, place: Place) => unknown,
): Record<string, unknown> {
  const result: Record<string, unknown> = {};
  for (const [key, value] of pairs(given as LuaTable<AnyNotNil, unknown>)) {
    const name = type(key) === 'table' ? '{...}' : tostring(key);
    const [entry, here] = [known[name], within(place, name)];
    if (entry === undefined) place.verdicts.unknown(here.path, typos.nearest(name, vim.tbl_keys(known)));
    else result[name] = read(entry, value, here);
  }
  return result;
}

/** Reads a table that has a reader for each of its fields. */
export function record<Fields>(readers: Readers<Fields>): Reader<Partial<Fields>> {
  const byName = readers as Record<string, Reader<unknown>>;
  return (value, place) =>
    isTable(value)
      ? (readFields(value, place, byName, (read, field, here) => read(field, here)) as Partial<Fields>)
      : expected('a table')(value, place);
}
