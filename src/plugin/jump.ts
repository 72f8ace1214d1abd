const KEYS = {
  forward: 'f',
  backward: 'F',
  'forward-till': 't',
  'backward-till': 'T',
  repeat: ';',
  'repeat-back': ',',
};
const options = { expr: true, noremap: true, silent: true };

for (const [name, key] of pairs(KEYS)) {
  // The empty mode is Normal, Visual and Operator-pending at the cost of one call.
  vim.api.nvim_set_keymap('', `<Plug>(jump-${name})`, `v:lua.require'jump.keys'.press('${key}')`, options);
}

export {};
