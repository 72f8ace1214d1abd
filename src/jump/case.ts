import { characters } from '../reflex/utf8';
import type { Needle } from './needle';
import type { Config } from './types';

function ignoresCase(target: string, rule: Config['case']): boolean {
  if (rule !== 'auto') return rule === 'ignore';
  return vim.o.ignorecase && !(vim.o.smartcase && vim.fn.tolower(target) !== target);
}

/** Only a pair that converts both ways counts: the lower case of İ is i, but i does not find İ. */
function inBothCases(character: string): string[] {
  const lower = vim.fn.tolower(character);
  const upper = vim.fn.toupper(character);
  const isPair = lower !== upper && vim.fn.toupper(lower) === upper && vim.fn.tolower(upper) === lower;
  return isPair && (character === lower || character === upper) ? [lower, upper] : [character];
}

export function needleOf(target: string, rule: Config['case']): Needle {
  const ignores = ignoresCase(target, rule);
  return characters(target).map((character) => (ignores ? inBothCases(character) : [character]));
}
