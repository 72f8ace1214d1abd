// The character that keys type, as after the built-in `f`. Each function returns nil when the user cancels.
import { isSpecialKey, peek, takeKey, unread } from '../keys';
import { firstCharacter } from '../text/utf8';
import { readKeymapEntry } from './keymap';
import { waitForInput, waitForKey, type Wait } from './wait';

const DIGRAPH = '\x0b';
const MODIFIERS = 0xfc;
/** No composing character begins with a lower byte. */
const FIRST_COMPOSING_BYTE = 0xcc;

function readDigraph(): string | undefined {
  const first = waitForKey();
  if (first === undefined || isSpecialKey(first)) return undefined;
  const second = waitForKey();
  if (second === undefined || isSpecialKey(second)) return undefined;
  // Two characters that make no digraph give the second, but some such pairs are refused.
  const [isPair, character] = pcall(vim.fn.digraph_get, first + second);
  return isPair && character !== '' ? character : second;
}

/** Some terminals tell `<S-Space>` from a space; the built-in `f` does not. */
function withoutModifiers(key: string): string {
  const modified = isSpecialKey(key) && string.byte(key, 2) === MODIFIERS;
  return modified && !isSpecialKey(string.sub(key, 4)) ? string.sub(key, 4) : key;
}

/** Adds the composing characters that arrived together with `base`. */
function withComposing(base: string): string {
  if (isSpecialKey(base) || (peek() ?? 0) < FIRST_COMPOSING_BYTE) return base;
  const next = takeKey() ?? '';
  if (next !== '' && vim.fn.strchars(base + next, 1) === vim.fn.strchars(base, 1)) return withComposing(base + next);
  unread(next);
  return base;
}

/** The text that `key` types, as after the built-in `f`: it may begin a digraph or an entry of 'keymap'. */
export function toCharacter(key: string): string | undefined {
  if (key === DIGRAPH && vim.fn.stridx(vim.o.cpoptions, 'D') < 0) return readDigraph();
  const text = readKeymapEntry(key);
  return text === undefined ? undefined : withComposing(withoutModifiers(text));
}

/** Of a paste, the first character counts. The rest is dropped, or it would run as commands. */
export function readCharacter(wait: Wait = {}): string | undefined {
  for (;;) {
    const input = waitForInput(wait);
    if (!input) return undefined;
    if (input.kind === 'key') return toCharacter(input.key);
    if (input.kind === 'paste' && input.text !== '') return firstCharacter(input.text);
  }
}
