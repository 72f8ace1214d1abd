// The presets that exist, what the user has said about each, and which are enabled.
import type { NamedRules, Rules } from './rules';
import type { PresetConfig } from '../types';
import defer * as merge from './merge';

export interface Entry {
  name: string;
  /** Builtins are made anew for each colour scheme. */
  make?: (this: void) => Rules;
  /** From `add_preset`. */
  added?: Rules;
  /** From `setup`; they stay on top of whatever is added later. */
  overrides?: Rules;
  /** The overrides as the user wrote them, for `init`. */
  config?: PresetConfig;
  enabled?: boolean;
  /** Counts from 1, once the preset is registered. A config may come before that. */
  order?: number;
}

export const entries = new LuaMap<string, Entry>();
/** In the order of registration. */
export const registered: Entry[] = [];

let enabledCache: NamedRules[] | undefined;

// Builtins that are only switched on have nothing to merge.

/** To be called when an entry or the colour scheme has changed. */
export function invalidate(): void {
  enabledCache = undefined;
}

export function entryNamed(name: string): Entry {
  const entry = entries.get(name) ?? { name };
  entries.set(name, entry);
  return entry;
}

export function register(entry: Entry): void {
  registered.push(entry);
  entry.order = registered.length;
}

export function setEnabled(entry: Entry, enabled: boolean): void {
  entry.enabled = enabled;
  invalidate();
}

export function rulesOf({ make, added, overrides }: Entry): Rules {
  let rules = make?.();
  if (added !== undefined) rules = rules === undefined ? added : merge.mergeRules(rules, added);
  return overrides === undefined ? (rules ?? {}) : merge.mergeRules(rules ?? {}, overrides);
}

/** The strongest first: by priority, and then in the order of registration. */
export function enabledPresets(): NamedRules[] {
  if (enabledCache !== undefined) return enabledCache;
  const presets: NamedRules[] = [];
  for (const entry of registered) {
    if (!entry.enabled) continue;
    const rules = rulesOf(entry);
    let position = presets.length;
    while (position > 0 && (presets[position - 1]?.rules.priority ?? 0) < (rules.priority ?? 0)) position--;
    table.insert(presets, position + 1, { name: entry.name, rules });
  }
  enabledCache = presets;
  return presets;
}
