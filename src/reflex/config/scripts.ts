import type { Option } from './schema';

export type Script = 'pinyin' | 'kana';

function check(list: unknown[]): string | undefined {
  for (const [key, entry] of pairs(list)) {
    if (type(key) !== 'number' || (entry !== 'pinyin' && entry !== 'kana'))
      return 'should be a list of "pinyin" and "kana"';
  }
  return undefined;
}

/** `match.scripts`, which two modules have. */
export function scriptsOption(doc: string): Option<Script[]> {
  return { type: 'table', default: [], check, doc };
}
