// Decides which highlights are in force. A layer is what one rule paints, a claim is the layers that want one group,
// and a frame is the claims of every window with the snapshot that users see.
import { interpretThisFile } from '../interpret';
import type { Kind, NamedRules, Rule, RuleMap, Styles } from '../preset/rules';
import type { Highlight, KindSwitches, Snapshot } from '../types';

interpretThisFile();

export interface Situation {
  mode: string;
  /** Only in Operator-pending modes. */
  operator?: string;
  /** The names that the custom operator answers to, the strongest first. */
  opfuncs: string[];
  /** The latest first. */
  states: string[];
}

export interface Layer {
  preset: NamedRules;
  /** Where the rule is in its preset, as in `modes.no.operators.d`. */
  path: string;
  styles: Styles;
}

export interface Claim {
  group: string;
  definition: HighlightDefinition;
  winner: Layer;
  /** The strongest first. */
  losers: Layer[];
}

export interface WindowFacts {
  id: WindowId;
  buffer: BufferId;
  isCurrent: boolean;
  isFloat: boolean;
  isFile: boolean;
}

export interface WindowFrame {
  window: WindowFacts;
  claims: Claim[];
  /** Whether a change of mode or state may give it other claims. */
  mayChange: boolean;
  wantsCursorLine: boolean;
}

export interface Frame {
  snapshot: Snapshot;
  globals: Claim[];
  wantsCursor: boolean;
  windows: WindowFrame[];
}

/** Turns a style, whose colours may refer to the scheme, into what `nvim_set_hl` takes. */
type Define = (this: void, group: string, style: Highlight) => HighlightDefinition;

function addLayer(layers: Layer[], preset: NamedRules, path: string, rule: Rule | undefined, kind: Kind): void {
  const source = rule?.[kind];
  if (source !== undefined) layers.push({ preset, path, styles: typeof source === 'function' ? source() : source });
}

/** Adds what the preset says under `prefix`, which is the mode or a prefix of it. */
function addMode(layers: Layer[], preset: NamedRules, prefix: string, situation: Situation, kind: Kind): void {
  const { modes } = preset.rules;
  const rule = modes?.[prefix];
  if (rule === undefined) return;
  if (prefix !== situation.mode && (rule.frozen?.[kind] || modes?.[situation.mode]?.exact?.[kind])) return;
  const path = `modes.${prefix}`;
  const { operator } = situation;
  const operatorRule = operator !== undefined && prefix.length > 1 ? rule.operators?.[operator] : undefined;
  if (operatorRule !== undefined) {
    const operatorPath = `${path}.operators.${operator!}`;
    for (const name of situation.opfuncs) {
      const opfuncRule = operatorRule.opfuncs?.[name];
      if (opfuncRule !== undefined) addLayer(layers, preset, `${operatorPath}.opfuncs.${name}`, opfuncRule, kind);
    }
    addLayer(layers, preset, operatorPath, operatorRule, kind);
  }
  addLayer(layers, preset, path, rule, kind);
}

/** The global layers, or those of the current window. Both `presets` and the result have the strongest first. */
export function activeLayers(presets: NamedRules[], situation: Situation, kind: Kind): Layer[] {
  const layers: Layer[] = [];
  for (const state of situation.states) {
    for (const preset of presets) addLayer(layers, preset, `states.${state}`, preset.rules.states?.[state], kind);
  }
  for (let length = situation.mode.length; length > 0; length--) {
    const prefix = string.sub(situation.mode, 1, length);
    for (const preset of presets) addMode(layers, preset, prefix, situation, kind);
  }
  for (const preset of presets) addLayer(layers, preset, 'static', preset.rules.fallback, kind);
  return layers;
}

export function inactiveLayers(presets: NamedRules[]): Layer[] {
  const layers: Layer[] = [];
  for (const preset of presets) addLayer(layers, preset, 'static.winhl.inactive', preset.rules.inactive, 'winhl');
  return layers;
}

function byGroup(a: Claim, b: Claim): boolean {
  return a.group < b.group;
}

/** Who gets each group, in the order of the groups' names. The presets in `absent` take no part. */
export function settleClaims(layers: Layer[], define: Define, absent?: LuaSet<NamedRules>): Claim[] {
  const claims: Claim[] = [];
  const byName = new LuaMap<string, Claim>();
  for (const layer of layers) {
    if (absent?.has(layer.preset)) continue;
    for (const [group, style] of pairs(layer.styles)) {
      const name = string.lower(group);
      const earlier = byName.get(name);
      if (earlier === undefined) {
        const claim = { group, definition: define(group, style), winner: layer, losers: [] };
        byName.set(name, claim);
        claims.push(claim);
      } else {
        earlier.losers.push(layer);
      }
    }
  }
  table.sort(claims, byGroup);
  return claims;
}

