// The time from a key to labels on screen.
import type { Editor } from '../../editor/editor';
import { OURS, race, type Contender, type Measure, type Suite } from '../harness';
import { SCREEN, showCode } from '../jump2d-screen';

/** Times the last of `keys`, then cancels. */
function lastOf(...keys: string[]): Measure {
  return async (editor) => {
    await editor.keys(...keys.slice(0, -1));
    const time = await editor.latency(keys.at(-1) ?? '', 120_000);
    await editor.keys('<Esc>');
    return time;
  };
}

function onS(name: string, plugin: string, setup: string, call: string): Contender {
  return { name, plugins: [plugin], setup: `${setup}; vim.keymap.set('n', 's', function() ${call} end)` };
}

const ours = (mode: string) =>
  onS(`jump2d ${mode}`, OURS, `require('jump2d').setup()`, `MiniJump2d.start(MiniJump2d.builtin_opts.${mode})`);
const mini = (mode: string) =>
  onS(
    'mini.jump2d',
    'mini.nvim',
    `require('mini.jump2d').setup()`,
    `MiniJump2d.start(MiniJump2d.builtin_opts.${mode})`,
  );
const hop = onS(
  'hop.nvim',
  'hop.nvim',
  `require('hop').setup()`,
  `require('hop').hint_words({ multi_windows = true })`,
);
const flash = onS('flash.nvim', 'flash.nvim', `require('flash').setup()`, `require('flash').jump()`);
const leap: Contender = { name: 'leap.nvim', plugins: ['leap.nvim'], setup: `vim.cmd('nmap s <Plug>(leap-anywhere)')` };

/** The least that any plugin could take: Neovim paints each window again, in another colour. */
const repaint: Contender = {
  name: 'bare repaint',
  plugins: [],
  setup: `vim.keymap.set('n', 's', function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      vim.wo[window].winhighlight = vim.wo[window].winhighlight == '' and 'Normal:Pmenu' or ''
    end
  end)`,
  measure: lastOf('s'),
};

function longLine(bytes: number, wrap: boolean) {
  return async (editor: Editor): Promise<void> => {
    await editor.lua(
      `local bytes, wrap = ...
      local piece = 'local some_name = other.call(1, "text") '
      vim.wo.wrap = wrap
      vim.api.nvim_set_current_line(piece:rep(bytes / #piece))`,
      bytes,
      wrap,
    );
    await editor.settle();
  };
}

export const run: Suite = async (peers) => {
  const onCode = { editor: SCREEN, prepare: showCode, rounds: 31, warmUp: 3 };
  const measure = lastOf('s');
  const typing = lastOf('s', 'e');
  await race(peers, {
    ...onCode,
    title: 'jump2d: the default jump, until labels are on screen (240×65, two windows of code)',
    contenders: [ours('default'), mini('default'), repaint],
    measure,
  });
  await race(peers, {
    ...onCode,
    title: 'jump2d: word starts, on the same screen',
    contenders: [ours('word_start'), mini('word_start'), hop, repaint],
    measure,
  });
  await race(peers, {
    ...onCode,
    title: 'jump2d: from the first character of a search, `e`, to labels, on the same screen',
    contenders: [ours('search'), ours('two_characters'), leap, flash, repaint],
    measure: typing,
  });

  const onLine = { editor: SCREEN, rounds: 9 };
  for (const [size, bytes, wrap] of [
    ['240 B', 240, false],
    ['48 kB', 48e3, false],
    ['10 MB', 10e6, false],
    ['48 kB', 48e3, true],
    ['10 MB', 10e6, true],
  ] as const) {
    const peer = bytes < 1e6 && !wrap ? [{ ...mini('default'), rounds: 3 }] : [];
    await race(peers, {
      ...onLine,
      title: `jump2d: the default jump on one line of ${size}, ${wrap ? 'wrap' : 'nowrap'}`,
      contenders: [ours('default'), ...peer, repaint],
      prepare: longLine(bytes, wrap),
      measure,
    });
  }
  for (const [size, bytes] of [
    ['240 B', 240],
    ['100 kB', 100e3],
  ] as const) {
    await race(peers, {
      ...onLine,
      title: `jump2d: the first character of a search on one line of ${size}, nowrap`,
      contenders: [ours('search'), { ...leap, rounds: 1 }, { ...flash, rounds: 1 }, repaint],
      prepare: longLine(bytes, false),
      measure: typing,
    });
  }
};
