// Decides what is shown. A frame is the claims of every window and the global ones, with the snapshot that users see.
import type { Kind, NamedRules, Rule, RuleMap } from '../preset/rules';
import type { DimOptions, GlowOptions, KindSwitches, Snapshot } from '../types';
import {
  activeLayers,
  inactiveLayers,
  settleClaims,
  type Claim,
  type Define,
  type Layer,
  type Situation,
} from './claims';

export interface WindowFacts {
  id: WindowId;
  buffer: BufferId;
  isCurrent: boolean;
  isFloat: boolean;
  buftype: string;
  /** Whether `dim` must leave it: the window under a focused float, the current one of its tab page, or a float that takes no focus. */
  isNeverIdle?: boolean;
  isDiff?: boolean;
}

export interface WindowFrame {
  window: WindowFacts;
  claims: Claim[];
  /** Whether a change of mode or state may give it other claims. */
  mayChange: boolean;
  wantsCursorLine: boolean;
  dim?: DimOptions;
}

export interface Frame {
  snapshot: Snapshot;
  globals: Claim[];
  wantsCursor: boolean;
  glow?: GlowOptions;
  windows: WindowFrame[];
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

function suits({ buftype }: WindowFacts, { rules: { buftypes } }: NamedRules): boolean {
  return buftypes === undefined || buftypes[buftype] === true;
}

/** The presets whose `skip_window` or `buftypes` turn this window down, if any do. */
export function absentFrom(window: WindowFacts, presets: NamedRules[]): LuaSet<NamedRules> | undefined {
  let absent: LuaSet<NamedRules> | undefined;
  for (const preset of presets) {
    if (!suits(window, preset) || preset.rules.skip_window?.(window.id, window.buffer)) {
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

function dimFor(window: WindowFacts, presets: NamedRules[], { states }: Situation): DimOptions | undefined {
  let isUnfocused = false;
  for (const state of states) isUnfocused ||= state === 'unfocused';
  for (const preset of presets) {
    const { dim } = preset.rules;
    if (dim === undefined || (window.isFloat && !dim.floats) || (window.isDiff && !dim.diff)) continue;
    if ((window.isCurrent || window.isNeverIdle) && !(dim.unfocused && isUnfocused)) continue;
    if (absentFrom(window, [preset]) === undefined) return dim;
  }
  return undefined;
}

function buildWindows(presets: NamedRules[], situation: Situation, windows: WindowFacts[], define: Define) {
  const frames: WindowFrame[] = [];
  const active = activeLayers(presets, situation, 'winhl');
  let inactive: Layer[] | undefined;
  for (const window of windows) {
    // An unfocused float is a menu or a preview, whose cursor line is its selection.
    if (window.isFloat && !window.isCurrent) {
      frames.push({
        window,
        claims: [],
        mayChange: false,
        wantsCursorLine: false,
        dim: dimFor(window, presets, situation),
      });
    } else {
      const absent = absentFrom(window, presets);
      const claims = settleClaims(window.isCurrent ? active : (inactive ??= inactiveLayers(presets)), define, absent);
      const wantsCursorLine = window.buftype === '' && !window.isFloat && anySets('set_cursorline', presets, absent);
      frames.push({
        window,
        claims,
        mayChange: !window.isFloat && anyPaintsWindows(presets, absent),
        wantsCursorLine,
        dim: dimFor(window, presets, situation),
      });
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
  const global: NamedRules[] = [];
  let glow: GlowOptions | undefined;
  for (const window of facts) {
    for (const preset of window.isCurrent ? presets.hl : []) {
      if (suits(window, preset)) global.push(preset);
      if (preset.rules.glow !== undefined && absentFrom(window, [preset]) === undefined) glow = preset.rules.glow;
    }
  }
  const globals = settleClaims(activeLayers(global, situation, 'hl'), define);
  const windows = buildWindows(presets.winhl, situation, facts, define);
  const snapshot: Snapshot = { mode: situation.mode, operator: situation.operator, states: [], winhl: {}, hl: {} };
  for (const state of situation.states) snapshot.states.push(state);
  for (const { group, definition } of globals) snapshot.hl[group] = definition;
  for (const { window, claims } of windows) {
    if (window.isCurrent) for (const { group, definition } of claims) snapshot.winhl[group] = definition;
  }
  return { snapshot, globals, wantsCursor: anySets('set_cursor', global), glow, windows };
}
