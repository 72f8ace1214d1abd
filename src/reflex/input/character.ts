// The character that keys type, as after the built-in `f`. Each function returns nil when the user cancels.
import { characters } from '../utf8';
import { asRead, isSpecialKey } from './keycodes';
import { peek, takeKey, unread } from './typeahead';
import { waitForInput, waitForKey, type Wait } from './wait';

const DIGRAPH = '\x0b';
const MODIFIERS = 0xfc;
/** No composing character begins with a lower byte. */
const FIRST_COMPOSING_BYTE = 0xcc;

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

/** Takes the longest entry that the keys spell, as Neovim does, and leaves the keys after it unread. */
function throughKeymap(first: string): string | undefined {
  const mappings = languageMappings();
  let typed = first;
  let entry = mappings.get(first);
  let surplus: string[] = [];
  while (beginsLongerEntry(mappings, typed)) {
    const next = waitForInput({ timeoutMs: vim.o.timeout ? vim.o.timeoutlen : undefined });
    if (!next) return undefined;
    if (next.kind === 'timeout') break;
    if (next.kind !== 'key') continue;
    const { key } = next;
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
  const first = waitForKey();
  if (first === undefined || isSpecialKey(first)) return undefined;
  const second = waitForKey();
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
  const next = takeKey() ?? '';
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

/** Of a paste, the first character counts. The rest is dropped, or it would run as commands. */
export function readCharacter(wait: Wait = {}): string | undefined {
  for (;;) {
    const input = waitForInput(wait);
    if (!input) return undefined;
    if (input.kind === 'key') return toCharacter(input.key);
    if (input.kind === 'paste' && input.text !== '') return characters(input.text)[0];
  }
}
