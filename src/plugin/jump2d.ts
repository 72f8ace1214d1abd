const NAMES = [
  'column',
  'default',
  'diagnostic',
  'line_start',
  'query',
  'remote',
  'resume',
  'search',
  'single_character',
  'treesitter',
  'two_characters',
  'word_end',
  'word_start',
];

const options = { noremap: true, silent: true, expr: true };
for (const name of NAMES) {
  const [dashed] = string.gsub(name, '_', '-');
  const action = `v:lua.require'jump2d.keys'.forName('${name}')`;
  for (const modes of ['', 't']) vim.api.nvim_set_keymap(modes, `<Plug>(jump2d-${dashed})`, action, options);
}

vim.api.nvim_create_user_command(
  'Jump2d',
  ({ args }) => (require('../jump2d/keys') as typeof import('../jump2d/keys')).command(args, NAMES),
  {
    nargs: '?',
    bar: true,
    desc: 'Jump to a labelled spot',
    complete: (lead) => {
      const names: string[] = [];
      for (const name of NAMES) if (vim.startswith(name, lead)) names.push(name);
      return names;
    },
  },
);

export {};
