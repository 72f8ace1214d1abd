// Reading keys while a jump waits. Each function gives nothing when the user cancels.
import { uv } from './compat';
import type { ModuleName } from './message';

const ESCAPE = '\x1b';
const INTERRUPT = '\x03';
const DIGRAPH = '\x0b';
const REMINDER_DELAY_MS = 1000;

/** Turns `<CR>` and the like into the bytes that Neovim reads. */
export function keycodes(keys: string): string {
  return vim.api.nvim_replace_termcodes(keys, true, true, true);
}

/** Whether the key is one like `<Left>` or `<BS>`, which types no text. */
export function isSpecialKey(key: string): boolean {
  return string.byte(key, 1) === 0x80;
}

/** One key, untranslated. */
export function readKey(): string | undefined {
  const [ok, key] = pcall(() => vim.fn.getcharstr());
  return ok && key !== '' && key !== ESCAPE && key !== INTERRUPT ? key : undefined;
}

/** Applies 'keymap' and other language mappings, reading on while a longer one could still match. */
function throughKeymap(first: string): string | undefined {
  let typed = first;
  while (vim.fn.maparg(typed, 'l') === '' && vim.fn.mapcheck(typed, 'l') !== '') {
    const key = readKey();
    if (key === undefined) return undefined;
    if (vim.fn.mapcheck(typed + key, 'l') === '') {
      vim.api.nvim_feedkeys(key, 'in', true);
      break;
    }
    typed += key;
  }
  const mapped = vim.fn.maparg(typed, 'l');
  return mapped === '' ? typed : keycodes(mapped);
}

function readDigraph(): string | undefined {
  const first = readKey();
  const second = first === undefined ? undefined : readKey();
  if (first === undefined || second === undefined || isSpecialKey(first) || isSpecialKey(second)) return undefined;
  return vim.fn.digraph_get(first + second);
}

/** The text that `key` types, as after the built-in `f`: it may begin a digraph or an entry of 'keymap'. */
export function toCharacter(key: string): string | undefined {
  if (key === DIGRAPH) return readDigraph();
  return vim.bo.iminsert === 1 ? throughKeymap(key) : key;
}

export function readCharacter(): string | undefined {
  const key = readKey();
  return key === undefined ? undefined : toCharacter(key);
}

/** Runs `read`. If the user hesitates, `text` says what is awaited until they type. */
export function withReminder<Result>(module: ModuleName, text: string | undefined, read: () => Result): Result {
  if (text === undefined) return read();
  const reminder = { due: true, shown: false };
  const show = (): void => {
    if (!reminder.due) return;
    reminder.shown = true;
    // A message as wide as the screen would ask for Enter.
    vim.api.nvim_echo([[string.sub(`(${module}) ${text}`, 1, Math.max(vim.v.echospace, 1))]], false, {});
    vim.cmd('redraw');
  };
  const timer = uv.new_timer();
  timer.start(REMINDER_DELAY_MS, 0, () => vim.schedule(show));
  const result = read();
  reminder.due = false;
  timer.close();
  if (reminder.shown) vim.api.nvim_echo([['']], false, {});
  return result;
}
