// Turns a preset as users write it into rules.
import {
  expected,
  ignore,
  isTable,
  numberBetween,
  readBoolean,
  record,
  reject,
  within,
  type Place,
  type Reader,
} from '../../reflex/core/config/readers';
import type { KindSwitches, SkipFunctions } from '../types';
import { mergeRule } from './merge';
import { readStyleSource } from './parse-styles';
import { guarded, placeIn } from './problems';
import type { Rule, RuleMap, Rules, Styles, StyleSource } from './rules';

type Callback = (this: void, ...args: unknown[]) => boolean | undefined;

export const readFunction: Reader<Callback> = (value, place) =>
  vim.is_callable(value) ? guarded(place, value as Callback) : expected('a function')(value, place);

const readSwitchTable = record<KindSwitches>({ winhl: readBoolean, hl: readBoolean });

const readSwitches: Reader<KindSwitches> = (value, place) =>
  typeof value === 'boolean' ? { winhl: value, hl: value } : readSwitchTable(value, place);

const readSkipTable = record<SkipFunctions>({ winhl: readFunction, hl: readFunction });

interface Keyed {
  names: string[];
  shared: boolean;
  value: unknown;
}

function namesIn(key: unknown): string[] | undefined {
  if (typeof key === 'string') return [key];
  if (!isTable(key)) return undefined;
  const names: string[] = [];
  for (const [, name] of pairs(key)) {
    if (typeof name !== 'string') return undefined;
    names.push(name);
  }
  table.sort(names);
  return names;
}

/** The narrower key wins. Lua keeps no order of writing, so the last resorts are the names and then the contents. */
function isWeaker(a: Keyed, b: Keyed): boolean {
  if (a.shared !== b.shared) return a.shared;
  if (a.names.length !== b.names.length) return a.names.length > b.names.length;
  const [first, second] = [table.concat(a.names, '\0'), table.concat(b.names, '\0')];
  return first === second ? a !== b && vim.inspect(a.value) > vim.inspect(b.value) : first > second;
}

/** Reads a table whose keys are names or lists of names. */
function ruleMap(readRule: Reader<Rule>): Reader<RuleMap> {
  return (value, place) => {
    if (!isTable(value)) {
      expected('a table')(value, place);
      return;
    }
    const entries: Keyed[] = [];
    for (const [key, field] of pairs(value)) {
      const names = namesIn(key);
      if (names === undefined) reject(place, 'should have only names and lists of names as its keys');
      else entries.push({ names, shared: typeof key !== 'string', value: field });
    }
    table.sort(entries, isWeaker);
    const rules: RuleMap = {};
    for (const entry of entries) {
      const label = table.concat(entry.names, ',');
      const rule = readRule(entry.value, within(place, entry.shared ? `{${label}}` : label));
      if (rule === undefined) continue;
      for (const name of entry.names) rules[name] = mergeRule(rules[name] ?? {}, rule);
    }
    return rules;
  };
}

// `exact` and `frozen` are about modes, but existing presets have them on operators too.
const readPlainRule = record({ winhl: readStyleSource, hl: readStyleSource, exact: ignore, frozen: ignore });

const readOperatorRule = record({
  winhl: readStyleSource,
  hl: readStyleSource,
  exact: ignore,
  frozen: ignore,
  opfuncs: ruleMap(readPlainRule),
});

const readModeRule = record<Omit<Rule, 'opfuncs' | 'isLazy'>>({
  winhl: readStyleSource,
  hl: readStyleSource,
  operators: ruleMap(readOperatorRule),
  exact: readSwitches,
  frozen: readSwitches,
  from: readFunction,
  to: readFunction,
});

/** A function that returns a table becomes a table of functions, one for each of `keys`. */
function spreadFunction(value: unknown, place: Place, keys: string[]): unknown {
  if (!vim.is_callable(value)) return value;
  const produce = guarded(place, value as (this: void) => unknown);
  const fields: Record<string, () => unknown> = {};
  for (const key of keys) {
    fields[key] = () => {
      const result = produce();
      const field = isTable(result) ? result.get(key) : result;
      return vim.is_callable(field) ? (field as (this: void) => unknown)() : field;
    };
  }
  return fields;
}

const readStaticWindows = record<Record<'active' | 'inactive', StyleSource>>({
  active: readStyleSource,
  inactive: readStyleSource,
});

const readStatic = record({
  hl: readStyleSource,
  winhl: (value, place) => readStaticWindows(spreadFunction(value, place, ['active', 'inactive']), place),
});

const readFields = record({
  // The registry deals with these three.
  name: ignore,
  lazy: readBoolean,
  init: readFunction,
  priority: numberBetween(-Infinity, Infinity, 'a number'),
  skip: (value, place) => (isTable(value) ? readSkipTable(value, place) : readFunction(value, place)),
  skip_window: readFunction,
  set_cursorline: readBoolean,
  set_cursor: readBoolean,
  modes: ruleMap(readModeRule),
  states: ruleMap(readPlainRule),
  static: (value, place) => readStatic(spreadFunction(value, place, ['hl', 'winhl']), place),
});

/** Overrides written for reactive.nvim's `modemsg` name the group to which it linked ModeMsg. */
function withModeMessage(source: StyleSource | undefined): StyleSource | undefined {
  if (typeof source === 'function') return () => withModeMessage(source()) as Styles;
  if (source?.ReactiveModeMsg !== undefined) source.ModeMsg = source.ReactiveModeMsg;
  return source;
}

export function readRules(name: string, preset: unknown): Rules {
  const fields = readFields(preset, placeIn(name, '')) ?? {};
  const { priority, skip, skip_window, set_cursorline, set_cursor, modes, states } = fields;
  const fallback = { hl: fields.static?.hl, winhl: fields.static?.winhl?.active };
  const inactive = { winhl: fields.static?.winhl?.inactive };
  if (name === 'modemsg') for (const [, rule] of pairs(modes ?? {})) rule.hl = withModeMessage(rule.hl);
  return { priority, skip, skip_window, set_cursorline, set_cursor, modes, states, fallback, inactive };
}
