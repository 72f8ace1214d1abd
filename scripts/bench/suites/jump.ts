import type { Editor } from '../../editor/editor';
import { OURS, race, type Contender, type Suite } from '../harness';

const LINES = 1_000_000;

const ours: Contender = { name: 'jump', plugins: [OURS], setup: `require('jump').setup()` };
// On an old Neovim mini.nvim gives notice at length, and the prompt would block the editor.
const mini: Contender = {
  name: 'mini.jump',
  plugins: ['mini.nvim'],
  setup: `vim.notify = function() end; require('mini.jump').setup()`,
};
const bare: Contender = { name: 'bare Neovim', plugins: [] };

/** Code with no `z`, but for one on the last line. */
const FILL = `
  local lines = {}
  for index = 1, ... do lines[index] = 'local value = compute(alpha, beta) -- ' .. index end
  lines[#lines] = 'the z is here'
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)`;

/** Milliseconds of processor time that Neovim takes over the keys. A miss changes nothing on screen, so this is timed inside. */
const TIME_KEYS = `
  if MiniJump then MiniJump.stop_jumping() end
  vim.cmd('normal! gg0')
  collectgarbage()
  local start = os.clock()
  vim.api.nvim_feedkeys(..., 'tx', true)
  return (os.clock() - start) * 1e3`;

function fill(lines: number, options: string) {
  return async (editor: Editor) => {
    await editor.lua(FILL, lines);
    await editor.command(`set ${options}`);
  };
}

export const run: Suite = async (peers) => {
  for (const options of ['noignorecase', 'ignorecase']) {
    for (const [title, target] of Object.entries({ 'on the last line': 'z', 'that is missing': 'q' })) {
      await race(peers, {
        title: `f with a target ${title}, in a million lines, ${options} (bare Neovim: a / search)`,
        contenders: [ours, mini, { ...bare, measure: (editor) => editor.lua(TIME_KEYS, `:silent! /${target}\r`) }],
        prepare: fill(LINES, options),
        measure: (editor) => editor.lua(TIME_KEYS, `f${target}`),
        rounds: 15,
        warmUp: 1,
      });
    }
  }
};
