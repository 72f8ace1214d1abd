// Whole gestures on a screen that tree-sitter highlights: processor time, and repainted lines.
import { readFileSync } from 'node:fs';
import { Editor } from '../../editor/editor';
import { median, OURS, pluginFolders, type Contender, type Suite } from '../harness';
import { leap, mini, ours, SCREEN } from '../label-jumps';

/** One process can be a fifth slower than the next for as long as it lives, so each contender gets several. */
const [PROCESSES, WARM_UP, ROUNDS] = [5, 2, 7];

const contender = (name: string, plugin: string | undefined, setup: string): Contender => ({
  name,
  plugins: plugin === undefined ? [] : [plugin],
  setup,
});
const LINE = 'vim.cmd("set cursorline number noshowmode");';
const ADAPTIVE = "require('reactive').setup({ builtin = { adaptive = true } });";
/** The floor: at each change of mode, the line, its number and the cursor take the other of two colours. */
const SWITCH_COLOURS = `
  local namespace, cursor, turn = vim.api.nvim_create_namespace('colours'), vim.o.guicursor, 0
  vim.api.nvim_win_set_hl_ns(0, namespace)
  vim.cmd('highlight Cursor0 guibg=#ff0000 | highlight Cursor1 guibg=#00ff00')
  vim.api.nvim_create_autocmd('ModeChanged', { callback = function()
    turn = 1 - turn
    for _, group in ipairs({ 'CursorLine', 'CursorLineNr' }) do vim.api.nvim_set_hl(namespace, group, { bg = 64 + turn }) end
    vim.o.guicursor = cursor .. ',a:Cursor' .. turn
    local line = vim.fn.line('.')
    vim.api.nvim__redraw({ win = 0, range = { line - 1, line }, flush = false })
  end })`;
const withAdaptive = (own: Contender): Contender => ({
  ...own,
  name: `${own.name} + adaptive`,
  setup: ADAPTIVE + (own.setup ?? ''),
});
const jump = contender('jump', OURS, "require('jump').setup()");
const flash = contender(
  'flash.nvim, no backdrop',
  'flash.nvim',
  "require('flash').setup({ highlight = { backdrop = false } }); vim.keymap.set('n', 's', require('flash').jump)",
);

/** The floor: what Neovim takes to draw the rows that our keys change, with no prompt and no code of ours. */
const onlyRepainting = (own: Contender): Player => ({ ...own, name: 'ready-made rows, only drawn', isReplay: true });

type Player = Contender & { isReplay?: boolean };

const GESTURES: [title: string, keys: string, contenders: Player[]][] = [
  [
    'Ten mode changes',
    'i <Esc> v <Esc> d <Esc> y <Esc> R <Esc>',
    [
      contender('adaptive', OURS, LINE + ADAPTIVE),
      contender('modes.nvim', 'modes.nvim', `${LINE} require('modes').setup()`),
      contender('bare Neovim', undefined, LINE),
      contender('ready-made colours, only drawn', undefined, LINE + SWITCH_COLOURS),
    ],
  ],
  [
    'f, with two repeats',
    'f e f f h',
    [jump, contender('mini.jump', 'mini.nvim', "require('mini.jump').setup()"), withAdaptive(jump)],
  ],
  ['Labels, and two keys', 's c c <Esc>', [ours('default'), mini('default'), withAdaptive(ours('default'))]],
  [
    'A search for three letters',
    's p a r <Esc>',
    [ours('search'), flash, withAdaptive(ours('search')), onlyRepainting(ours('search'))],
  ],
  [
    'Two characters',
    's p a <Esc>',
    [ours('two_characters'), leap, withAdaptive(ours('two_characters')), onlyRepainting(ours('two_characters'))],
  ],
];

const OPEN_CODE = `
  vim.cmd('edit $VIMRUNTIME/lua/vim/lsp/util.lua | 300 | vsplit $VIMRUNTIME/lua/vim/lsp/buf.lua | 200 | set noreadonly')
  assert(vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()], 'the gestures need Neovim 0.10 or later')
  _G.lines = 0
  vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('lines'), { on_line = function() _G.lines = _G.lines + 1 end })
  return vim.fn.getpid()`;

interface Runner {
  name: string;
  editor: Editor;
  pid: number;
  times: number[];
  lines: number[];
}

/** Read from outside where the system allows it, since a request would wake the editor. */
async function processorMs({ editor, pid }: Runner): Promise<number> {
  if (process.platform !== 'linux') return editor.lua<number>('return os.clock() * 1000');
  return parseInt(readFileSync(`/proc/${pid}/schedstat`, 'utf8')) / 1e6;
}

