// What keys type under 'keymap'.
import { asRead, unread } from '../keys';
import { waitForInput } from './wait';

function isKeymapOn(): boolean {
  const { iminsert, imsearch } = vim.bo;
  const isSearch = imsearch !== -1 && string.match(vim.fn.getcmdtype(), '[/?]')[0] !== undefined;
  return (isSearch ? imsearch : iminsert) === 1;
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

/** Takes the longest entry that the keys spell, as Neovim does, and leaves the keys after it unread. */
export function readKeymapEntry(first: string): string | undefined {
  if (!isKeymapOn()) return first;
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

/** Returns a function that says what one key would type by itself. An entry that is an expression is not run. */
export function currentKeymap(): (key: string) => string {
  if (!isKeymapOn()) return (key) => key;
  const mappings = languageMappings();
  return (key) => {
    const entry = mappings.get(key);
    return entry && entry.expr !== 1 ? expansion(entry) : key;
  };
}