/** Which kinds of highlight the preset's `skip` turns off just now. */
export function skippedKinds({ rules: { skip } }: NamedRules): KindSwitches {
  if (typeof skip !== 'function') return { winhl: skip?.winhl?.(), hl: skip?.hl?.() };
  const skipped = skip();
  return { winhl: skipped, hl: skipped };
}

/** The presets that may paint each kind of highlight. */
export function unskipped(presets: readonly NamedRules[]): Record<Kind, NamedRules[]> {
  const result: Record<Kind, NamedRules[]> = { winhl: [], hl: [] };
  for (const preset of presets) {
    const skipped = skippedKinds(preset);
    if (!skipped.winhl) result.winhl.push(preset);
    if (!skipped.hl) result.hl.push(preset);
  }
  return result;
}

/** The presets whose `skip_window` turns this window down, if any do. */
export function absentFrom({ id, buffer }: WindowFacts, presets: NamedRules[]): LuaSet<NamedRules> | undefined {
  let absent: LuaSet<NamedRules> | undefined;
  for (const preset of presets) {
    if (preset.rules.skip_window?.(id, buffer)) {
      absent ??= new LuaSet();
      absent.add(preset);
    }
  }
  return absent;
}

function anySets(field: 'set_cursor' | 'set_cursorline', presets: NamedRules[], absent?: LuaSet<NamedRules>): boolean {
  for (const preset of presets) if (preset.rules[field] && !absent?.has(preset)) return true;
  return false;
}

function anyRule(rules: RuleMap | undefined, test: (rule: Rule) => boolean): boolean {
  for (const [, rule] of pairs(rules ?? {})) if (test(rule)) return true;
  return false;
}

function hasWinhl(rule: Rule): boolean {
  return rule.winhl !== undefined || anyRule(rule.operators, hasWinhl) || anyRule(rule.opfuncs, hasWinhl);
}

function anyPaintsWindows(presets: NamedRules[], absent?: LuaSet<NamedRules>): boolean {
  for (const preset of presets) {
    const { modes, states } = preset.rules;
    if (!absent?.has(preset) && (anyRule(modes, hasWinhl) || anyRule(states, hasWinhl))) return true;
  }
  return false;
}

function buildWindows(presets: NamedRules[], situation: Situation, windows: WindowFacts[], define: Define) {
  const frames: WindowFrame[] = [];
  const active = activeLayers(presets, situation, 'winhl');
  let inactive: Layer[] | undefined;
  for (const window of windows) {
    // An unfocused float is a menu or a preview, whose cursor line is its selection.
    if (window.isFloat && !window.isCurrent) {
      frames.push({ window, claims: [], mayChange: false, wantsCursorLine: false });
    } else {
      const absent = absentFrom(window, presets);
      const claims = settleClaims(window.isCurrent ? active : (inactive ??= inactiveLayers(presets)), define, absent);
      const wantsCursorLine = window.isFile && !window.isFloat && anySets('set_cursorline', presets, absent);
      frames.push({ window, claims, mayChange: !window.isFloat && anyPaintsWindows(presets, absent), wantsCursorLine });
    }
  }
  return frames;
}

function hasFunction(rule: Rule | undefined): boolean {
  if (rule === undefined) return false;
  if (!rule.isLazy && (typeof rule.winhl === 'function' || typeof rule.hl === 'function')) return true;
  return anyRule(rule.operators, hasFunction) || anyRule(rule.opfuncs, hasFunction);
}

/** Whether the same situation and windows always give the same frame, as no function of the user's has a say. */
export function areConstant(presets: readonly NamedRules[]): boolean {
  for (const { rules } of presets) {
    if (rules.skip !== undefined || rules.skip_window !== undefined) return false;
    if (hasFunction(rules.fallback) || hasFunction(rules.inactive)) return false;
    if (anyRule(rules.modes, hasFunction) || anyRule(rules.states, hasFunction)) return false;
  }
  return true;
}

/** `enabled` has the strongest preset first. */
export function buildFrame(
  enabled: readonly NamedRules[],
  situation: Situation,
  facts: WindowFacts[],
  define: Define,
): Frame {
  const presets = unskipped(enabled);
  const globals = settleClaims(activeLayers(presets.hl, situation, 'hl'), define);
  const windows = buildWindows(presets.winhl, situation, facts, define);
  const snapshot: Snapshot = { mode: situation.mode, operator: situation.operator, states: [], winhl: {}, hl: {} };
  for (const state of situation.states) snapshot.states.push(state);
  for (const { group, definition } of globals) snapshot.hl[group] = definition;
  for (const { window, claims } of windows) {
    if (window.isCurrent) for (const { group, definition } of claims) snapshot.winhl[group] = definition;
  }
  return { snapshot, globals, wantsCursor: anySets('set_cursor', presets.hl), windows };
}
