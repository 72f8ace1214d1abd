import { caseRules, ignoresCase } from '../../reflex/text/case';
import { characters } from '../../reflex/text/utf8';
import defer * as syllables from '../../reflex/sounds/syllable';
import type { Needle } from './needle';
import type { Config } from '../types';

/** Only a pair that converts both ways counts: the lower case of İ is i, but i does not find İ. */
function inBothCases(character: string): string[] {
  const lower = vim.fn.tolower(character);
  const upper = vim.fn.toupper(character);
  const isPair = lower !== upper && vim.fn.toupper(lower) === upper && vim.fn.tolower(upper) === lower;
  return isPair && (character === lower || character === upper) ? [lower, upper] : [character];
}

export function needleOf(target: string, { case: rule, match }: Pick<Config, 'case' | 'match'>): Needle {
  const ignores = ignoresCase(target, caseRules(rule));
  const parts = characters(target).map((character) => (ignores ? inBothCases(character) : [character]));
  const letter = ignores ? string.lower(target) : target;
  if (match.scripts.length === 0 || string.match(letter, '^%l$')[0] === undefined) return { parts };
  const syllablesAt = syllables.syllableReader(match.scripts);
  return { parts, isHeardAt: (text, col) => syllables.beginsWith(syllablesAt(text, col), letter) };
}
