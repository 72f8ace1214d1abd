// `buf_lines` on a buffer of real code: opening, typing, acting on all the matches, and how they grow with the buffer.
import { Editor } from '../../editor/editor';
import { OURS, pluginFolders, printMedians, type Contender, type Suite } from '../harness';
import { longestStall, timeUntil, watchStalls } from '../picker-timing';

const LINES = 100_000;
const MANY_LINES = 1_000_000;
const QUERY = 'function';
const OPEN = "<Cmd>Pick buf_lines scope='current'<CR>";
const SCREEN = { width: 160, height: 45 };
const ROUNDS = 7;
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
  return timeUntil(editor, keys, (screen) => screen.includes(prompt) && count.test(screen));
}

async function openAndType(runner: Runner): Promise<{ opening: number; keys: number[] }> {
  const opening = await timeKeys(runner, OPEN, 0);
  const keys = [];
  for (let typed = 1; typed <= QUERY.length; typed++) keys.push(await timeKeys(runner, QUERY.charAt(typed - 1), typed));
  return { opening, keys };
}

const versus: Round = async (runner) => {
  await runner.editor.lua(HEAP_MB);
  const { opening, keys } = await openAndType(runner);
  const typing = keys.map((time, index): [string, number] => [`type up to "${QUERY.slice(0, index + 1)}"`, time]);
  const total = keys.reduce((sum, time) => sum + time);
  return [['open, with every line', opening], ...typing, [`type all of "${QUERY}"`, total]];
};

const growth: Round = async (runner) => {
  const { editor } = runner;
  const before = await editor.lua<number>(HEAP_MB);
  await watchStalls(editor);
  const { opening, keys } = await openAndType(runner);
  return [
    ['open, with every line', opening],
    [`type all of "${QUERY}"`, keys.reduce((sum, time) => sum + time)],
    ['longest stall while opening and typing', await longestStall(editor)],
    [MEMORY, (await editor.lua<number>(HEAP_MB)) - before],
  ];
};

/** With the query's first letter typed, over half of the lines match. */
const wholesale: Round = async (runner) => {
  const { editor, matches, lines } = runner;
  await timeKeys(runner, OPEN, 0);
  await timeKeys(runner, QUERY.charAt(0), 1);
  const count = matches[0] ?? 0;
  const firstRow = (screen: string) =>
    screen
      .split('\n')
      .find((row) => /\d│/.test(row))
      ?.slice(0, SCREEN.width / 2);
  const top = firstRow(editor.screen.lines().join('\n'));
  const steps: [title: string, keys: string, isDone: (screen: string) => boolean][] = [
    ['wrap round', '<C-p>', (screen) => firstRow(screen) !== top],
    ['mark all', '<C-a>', (screen) => screen.includes(`${count}/${lines} (${count} marked)`)],
    ['refine', '<C-Space>', (screen) => screen.includes(` ${count}/${count} `)],
  ];
  const figures: [string, number][] = [];
  for (const [title, keys, isDone] of steps) {
    await watchStalls(editor);
    figures.push(
      [title, await timeUntil(editor, keys, isDone)],
      [`${title}, longest stall`, await longestStall(editor)],
    );
  }
  return figures;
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
  await compare(peers, 'buf_lines, built-in picker', [sized(LINES), sized(MANY_LINES)], wholesale);
};
