import { currentCaseRules, ignoresCase } from '../../reflex/text/case';
import { characters } from '../../reflex/text/utf8';
import type { Needle } from './needle';
import type { Config } from '../types';

/** Only a pair that converts both ways counts: the lower case of İ is i, but i does not find İ. */
function inBothCases(character: string): string[] {
  const lower = vim.fn.tolower(character);
  const upper = vim.fn.toupper(character);
  const isPair = lower !== upper && vim.fn.toupper(lower) === upper && vim.fn.tolower(upper) === lower;
  return isPair && (character === lower || character === upper) ? [lower, upper] : [character];
}

export function needleOf(target: string, rule: Config['case']): Needle {
  const ignores = rule === 'auto' ? ignoresCase(target, currentCaseRules()) : rule === 'ignore';
  return characters(target).map((character) => (ignores ? inBothCases(character) : [character]));
}
