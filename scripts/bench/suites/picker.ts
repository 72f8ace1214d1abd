// `buf_lines` on a buffer of real code: opening, typing, and how both grow with the buffer.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Editor } from '../../editor/editor';
import { OURS, race, type Contender, type Measure, type Suite } from '../harness';

const LINES = 100_000;
const MANY_LINES = 1_000_000;
const QUERY = 'function';
const SCREEN = { width: 160, height: 45 };
const LIMIT_MS = 60_000;

const BUILTIN: Contender = { name: 'extra', plugins: [OURS], setup: "require('extra').setup()" };
const CONTENDERS: Contender[] = [
  BUILTIN,
  {
    name: 'extra + mini.pick',
    plugins: [OURS, 'mini.nvim'],
    setup: "require('mini.pick').setup(); require('extra').setup()",
  },
  {
    name: 'mini.extra + mini.pick',
    plugins: ['mini.nvim'],
    setup: "require('mini.pick').setup(); require('mini.extra').setup()",
  },
];

/** Fills the buffer with the Vim script in $VIMRUNTIME, and gives how many lines match each start of the query. */
const FILL = `
  local count, query = ...
  local files, lines = vim.fn.glob('$VIMRUNTIME/{autoload,syntax}/*.vim', true, true), {}
  while #lines < count do
    for _, file in ipairs(files) do
      for line in io.lines(file) do table.insert(lines, line) end
    end
  end
  lines = vim.list_slice(lines, 1, count)
  vim.o.undolevels, vim.o.ignorecase, vim.o.smartcase = -1, true, true
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  local matches = {}
  for _, line in ipairs(lines) do
    local text, at = line:lower(), 0
    for length = 1, #query do
      at = text:find(query:sub(length, length), at + 1, true)
      if not at then break end
      matches[length] = (matches[length] or 0) + 1
    end
  end
  return matches`;

/** Notes the longest time for which Neovim ran no scheduled callback, and so could have read no key. */
const WATCH_STALLS = `
  local uv = vim.uv or vim.loop
  local last = uv.hrtime()
  _G.longest_stall, _G.watch = 0, uv.new_timer()
  _G.watch:start(1, 1, vim.schedule_wrap(function()
    _G.longest_stall, last = math.max(_G.longest_stall, (uv.hrtime() - last) / 1e6), uv.hrtime()
  end))`;

const HEAP_MB = "collectgarbage(); collectgarbage(); return collectgarbage('count') / 1024";

interface Workload {
  lines: number;
  /** By the length of the query, less one. */
  matches: number[];
}

const workloads = new Map<Editor, Workload>();

async function fill(editor: Editor, lines: number): Promise<void> {
  if (!workloads.has(editor)) workloads.set(editor, { lines, matches: await editor.lua(FILL, lines, QUERY) });
}

/** Milliseconds from the keys until the screen shows this much of the query, and the final count of its matches. */
async function timeKeys(editor: Editor, keys: string, length: number): Promise<number> {
  const { lines = 0, matches = [] } = workloads.get(editor) ?? {};
  const prompt = `> ${QUERY.slice(0, length)}▏`;
  const count = new RegExp(`(─ |\\|)${matches[length - 1] ?? lines}[/|]${lines}\\b`);
  await editor.settle();
  const start = performance.now();
  void editor.request('nvim_input', keys);
  while (performance.now() - start < LIMIT_MS) {
    await nextTurn();
    const now = performance.now();
    const screen = editor.screen.lines().join('\n');
    if (screen.includes(prompt) && count.test(screen)) return now - start;
  }
  throw new Error(`The picker did not answer ${keys}:\n${editor.screen.lines().join('\n')}`);
}

async function open(editor: Editor): Promise<number> {
  await editor.lua(HEAP_MB);
  return timeKeys(editor, "<Cmd>Pick buf_lines scope='current'<CR>", 0);
}

/** The time of each of the query's first characters. */
async function type(editor: Editor, length = QUERY.length): Promise<number[]> {
  const times = [];
  for (let typed = 1; typed <= length; typed++) times.push(await timeKeys(editor, QUERY.charAt(typed - 1), typed));
  return times;
}

function thenClose(measure: Measure): Measure {
  return async (editor, round) => {
    const result = await measure(editor, round);
    await editor.keys('<Esc>');
    return result;
  };
}

function character(length: number): Measure {
  return async (editor) => {
    await open(editor);
    return (await type(editor, length)).at(-1) ?? NaN;
  };
}

const wholeQuery: Measure = async (editor) => {
  await open(editor);
  return (await type(editor)).reduce((sum, time) => sum + time);
};

const memory: Measure = async (editor) => {
  const before = await editor.lua<number>(HEAP_MB);
  await open(editor);
  await type(editor, 2);
  return (await editor.lua<number>(HEAP_MB)) - before;
};

const longestStall: Measure = async (editor) => {
  await editor.lua(HEAP_MB);
  await editor.lua(WATCH_STALLS);
  await timeKeys(editor, "<Cmd>Pick buf_lines scope='current'<CR>", 0);
  await type(editor);
  return editor.lua('_G.watch:close(); return _G.longest_stall');
};

export const run: Suite = async (peers) => {
  const shared = { editor: SCREEN, rounds: 5, warmUp: 1 };
  const versus = { ...shared, contenders: CONTENDERS, prepare: (editor: Editor) => fill(editor, LINES) };
  await race(peers, { ...versus, title: 'buf_lines, 100,000 lines: open, with every line', measure: thenClose(open) });
  for (const length of [1, 2, 4, QUERY.length]) {
    const title = `buf_lines, 100,000 lines: character ${length} of "${QUERY}" to its matches`;
    await race(peers, { ...versus, title, measure: thenClose(character(length)) });
  }

  const grown: [title: string, measure: Measure, unit: string][] = [
    ['open, with every line', open, 'ms'],
    [`all of "${QUERY}"`, wholeQuery, 'ms'],
    ['Lua memory, with a query', memory, 'MB'],
    ['longest stall while opening and typing', longestStall, 'ms'],
  ];
  for (const [title, measure, unit] of grown) {
    const contenders = [LINES, MANY_LINES].map((lines) => ({
      ...BUILTIN,
      name: `${lines.toLocaleString('en')} lines`,
      measure: thenClose((editor, round) => fill(editor, lines).then(() => measure(editor, round))),
    }));
    await race(peers, { ...shared, title: `buf_lines, built-in picker: ${title}`, contenders, measure, unit });
  }
};
