// The options on matching that the modules share: the one rule for case, and the scripts that are found by sound.
import type { Option } from './schema';

export interface CaseRules {
  ignorecase: boolean;
  smartcase: boolean;
  lower: (this: void, text: string) => string;
}

/** The value of an option `case`. `vim` is another word for `auto`, and `respect` for `match`. */
export type Case = 'auto' | 'smart' | 'ignore' | 'match' | 'vim' | 'respect';

export function caseRules(option: Case): CaseRules {
  const lower = vim.fn.tolower;
  if (option === 'auto' || option === 'vim') return { ignorecase: vim.o.ignorecase, smartcase: vim.o.smartcase, lower };
  return { ignorecase: option === 'smart' || option === 'ignore', smartcase: option === 'smart', lower };
}

/** Whether what was typed also finds the other case. */
export function ignoresCase(typed: string, { ignorecase, smartcase, lower }: CaseRules): boolean {
  return ignorecase && !(smartcase && lower(typed) !== typed);
}

export function caseOption(usual: Case, where: string): Option<Case> {
  return {
    type: 'string',
    values: ['auto', 'smart', 'ignore', 'match', 'vim', 'respect'],
    default: usual,
    doc: `Whether case counts ${where}; see |reflex-case|.`,
  };
}

export type Script = 'pinyin' | 'kana';

function checkScripts(list: unknown[]): string | undefined {
  for (const [key, entry] of pairs(list)) {
    if (type(key) !== 'number' || (entry !== 'pinyin' && entry !== 'kana'))
      return 'should be a list of "pinyin" and "kana"';
  }
  return undefined;
}

export function scriptsOption(doc: string): Option<Script[]> {
  return { type: 'table', default: [], check: checkScripts, doc };
}
