// The options on matching that several modules have.
import type { Case } from '../text/case';
import type { Option } from './schema';

export type Script = 'pinyin' | 'kana';

function check(list: unknown[]): string | undefined {
  for (const [key, entry] of pairs(list)) {
    if (type(key) !== 'number' || (entry !== 'pinyin' && entry !== 'kana'))
      return 'should be a list of "pinyin" and "kana"';
  }
  return undefined;
}

export function scriptsOption(doc: string): Option<Script[]> {
  return { type: 'table', default: [], check, doc };
}

export function caseOption(usual: Case, where: string): Option<Case> {
  return {
    type: 'string',
    values: ['auto', 'smart', 'ignore', 'match', 'vim', 'respect'],
    default: usual,
    doc: `Whether case counts ${where}; see |reflex-case|.`,
  };
}
