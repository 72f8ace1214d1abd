// Keys as the bytes that Neovim reads.

export const ENTER = '\r';
export const ESCAPE = '\x1b';
export const INTERRUPT = '\x03';
/** The first byte of a key that is not text. */
export const SPECIAL_KEY = 0x80;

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
