// Which accent goes with which mode and operator.
import type { Kind, Rule, RuleMap, Styles } from '../preset/rules';
import type { Accents } from '../types';

export type AccentName = keyof Accents;

/** Calls `make` on first use, and keeps its result. */
export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export function lazyRule({ winhl, hl }: Partial<Record<Kind, () => Styles>>): Rule {
  return { winhl: winhl && once(winhl), hl: hl && once(hl), isLazy: true };
}

/** Rules for every mode, from the rule for each accent. */
export function modesByAccent(ruleFor: (accent: AccentName) => Rule | undefined): RuleMap {
  const [visual, select] = [ruleFor('visual'), ruleFor('select')];
  const operators = { d: ruleFor('delete'), y: ruleFor('yank'), c: ruleFor('change') } as RuleMap;
  let other = ruleFor('format');
  // An operator that has no rule would take that of `no`.
  if ((operators.d && operators.y && operators.c) === undefined) {
    for (const [name] of string.gmatch('g~ gu gU ! = gq gw g? > < zf g@', '%S+')) operators[name!] = other!;
    other = undefined;
  }
  return {
    n: ruleFor('normal'),
    no: { winhl: other?.winhl, hl: other?.hl, isLazy: true, operators },
    i: ruleFor('insert'),
    R: ruleFor('replace'),
    c: ruleFor('command'),
    t: ruleFor('terminal'),
    v: visual,
    V: visual,
    '\x16': visual,
    s: select,
    S: select,
    '\x13': select,
  } as RuleMap;
}
