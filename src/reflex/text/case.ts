// The one rule for 'ignorecase' and 'smartcase'.

export interface CaseRules {
  ignorecase: boolean;
  smartcase: boolean;
  lower: (this: void, text: string) => string;
}

export function currentCaseRules(): CaseRules {
  return { ignorecase: vim.o.ignorecase, smartcase: vim.o.smartcase, lower: vim.fn.tolower };
}

/** Whether what was typed also finds the other case. */
export function ignoresCase(typed: string, { ignorecase, smartcase, lower }: CaseRules): boolean {
  return ignorecase && !(smartcase && lower(typed) !== typed);
}
