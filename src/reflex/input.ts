// Reading keys while a jump waits. Each function gives nothing when the user cancels.
import { uv } from './compat';
import type { ModuleName } from './message';

const ESCAPE = '\x1b';
const INTERRUPT = '\x03';
const DIGRAPH = '\x0b';
const REMINDER_DELAY_MS = 1000;
const SPECIAL_KEY = 0x80;
const MODIFIERS = 0xfc;
/** No composing character begins with a lower byte. */
const FIRST_COMPOSING_BYTE = 0xcc;

/** Turns `<CR>` and the like into the bytes that Neovim reads. */
export function keycodes(keys: string): string {
  return vim.api.nvim_replace_termcodes(keys, true, true, true);
}

/** As `keycodes`, but with text as `getcharstr()` gives it: the byte 0x80 within a character is not escaped. */
function asRead(keys: string): string {
  return string.gsub(keycodes(keys), string.char(SPECIAL_KEY, 0xfe, 0x58), string.char(SPECIAL_KEY))[0];
}

/** Whether the key is one like `<Left>` or `<BS>`, which types no text. */
export function isSpecialKey(key: string): boolean {
  return string.byte(key, 1) === SPECIAL_KEY;
}

/** One key, untranslated. */
export function readKey(): string | undefined {
  const [ok, key] = pcall(() => vim.fn.getcharstr());
  return ok && key !== '' && key !== ESCAPE && key !== INTERRUPT ? key : undefined;
}

/** Puts back what was read too far. It counts as typed, unless a recording would then hold it twice. */
function unread(keys: string): void {
  const flags = vim.fn.reg_recording() === '' ? 'it' : 'i';
  if (keys !== '') vim.api.nvim_feedkeys(keys, flags, !isSpecialKey(keys));
}

/** The first byte of the next key, if it has been typed already. */
function peek(): number | undefined {
  const [ok, next] = pcall(() => vim.fn.getchar(1));
  if (ok && next === 0) return undefined;
  if (ok) return typeof next === 'string' ? SPECIAL_KEY : next;
  // Looking has used up a <C-c>, which the next read must still see.
  unread(INTERRUPT);
  return string.byte(INTERRUPT);
}

export function isKeyWaiting(): boolean {
  return peek() !== undefined;
}

/** After catching an interrupt: drops the <C-c> and the keys typed before it, as Neovim would have. */
export function discardTyped(): void {
  // Within `:normal` an <Esc> is always waiting.
  while (isKeyWaiting()) if (readKey() === undefined) return;
}

/** The entries of 'keymap', and other language mappings, by their keys. */
function languageMappings(): LuaMap<string, Mapping> {
  const byKeys = new LuaMap<string, Mapping>();
  for (const mappings of [vim.api.nvim_get_keymap('l'), vim.api.nvim_buf_get_keymap(0, 'l')]) {
    for (const mapping of mappings) byKeys.set(asRead(mapping.lhs), mapping);
  }
  return byKeys;
}

function beginsLongerEntry(mappings: LuaMap<string, Mapping>, typed: string): boolean {
  for (const [keys] of mappings) if (keys.length > typed.length && vim.startswith(keys, typed)) return true;
  return false;
}

function expansion({ rhs = '', expr, callback }: Mapping): string {
  if (expr !== 1) return asRead(rhs);
  const [ok, result] = pcall(() => (callback ? callback() : vim.api.nvim_eval(rhs)));
  return ok && typeof result === 'string' ? result : '';
}

/** Whether a key comes before 'timeoutlen' is over. */
function keyFollows(): boolean {
  if (!vim.o.timeout || isKeyWaiting()) return true;
  const [came, why] = vim.wait(vim.o.timeoutlen, isKeyWaiting, 5);
  if (why === -2) unread(INTERRUPT);
  return came || why === -2;
}

/** Takes the longest entry that the keys spell, as Neovim does, and leaves the keys after it unread. */
function throughKeymap(first: string): string | undefined {
  const mappings = languageMappings();
  let typed = first;
  let entry = mappings.get(first);
  let surplus: string[] = [];
  while (beginsLongerEntry(mappings, typed) && keyFollows()) {
    const key = readKey();
    if (key === undefined) return undefined;
    typed += key;
    table.insert(surplus, 1, key);
    if (mappings.has(typed)) {
      entry = mappings.get(typed);
      surplus = [];
    }
  }
  for (const key of surplus) unread(key);
  const text = entry ? expansion(entry) : '';
  return text === '' ? first : text;
}

function readDigraph(): string | undefined {
  const first = readKey();
  if (first === undefined || isSpecialKey(first)) return undefined;
  const second = readKey();
  if (second === undefined || isSpecialKey(second)) return undefined;
  // Two characters that make no digraph give the second, but some such pairs are refused.
  const [isPair, character] = pcall(vim.fn.digraph_get, first + second);
  return isPair ? character : second;
}

/** Some terminals tell `<S-Space>` from a space; the built-in `f` does not. */
function withoutModifiers(key: string): string {
  const modified = isSpecialKey(key) && string.byte(key, 2) === MODIFIERS;
  return modified && !isSpecialKey(string.sub(key, 4)) ? string.sub(key, 4) : key;
}

/** Adds the composing characters that arrived together with `base`. */
function withComposing(base: string): string {
  if (isSpecialKey(base) || (peek() ?? 0) < FIRST_COMPOSING_BYTE) return base;
  const next = readKey() ?? '';
  if (next !== '' && vim.fn.strchars(base + next, 1) === vim.fn.strchars(base, 1)) return withComposing(base + next);
  unread(next);
  return base;
}

/** The text that `key` types, as after the built-in `f`: it may begin a digraph or an entry of 'keymap'. */
export function toCharacter(key: string): string | undefined {
  if (key === DIGRAPH && vim.fn.stridx(vim.o.cpoptions, 'D') < 0) return readDigraph();
  const text = vim.bo.iminsert === 1 ? throughKeymap(key) : key;
  return text === undefined ? undefined : withComposing(withoutModifiers(text));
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
    // With no room for messages, or with one as wide as the screen, Neovim would ask for Enter.
    if (!reminder.due || vim.o.cmdheight === 0) return;
    reminder.shown = true;
    vim.api.nvim_echo([[string.sub(`(${module}) ${text}`, 1, vim.v.echospace)]], false, {});
    vim.cmd('redraw');
  };
  const timer = uv.new_timer();
  timer.start(REMINDER_DELAY_MS, 0, () => vim.schedule(show));
  const [ok, result] = pcall(read);
  reminder.due = false;
  timer.close();
  if (reminder.shown) vim.api.nvim_echo([['']], false, {});
  if (!ok) error(result, 0);
  return result;
}
