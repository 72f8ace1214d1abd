// `buf_lines` on a buffer of real code: opening, typing, and how both grow with the buffer.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../../editor/editor';
import { OURS, pluginFolders, printMedians, type Contender, type Suite } from '../harness';

const LINES = 100_000;
const MANY_LINES = 1_000_000;
const QUERY = 'function';
const SCREEN = { width: 160, height: 45 };
const ROUNDS = 7;
const POLL_MS = 15;
const LIMIT_MS = 60_000;
const MEMORY = 'Lua memory, with the query typed';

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

/**
 * Notes the longest time for which Neovim ran no scheduled callback, and so could have read no key.
 * It is processor time, which other programs do not add to.
 */
const WATCH_STALLS = `
  local uv = vim.uv or vim.loop
  local last = os.clock()
  _G.longest_stall, _G.watch = 0, uv.new_timer()
  _G.watch:start(1, 1, vim.schedule_wrap(function()
    _G.longest_stall, last = math.max(_G.longest_stall, (os.clock() - last) * 1000), os.clock()
  end))`;

const HEAP_MB = "collectgarbage(); collectgarbage(); return collectgarbage('count') / 1024";

interface Runner {
  name: string;
  editor: Editor;
  lines: number;
  /** By the length of the query, less one. */
  matches: number[];
  /** The samples of each figure, by its title. */
  figures: Map<string, number[]>;
}

type Round = (runner: Runner) => Promise<[title: string, sample: number][]>;

/** Milliseconds from the keys until the screen shows this much of the query, and the final count of its matches. */
async function timeKeys({ editor, lines, matches }: Runner, keys: string, length: number): Promise<number> {
  const prompt = `> ${QUERY.slice(0, length)}▏`;
  const count = new RegExp(`(─ |\\|)${matches[length - 1] ?? lines}[/|]${lines}\\b`);
  await editor.settle();
  const start = performance.now();
  void editor.request('nvim_input', keys);
  for (let now = start; now - start < LIMIT_MS;) {
    // A timer is too coarse for a key, but polling for long would take a core from the editor.
    await (now - start < POLL_MS ? nextTurn() : sleep(1));
    now = performance.now();
    const screen = editor.screen.lines().join('\n');
    if (screen.includes(prompt) && count.test(screen)) return now - start;
  }
  throw new Error(`The picker did not answer ${keys}:\n${editor.screen.lines().join('\n')}`);
}

async function openAndType(runner: Runner): Promise<{ opening: number; keys: number[] }> {
  const opening = await timeKeys(runner, "<Cmd>Pick buf_lines scope='current'<CR>", 0);
  const keys = [];
  for (let typed = 1; typed <= QUERY.length; typed++) keys.push(await timeKeys(runner, QUERY.charAt(typed - 1), typed));
  return { opening, keys };
}

const versus: Round = async (runner) => {
  await runner.editor.lua(HEAP_MB);
  const { opening, keys } = await openAndType(runner);
  const typing = keys.map((time, index): [string, number] => [`type up to "${QUERY.slice(0, index + 1)}"`, time]);
  return [['open, with every line', opening], ...typing];
};

const growth: Round = async (runner) => {
  const { editor } = runner;
  const before = await editor.lua<number>(HEAP_MB);
  await editor.lua(WATCH_STALLS);
  const { opening, keys } = await openAndType(runner);
  return [
    ['open, with every line', opening],
    [`type all of "${QUERY}"`, keys.reduce((sum, time) => sum + time)],
    ['longest stall while opening and typing', await editor.lua('_G.watch:close(); return _G.longest_stall')],
    [MEMORY, (await editor.lua<number>(HEAP_MB)) - before],
  ];
};

/** As `race`, but one round gives several figures. The first round is not counted. */
async function compare(peers: string | undefined, title: string, entries: [Contender, number][], round: Round) {
  const runners: Runner[] = [];
  try {
    for (const [contender, lines] of entries) {
      const plugins = pluginFolders(contender, peers);
      if (plugins === undefined) continue;
      const editor = await Editor.start({ ...SCREEN, plugins });
      const runner: Runner = { name: contender.name, editor, lines, matches: [], figures: new Map() };
      runners.push(runner);
      await editor.lua(contender.setup ?? '');
      runner.matches = await editor.lua(FILL, lines, QUERY);
    }
    for (let turn = 0; turn <= ROUNDS; turn++) {
      for (const runner of runners) {
        for (const [figure, sample] of await round(runner))
          runner.figures.set(figure, turn === 0 ? [] : [...(runner.figures.get(figure) ?? []), sample]);
        await runner.editor.keys('<Esc>');
      }
    }
  } finally {
    for (const { editor } of runners) editor.stop();
  }
  for (const figure of runners[0]?.figures.keys() ?? []) {
    console.log(`\n${title}: ${figure}`);
    const results = runners.map(({ name, figures }) => ({ name, samples: figures.get(figure) ?? [] }));
    printMedians(results, figure === MEMORY ? 'MB' : 'ms');
  }
}

export const run: Suite = async (peers) => {
  await compare(
    peers,
    'buf_lines, 100,000 lines',
    CONTENDERS.map((contender) => [contender, LINES]),
    versus,
  );
  const sized = (lines: number): [Contender, number] => [
    { ...BUILTIN, name: `${lines.toLocaleString('en')} lines` },
    lines,
  ];
  await compare(peers, 'buf_lines, built-in picker', [sized(LINES), sized(MANY_LINES)], growth);
};
