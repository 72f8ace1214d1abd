// The one rule for 'ignorecase' and 'smartcase'.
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
