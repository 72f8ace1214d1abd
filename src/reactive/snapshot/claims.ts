// Which rule wins each group. A layer is what one rule paints, and a claim is the layers that want one group.
import type { Kind, NamedRules, Rule, Styles } from '../preset/rules';
import type { Highlight } from '../types';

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

/** Turns a style, whose colours may refer to the scheme, into what `nvim_set_hl` takes. */
export type Define = (this: void, group: string, style: Highlight) => HighlightDefinition;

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