/** Plays the gesture once, and then maps each key to the redraws that it asked for and the marks that it drew. */
async function replaceByReplay(editor: Editor, keys: string[]): Promise<void> {
  // Tree-sitter also asks for redraws, until it has parsed the files.
  await editor.command('sleep 300m');
  await editor.lua(`
    _G.redraw, _G.set_mark, _G.steps = vim.api.nvim__redraw, vim.api.nvim_buf_set_extmark, {}
    local ours = vim.api.nvim_create_namespace('reflex.jump2d')
    vim.api.nvim__redraw = function(what)
      if what.range and what.win then table.insert(steps[#steps], what) end
      redraw(what)
    end
    vim.api.nvim_buf_set_extmark = function(buffer, namespace, row, col, mark)
      if namespace == ours then table.insert(steps[#steps].marks[buffer * 1e6 + row], { col, vim.deepcopy(mark) }) end
      return set_mark(buffer, namespace, row, col, mark)
    end`);
  for (const key of keys) {
    await editor.lua('table.insert(steps, { key = ..., marks = vim.defaulttable(function() return {} end) })', key);
    await editor.type(key);
  }
  await editor.lua(`
    vim.api.nvim__redraw, vim.api.nvim_buf_set_extmark = redraw, set_mark
    local namespace, marks = vim.api.nvim_create_namespace('replay'), {}
    vim.api.nvim_set_decoration_provider(namespace, { on_line = function(_, _, buffer, row)
      for _, mark in ipairs(marks[buffer * 1e6 + row] or {}) do set_mark(buffer, namespace, row, mark[1], mark[2]) end
    end })
    for _, step in ipairs(steps) do
      vim.keymap.set('n', step.key, function()
        marks = step.marks
        local due = {}
        for _, what in ipairs(step) do
          if due[what.win] then vim.cmd.redraw() due = {} end
          due[what.win] = true
          redraw(what)
        end
      end)
    end`);
}

async function play(runner: Runner, keys: string[]): Promise<void> {
  const { editor } = runner;
  await editor.lua('vim.fn.cursor(200, 1) vim.cmd.redraw() _G.lines = 0');
  await editor.settle();
  const start = await processorMs(runner);
  for (const key of keys) await editor.type(key);
  runner.times.push((await processorMs(runner)) - start);
  runner.lines.push(await editor.lua<number>('assert(vim.v.errmsg == "", vim.v.errmsg) return _G.lines'));
}

/** Returns each contender with its samples, less those of the warm-up. */
async function playInTurn(players: (Player & { folders: string[] })[], keys: string[]): Promise<Runner[]> {
  const runners: Runner[] = [];
  try {
    for (const { name, folders, setup = '', isReplay } of players) {
      const editor = await Editor.start({ ...SCREEN, plugins: folders });
      runners.push({ name, editor, pid: await editor.lua<number>(OPEN_CODE), times: [], lines: [] });
      await editor.lua(setup);
      if (isReplay) await replaceByReplay(editor, keys);
    }
    for (let round = 0; round < WARM_UP + ROUNDS; round++) for (const runner of runners) await play(runner, keys);
  } finally {
    for (const { editor } of runners) editor.stop();
  }
  return runners.map((each) => ({ ...each, times: each.times.slice(WARM_UP), lines: each.lines.slice(WARM_UP) }));
}

export const run: Suite = async (peers) => {
  for (const [title, keys, contenders] of GESTURES) {
    console.log(`\n${title}: ${keys} (240×65, two windows of Lua, tree-sitter)`);
    const players = contenders.flatMap((each) => {
      const folders = pluginFolders(each, peers);
      return folders === undefined ? [] : [{ ...each, folders }];
    });
    const runs: Runner[] = [];
    for (let turn = 0; turn < PROCESSES; turn++) runs.push(...(await playInTurn(players, keys.split(' '))));
    const medians = players.map(({ name }) => {
      const own = runs.filter((each) => each.name === name);
      return {
        name,
        time: median(own.flatMap(({ times }) => times)),
        lines: median(own.flatMap(({ lines }) => lines)),
      };
    });
    for (const { name, time, lines } of medians) {
      const ratio = (time / (medians[0]?.time ?? time)).toFixed(2);
      console.log(`  ${name.padEnd(32)} ${time.toFixed(2).padStart(10)} ms CPU  ${ratio}×  ${lines} lines`);
    }
  }
};
