// The checks that every part of a preset shares. What fails one is named and left out, and the rest still works.
import { describeValue } from '../reflex/schema';
import { interpretThisFile } from './interpret';
import { complain, within, type Place } from './problems';

interpretThisFile();

/** Gives the value in the form that we use, or complains and gives nothing. */
export type Reader<Value> = (this: void, value: unknown, place: Place) => Value | undefined;

export type Readers<Fields> = { [Name in keyof Fields]-?: Reader<Fields[Name]> };

export function isTable(value: unknown): value is LuaTable<AnyNotNil, unknown> {
  return type(value) === 'table' && !vim.is_callable(value);
}

/** The reader for a value that is not `what` it should be. */
export function expected(what: string): Reader<never> {
  return (value, place) => {
    complain(place, `should be ${what}, not ${describeValue(value)}`);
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

function unknownField(key: string, names: string[], place: Place): void {
  const { nearest } = require('../reflex/nearest') as typeof import('../reflex/nearest');
  complain(within(place, key), `is unknown; did you mean \`${nearest(key, names) ?? ''}\`?`, 'warn');
}

/** Reads a table that has a reader for each of its fields. */
export function record<Fields>(readers: Readers<Fields>): Reader<Partial<Fields>> {
  const byName = readers as Record<string, Reader<unknown>>;
  return (value, place) => {
    if (!isTable(value)) {
      expected('a table')(value, place);
      return;
    }
    const result: Record<string, unknown> = {};
    for (const [key, field] of pairs(value)) {
      const name = type(key) === 'table' ? '{...}' : tostring(key);
      const read = byName[name];
      if (read === undefined) unknownField(name, vim.tbl_keys(byName), place);
      else result[name] = read(field, within(place, name));
    }
    return result as Partial<Fields>;
  };
}
