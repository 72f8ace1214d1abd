// A simulated user reaches the same random words with each plugin, reading labels off the screen.
import { Editor } from '../../editor/editor';
import { OURS, pluginFolders, printMedians, type Contender, type Suite } from '../harness';
import { flash, hop, leap, ours, SCREEN, showCode } from '../label-jumps';

const WORDS = 300;
const MOST_KEYS = 20;
const LABEL_COLOUR = 0x123456;

interface Word {
  window: number;
  line: number;
  column: number;
  /** Its place on screen, from 0. */
  row: number;
  col: number;
  /** The line from the word on. */
  text: string;
}

/** The next key, given the label shown so many cells into the word and the number of characters typed. */
type Strategy = (labelAt: (cells: number) => string | undefined, typed: number) => string | undefined;

const LIST_WORDS = `
  local words = {}
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    for line = vim.fn.line('w0', window), vim.fn.line('w$', window) do
      local text = vim.fn.getbufline(vim.fn.winbufnr(window), line)[1]
      for column in text:gmatch('()[%w_]+') do
        local at = vim.fn.screenpos(window, line, column)
        local word = { window = window, line = line, column = column, row = at.row - 1, col = at.col - 1 }
        table.insert(words, vim.tbl_extend('error', word, { text = text:sub(column) .. ' ' }))
      end
    end
  end
  for _, group in ipairs({ 'MiniJump2dSpot', 'Jump2dLabel', 'FlashLabel', 'LeapLabel', 'HopNextKey', 'HopNextKey1' }) do
    vim.api.nvim_set_hl(0, group, { bg = ... })
  end
  return words`;

const IS_AT = `local word = ...
  return vim.fn.win_getid() == word.window and vim.fn.line('.') == word.line and vim.fn.col('.') == word.column`;

const onWord: Strategy = (labelAt) => labelAt(0);
const afterMatch: Strategy = (labelAt, typed) => (typed < 1 ? undefined : labelAt(typed));

/** A user who types three letters before looking for a label. */
function patient(strategy: Strategy): Strategy {
  return (labelAt, typed) => (typed < 3 ? undefined : strategy(labelAt, typed));
}

// Space brings the next group of labels. At the window's edge a label is drawn sooner.
const leaping: [Contender, Strategy] = [
  leap,
  (labelAt, typed) => (typed < 2 ? undefined : (labelAt(2) ?? labelAt(1) ?? ' ')),
];

/** As leap.nvim's contender, in all windows. */
const leapProfile: Contender = {
  name: "the profile 'leap'",
  plugins: [OURS],
  setup: "require('reflex').setup({ profile = 'leap' }) vim.cmd('nmap s <Plug>(jump2d-two-characters)')",
};

const USERS: Record<string, [Contender, Strategy][]> = {
  'types a label as soon as there is one': [
    [ours('search'), onWord],
    [ours('word_start'), onWord],
    [ours('two_characters'), (labelAt, typed) => (typed < 2 ? undefined : labelAt(0))],
    [leapProfile, (labelAt, typed) => (typed < 2 ? undefined : (labelAt(2) ?? labelAt(0)))],
    [flash, afterMatch],
    leaping,
    [hop, onWord],
  ],
  // leap.nvim takes two characters and no more.
  'types three letters first': [
    [ours('search'), patient(onWord)],
    [flash, patient(afterMatch)],
  ],
};

/** The keys, the one that starts the jump included; nothing if the word was not reached. */
async function reach(editor: Editor, word: Word, strategy: Strategy): Promise<string | undefined> {
  const labelAt = (cells: number): string | undefined => {
    const cell = editor.screen.rows[word.row]?.[word.col + cells];
    return cell && editor.screen.styles.get(cell.style)?.background === LABEL_COLOUR ? cell.text : undefined;
  };
  await editor.keys('s');
  for (let keys = 's', typed = 0; keys.length < MOST_KEYS;) {
    if (await editor.lua<boolean>(IS_AT, word)) return keys;
    const key = strategy(labelAt, typed) ?? word.text[typed++];
    if (key === undefined) break;
    keys += key;
    await editor.keys(key.replace('<', '<lt>'));
  }
  return undefined;
}

async function play(editor: Editor, strategy: Strategy): Promise<string[]> {
  await showCode(editor);
  await editor.lua('vim.bo.modifiable = false; _G.home = { vim.fn.win_getid(), vim.fn.winsaveview() }');
  const words = await editor.lua<Word[]>(LIST_WORDS, LABEL_COLOUR);
  const gestures: string[] = [];
  for (let index = 0, seed = 1; index < WORDS; index++) {
    seed = (seed * 48271) % 2147483647;
    const word = words[seed % words.length];
    const keys = word && (await reach(editor, word, strategy));
    if (keys !== undefined) gestures.push(keys);
    await editor.keys('<Esc>');
    await editor.lua(`vim.cmd('windo normal! 330Gzz'); vim.fn.win_gotoid(home[1]); vim.fn.winrestview(home[2])`);
  }
  return gestures;
}

async function compare(peers: string | undefined, user: string, players: [Contender, Strategy][]): Promise<void> {
  console.log(`\njump2d: mean keys to reach one of ${WORDS} random words, for a user who ${user}`);
  const results: { name: string; gestures: string[] }[] = [];
  for (const [contender, strategy] of players) {
    const plugins = pluginFolders(contender, peers);
    if (plugins === undefined) continue;
    const editor = await Editor.start({ ...SCREEN, plugins });
    try {
      await editor.lua(contender.setup ?? '');
      const gestures = await play(editor, strategy);
      const missed = gestures.length < WORDS ? ` (${WORDS - gestures.length} missed)` : '';
      results.push({ name: contender.name + missed, gestures });
    } finally {
      editor.stop();
    }
  }
  const means = (count: (keys: string) => number) =>
    results.map(({ name, gestures }) => ({ name, samples: [count(gestures.join('')) / gestures.length] }));
  printMedians(
    means((keys) => keys.length),
    'keys',
  );
  console.log('  With Shift for a capital as a key of its own:');
  printMedians(
    means((keys) => keys.replace(/[A-Z]/g, '..').length),
    'keys',
  );
}

export const run: Suite = async (peers) => {
  for (const [user, players] of Object.entries(USERS)) await compare(peers, user, players);
};
