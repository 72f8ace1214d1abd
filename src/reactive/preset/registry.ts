// The presets that exist, what the user has said about each, and which are enabled. Presets are known by name.
import type { PresetConfig } from '../types';
import type { NamedRules, Rules } from './rules';
import defer * as merge from './merge';

interface Entry {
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
  /** A config may come before its preset. */
  isRegistered?: true;
}

const entries = new LuaMap<string, Entry>();
/** In the order of registration. */
const registered: Entry[] = [];
const cache: { enabled?: NamedRules[] } = {};

/** For when the colour scheme has changed. */
export function invalidate(): void {
  cache.enabled = undefined;
}

function edit(name: string): Entry {
  const entry = entries.get(name) ?? { name };
  entries.set(name, entry);
  invalidate();
  return entry;
}

/** Returns false if the name was registered already. `enabled` counts only if the user has not said otherwise. */
export function register(name: string, enabled: boolean): boolean {
  const entry = edit(name);
  if (entry.isRegistered) return false;
  entry.isRegistered = true;
  entry.enabled ??= enabled;
  registered.push(entry);
  return true;
}

export function setBuiltin(name: string, make: (this: void) => Rules): void {
  edit(name).make = make;
}

/** Merges `rules` over those added before, or under them. */
export function addRules(name: string, rules: Rules, side: 'over' | 'under'): void {
  const entry = edit(name);
  const earlier = entry.added ?? {};
  entry.added = side === 'over' ? merge.mergeRules(earlier, rules) : merge.mergeRules(rules, earlier);
}

/** `config` is all that the user has written for the preset so far. */
export function addOverrides(name: string, rules: Rules, config: PresetConfig): void {
  const entry = edit(name);
  entry.overrides = merge.mergeRules(entry.overrides ?? {}, rules);
  entry.config = config;
}

export function setEnabled(name: string, enabled: boolean): void {
  edit(name).enabled = enabled;
}

export function isRegistered(name: string): boolean {
  return entries.get(name)?.isRegistered === true;
}

export function isEnabled(name: string): boolean {
  return entries.get(name)?.enabled === true;
}

export function isBuiltin(name: string): boolean {
  return entries.get(name)?.make !== undefined;
}

export function configOf(name: string): Readonly<PresetConfig> | undefined {
  return entries.get(name)?.config;
}

/** In the order of registration. */
export function registeredNames(): string[] {
  const names: string[] = [];
  for (const { name } of registered) names.push(name);
  return names;
}

/** The names that were configured or enabled, but belong to no preset. */
export function unknownNames(): string[] {
  const names: string[] = [];
  for (const [name, { isRegistered, config, enabled }] of entries) {
    if (!isRegistered && (config !== undefined || enabled)) names.push(name);
  }
  return names;
}

function rulesOf({ make, added, overrides }: Entry): Rules {
  let rules = make?.();
  if (added !== undefined) rules = rules === undefined ? added : merge.mergeRules(rules, added);
  return overrides === undefined ? (rules ?? {}) : merge.mergeRules(rules ?? {}, overrides);
}

function strongestFirst(withDisabled: boolean): NamedRules[] {
  const presets: NamedRules[] = [];
  for (const entry of registered) {
    if (!entry.enabled && !withDisabled) continue;
    const rules = rulesOf(entry);
    let position = presets.length;
    while (position > 0 && (presets[position - 1]!.rules.priority ?? 0) < (rules.priority ?? 0)) position--;
    table.insert(presets, position + 1, { name: entry.name, rules });
  }
  return presets;
}

/** The strongest first: by priority, and then in the order of registration. */
export function allPresets(): NamedRules[] {
  return strongestFirst(true);
}

/** In the order of `allPresets`. The same list is returned until something changes. */
export function enabledPresets(): readonly NamedRules[] {
  cache.enabled ??= strongestFirst(false);
  return cache.enabled;
}
