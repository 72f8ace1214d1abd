// Lays one set of rules over another. Neither is changed.
import type { Highlight } from '../types';
import type { Rule, RuleMap, Rules, StyleSource } from './rules';

type Combine<Value> = (this: void, under: Value, over: Value) => Value;

function either<Value>(under: Value | undefined, over: Value | undefined, combine: Combine<Value>): Value | undefined {
  return under !== undefined && over !== undefined ? combine(under, over) : (over ?? under);
}

export function overlay<Table extends object>(under: Table, over: Table): Table {
  const result = {} as Table;
  for (const [key, value] of pairs(under)) result[key] = value;
  for (const [key, value] of pairs(over)) result[key] = value;
  return result;
}

function mergeEach<Value>(under: Record<string, Value>, over: Record<string, Value>, combine: Combine<Value>) {
  const result = overlay(under, over);
  for (const [key, value] of pairs(over)) {
    const earlier = under[key];
    if (earlier !== undefined) result[key] = combine(earlier, value);
  }
  return result;
}

/** A link hides attributes, so the two do not mix. */
function mergeStyle(under: Highlight, over: Highlight): Highlight {
  if (over.link !== undefined || under.link !== undefined) return over;
  const result = overlay(under, over);
  result.cterm = either(under.cterm, over.cterm, overlay);
  return result;
}

function mergeSource(under: StyleSource, over: StyleSource): StyleSource {
  return typeof under === 'function' || typeof over === 'function' ? over : mergeEach(under, over, mergeStyle);
}

function evaluated(rule: Rule): Rule {
  const evaluate = (source?: StyleSource) => (typeof source === 'function' ? source() : source);
  return overlay(rule, { winhl: evaluate(rule.winhl), hl: evaluate(rule.hl), isLazy: false });
}

export function mergeRule(base: Rule, over: Rule): Rule {
  const under = base.isLazy && (over.winhl ?? over.hl) !== undefined ? evaluated(base) : base;
  const result = overlay(under, over);
  result.winhl = either(under.winhl, over.winhl, mergeSource);
  result.hl = either(under.hl, over.hl, mergeSource);
  result.operators = either(under.operators, over.operators, mergeRuleMap);
  result.opfuncs = either(under.opfuncs, over.opfuncs, mergeRuleMap);
  result.exact = either(under.exact, over.exact, overlay);
  result.frozen = either(under.frozen, over.frozen, overlay);
  return result;
}

function mergeRuleMap(under: RuleMap, over: RuleMap): RuleMap {
  return mergeEach(under, over, mergeRule);
}

export function mergeRules(under: Rules, over: Rules): Rules {
  const result = overlay(under, over);
  if (typeof under.skip === 'object' && typeof over.skip === 'object') result.skip = overlay(under.skip, over.skip);
  result.modes = either(under.modes, over.modes, mergeRuleMap);
  result.states = either(under.states, over.states, mergeRuleMap);
  result.fallback = either(under.fallback, over.fallback, mergeRule);
  result.inactive = either(under.inactive, over.inactive, mergeRule);
  return result;
}
