// What highlights that follow the mode cost: in a macro, and in a long `:normal`.
import type { Editor } from '../../editor/editor';
import { OURS, race, type Contender, type Suite } from '../harness';

const THREE_BUILTINS = "require('reactive').setup { builtin = { cursorline = true, cursor = true, modemsg = true } }";

const CONTENDERS: Contender[] = [
  { name: 'reflex, three builtins', plugins: [OURS], setup: THREE_BUILTINS },
  { name: 'reflex, adaptive', plugins: [OURS], setup: "require('reactive').setup { builtin = { adaptive = true } }" },
  { name: 'bare Neovim', plugins: [] },
  { name: 'modes.nvim', plugins: ['modes.nvim'], setup: "require('modes').setup()" },
  { name: 'reactive.nvim, three builtins', plugins: ['reactive.nvim'], setup: THREE_BUILTINS },
];

/** Real code in three windows. It has no syntax highlighting, which would hide the plugins' share of the time. */
async function prepare(editor: Editor): Promise<void> {
  await editor.lua(`
    vim.cmd('set cursorline number')
    code = vim.tbl_filter(function(line) return line:find('%w+ %w') end, vim.fn.readfile(vim.env.VIMRUNTIME .. '/lua/vim/lsp/util.lua'))
    vim.api.nvim_buf_set_lines(0, 0, -1, true, code)
    vim.cmd('vsplit | split')
    vim.fn.setreg('q', '0cwx\\27j')`);
  await editor.settle();
}

/** The processor time that Neovim takes for `keys`, which change 500 lines. A busy machine hardly affects it. */
function editing(keys: string) {
  return async (editor: Editor): Promise<number> => {
    await editor.lua("vim.api.nvim_buf_set_lines(0, 0, -1, true, code) vim.cmd('1')");
    await editor.settle();
    const start = await editor.lua<number>('return os.clock()');
    await timeUntilIdle(editor, keys);
    const elapsed = ((await editor.lua<number>('return os.clock()')) - start) * 1000;
    const changed = await editor.lua<boolean>('return vim.fn.getline(500) ~= code[500]');
    if (!changed) throw new Error(`${keys} did not get to line 500`);
    return elapsed;
  };
}

/** Neovim answers a request only after the keys before it, and a second only after scheduled work and the redraw. */
async function timeUntilIdle(editor: Editor, keys: string): Promise<number> {
  const start = performance.now();
  await editor.request('nvim_input', keys);
  await editor.request('nvim_eval', '0');
  await editor.request('nvim_eval', '0');
  return performance.now() - start;
}

export const run: Suite = async (peers) => {
  const shared = { contenders: CONTENDERS, editor: { width: 240, height: 65 }, prepare, rounds: 15, unit: 'ms CPU' };
  const macro = editing(':normal 500@q<CR>');
  await race(peers, {
    ...shared,
    title: 'Macro 0cwx<Esc>j 500 times by :normal; 240×65, three windows',
    measure: macro,
  });
  const typed = editing('500@q');
  await race(peers, {
    ...shared,
    title: 'The same as typed, when Neovim redraws at each step',
    measure: typed,
    rounds: 7,
  });
  const normal = editing(':1,500normal 0cwx<CR>');
  await race(peers, { ...shared, title: ':normal 0cwx on 500 lines', measure: normal, rounds: 7 });
};
