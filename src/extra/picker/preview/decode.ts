// Turns the bytes of a file into lines of UTF-8.
import { contains, find } from '../../../reflex/core/text/pattern';
import { characterLength, characterStart } from '../../../reflex/core/text/utf8';

const UTF8_MARK = string.char(0xef, 0xbb, 0xbf);
const HIGH_BYTE = `[${string.char(0x80)}-${string.char(0xff)}]`;
/** As far as git looks for a NUL. */
const BINARY_PROBE = 8000;
const LONGEST_LINE = 4096;

function encode(codePoint: number): string {
  if (codePoint < 0x80) return string.char(codePoint);
  const part = (shift: number) => Math.floor(codePoint / 64 ** shift);
  const tail = (shift: number) => 0x80 + (part(shift) % 64);
  if (codePoint < 0x800) return string.char(0xc0 + part(1), tail(0));
  if (codePoint < 0x10000) return string.char(0xe0 + part(2), tail(1), tail(0));
  return string.char(0xf0 + part(3), tail(2), tail(1), tail(0));
}

/** Where the high byte of each UTF-16 unit is, 0 or 1; told by the byte-order mark, or else by leading ASCII. */
function utf16Order(bytes: string): number | undefined {
  const head = string.sub(bytes, 1, 16);
  const isOnly = (unit: string) => head.length >= 4 && string.gsub(head, unit, '')[0] === '';
  if (string.sub(bytes, 1, 2) === string.char(0xff, 0xfe) || isOnly('[\t\r\n -~]%z')) return 1;
  return string.sub(bytes, 1, 2) === string.char(0xfe, 0xff) || isOnly('%z[\t\r\n -~]') ? 0 : undefined;
}

function fromUtf16(bytes: string, highByte: number): string {
  const characters: string[] = [];
  let lead: number | undefined;
  for (const at of $range(1, bytes.length - 1, 2)) {
    const unit = string.byte(bytes, at + highByte) * 256 + string.byte(bytes, at + 1 - highByte);
    if (unit < 0xd800 || unit > 0xdfff) characters.push(encode(unit));
    else if (unit >= 0xdc00 && lead !== undefined) characters.push(encode(0x10000 + lead * 0x400 + unit - 0xdc00));
    lead = unit >= 0xd800 && unit < 0xdc00 ? unit - 0xd800 : undefined;
  }
  return table.concat(characters);
}

function isUtf8(text: string): boolean {
  let at = find(text, HIGH_BYTE)[0];
  while (at !== undefined) {
    const length = characterLength(text, at);
    if (length === 1) return false;
    at = find(text, HIGH_BYTE, at + length)[0];
  }
  return true;
}

/** Converts from the first of 'fileencodings' that fits, as `:edit` does. */
export function toUtf8(bytes: string): string {
  if (!contains(bytes, HIGH_BYTE)) return bytes;
  for (const [name = ''] of string.gmatch(vim.o.fileencodings, '[^,]+')) {
    if ((name === 'utf-8' || name === 'utf8') && isUtf8(bytes)) return bytes;
    if (name === 'default' || contains(name, '^u[ct][sf]')) continue;
    // To Vimscript, a string with a NUL is no text.
    const [source] = string.gsub(bytes, '%z', ' ');
    const text = vim.fn.iconv(source, name, 'utf-8');
    // What cannot be converted becomes `?`, and an unknown encoding converts nothing.
    if (text !== source && vim.fn.iconv(text, 'utf-8', name) === source) return text;
  }
  return bytes;
}

export function withoutMark(text: string): string {
  return string.sub(text, 1, 3) === UTF8_MARK ? string.sub(text, 4) : text;
}

/** Half a character at the end would fit no encoding. */
function withoutPartialEnd(text: string): string {
  let last = text.length;
  while (last > 0 && text.length - last < LONGEST_LINE && string.byte(text, last) !== 10) last--;
  if (string.byte(text, last) === 10) return string.sub(text, 1, last);
  return string.sub(text, 1, characterStart(text, text.length - 3) - 1);
}

/** The text as UTF-8, without its byte-order mark; nil for a binary file. `isCutShort` says that the file goes on. */
export function decodeFile(bytes: string, isCutShort = false): string | undefined {
  const order = utf16Order(bytes);
  const text = order === undefined ? bytes : fromUtf16(bytes, order);
  if (string.sub(text, 1, BINARY_PROBE).includes('\0')) return undefined;
  if (order !== undefined || vim.startswith(text, UTF8_MARK)) return withoutMark(text);
  return toUtf8(isCutShort ? withoutPartialEnd(text) : text);
}

/** Those of the lines `first` to `last`, from 1, that the text has, each cut to about `maxBytes`. */
export function sliceLines(text: string, first: number, last: number, maxBytes: number): string[] {
  const lines: string[] = [];
  let start = 1;
  for (let number = 1; number <= last && start <= text.length; number++) {
    const found = find(text, '\n', start, true)[0];
    const lineBreak = found ?? text.length + 1;
    if (number >= first) {
      const limit = characterStart(text, Math.min(lineBreak, start + maxBytes));
      lines.push(string.sub(text, start, limit - (limit > start && string.byte(text, limit - 1) === 13 ? 2 : 1)));
    }
    start = lineBreak + 1;
  }
  return lines;
}
