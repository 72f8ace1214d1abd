// Keys as the bytes that Neovim reads, and the typeahead. Nothing here blocks, or lets a callback run.

export const ENTER = '\r';
export const ESCAPE = '\x1b';
export const INTERRUPT = '\x03';
/** The first byte of a key that is not text. */
const SPECIAL_KEY = 0x80;

/** Turns `<CR>` and the like into bytes. */
export function keycodes(keys: string): string {
  return vim.api.nvim_replace_termcodes(keys, true, true, true);
}

export const COMMAND = keycodes('<Cmd>');

/** As `keycodes`, but with text as `getcharstr()` returns it: the byte 0x80 within a character is not escaped. */
export function asRead(keys: string): string {
  return string.gsub(keycodes(keys), string.char(SPECIAL_KEY, 0xfe, 0x58), string.char(SPECIAL_KEY))[0];
}

/** Whether the key is one like `<Left>` or `<BS>`, which types no text. */
export function isSpecialKey(key: string): boolean {
  return string.byte(key, 1) === SPECIAL_KEY;
}

/** The next key, untranslated. An interrupt is the key `<C-c>`. */
export function takeKey(): string | undefined {
  const [ok, key] = pcall(vim.fn.getcharstr, 0);
  if (!ok) return INTERRUPT;
  return key === '' ? undefined : key;
}

/** Puts back what was read too far. It counts as typed, unless a recording would then hold it twice. */
export function unread(keys: string): void {
  const flags = vim.fn.reg_recording() === '' ? 'it' : 'i';
  if (keys !== '') vim.api.nvim_feedkeys(keys, flags, !isSpecialKey(keys));
}

/** The first byte of the next key. */
export function peek(): number | undefined {
  const [ok, next] = pcall(vim.fn.getchar, 1);
  if (ok && next === 0) return undefined;
  if (ok) return typeof next === 'string' ? SPECIAL_KEY : next;
  // Looking has used up a <C-c>, which the next read must still see.
  unread(INTERRUPT);
  return string.byte(INTERRUPT);
}

export function isKeyWaiting(): boolean {
  return peek() !== undefined;
}

export function isCancel(key: string): boolean {
  return key === ESCAPE || key === INTERRUPT;
}

/** After catching an interrupt: drops the <C-c> and the keys typed before it, as Neovim would have. */
export function discardTyped(): void {
  // Within `:normal` an <Esc> is always waiting.
  for (let key = takeKey(); key !== undefined && !isCancel(key);) key = takeKey();
}

/** An interrupt may be noticed before its key is read, which would then run as a command. */
export function dropInterruptKey(): void {
  if (peek() === string.byte(INTERRUPT)) takeKey();
}
