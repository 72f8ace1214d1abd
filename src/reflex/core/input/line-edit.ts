// A line as it is typed: the text on either side of the caret.
import { isSpecialKey, keycodes } from '../keys';
import { characterLength } from '../text/utf8';
import { toCharacter } from './character';
import { waitForKey, type TypedInput } from './wait';

export interface Line {
  before: string;
  after: string;
}

export type Edit = (line: Line) => Line;

function splitLast(text: string): LuaMultiReturn<[string, string]> {
  const start = text === '' ? 1 : vim.fn.byteidx(text, vim.fn.strchars(text, 1) - 1) + 1;
  return $multi(string.sub(text, 1, start - 1), string.sub(text, start));
}

function splitFirst(text: string): LuaMultiReturn<[string, string]> {
  const length = characterLength(text, 1);
  return $multi(string.sub(text, 1, length), string.sub(text, length + 1));
}

const WORD_BYTES = `%w_${string.char(0x80)}-${string.char(0xff)}`;

/** As `<C-w>` in Insert mode: the spaces, then a run of word characters or of others. */
function withoutLastWord(text: string): string {
  const [backwards] = string.gsub(string.reverse(text), '^ +', '');
  const [rest, words] = string.gsub(backwards, `^[${WORD_BYTES}]+`, '');
  return string.reverse(words > 0 ? rest : string.gsub(backwards, `^[^ ${WORD_BYTES}]+`, '')[0]);
}

/** Line breaks and other control characters become spaces. */
export function insertion(text: string): Edit {
  return ({ before, after }) => ({ before: before + string.gsub(text, '%c', ' ')[0], after });
}

export const edits = {
  caret_left: ({ before, after }) => {
    const [rest, last] = splitLast(before);
    return { before: rest, after: last + after };
  },
  caret_right: ({ before, after }) => {
    const [first, rest] = splitFirst(after);
    return { before: before + first, after: rest };
  },
  delete_char: ({ before, after }) => ({ before: splitLast(before)[0], after }),
  delete_char_right: ({ before, after }) => ({ before, after: splitFirst(after)[1] }),
  delete_left: ({ after }) => ({ before: '', after }),
  delete_word: ({ before, after }) => ({ before: withoutLastWord(before), after }),
} satisfies Record<string, Edit>;

/** Reads the key after `<C-r>`, and returns what the two put in the Command line. */
export function readRegister(): string {
  const key = waitForKey();
  if (key === undefined || isSpecialKey(key) || key === '=') return '';
  if (key === keycodes('<C-l>')) return vim.api.nvim_get_current_line();
  const under = { [keycodes('<C-w>')]: '<cword>', [keycodes('<C-a>')]: '<cWORD>', [keycodes('<C-f>')]: '<cfile>' }[key];
  const [isThere, text] = pcall(() => (under === undefined ? vim.fn.getreg(key) : vim.fn.expand(under)));
  return isThere ? string.gsub(text, '\n$', '')[0] : '';
}

const ERASERS: Record<string, Edit> = {
  [keycodes('<BS>')]: edits.delete_char,
  '\b': edits.delete_char,
  '\x17': edits.delete_word,
  '\x15': edits.delete_left,
};

export function isEraser(input: TypedInput): boolean {
  return input.kind === 'key' && input.key in ERASERS;
}

/** The text after one more key or paste, for a line whose caret stays at its end. NUL is a line feed. */
export function typeInto(text: string, input: TypedInput): string {
  if (input.kind === 'paste') return text + input.text;
  const erase = ERASERS[input.key];
  if (erase) return erase({ before: text, after: '' }).before;
  if (input.key === '\x12') return text + string.gsub(readRegister(), '\n', ' ')[0];
  const typed = toCharacter(input.key) ?? '';
  if (typed === keycodes('<Nul>')) return `${text}\n`;
  return isSpecialKey(typed) ? text : text + typed;
}
