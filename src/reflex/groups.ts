/** Defines highlight groups that the user and the theme have not, and then calls `after`: now, and after each `:colorscheme`. */
export function provideGroups(
  owner: string,
  groups: () => Record<string, HighlightDefinition>,
  after?: () => void,
): void {
  const define = (): void => {
    for (const [name, definition] of pairs(groups())) {
      definition.default = true;
      vim.api.nvim_set_hl(0, name, definition);
    }
    after?.();
  };
  define();
  const group = vim.api.nvim_create_augroup(`reflex.${owner}.groups`, { clear: true });
  vim.api.nvim_create_autocmd('ColorScheme', { group, desc: `Default highlights of ${owner}`, callback: define });
}
