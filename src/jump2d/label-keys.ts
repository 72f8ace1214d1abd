// Labels typed on another keyboard layout.
import { asRead } from '../reflex/input/keycodes';
import { characters } from '../reflex/utf8';

/** Reads 'langmap', whose parts are `aAbB` or `ab;AB`, with commas between them and backslashes to escape. */
export function parseLangmap(langmap: string): LuaMap<string, string> {
  const translations = new LuaMap<string, string>();
  let from: string[] = [];
  let to: string[] | undefined;
  const endPart = (): void => {
    for (let i = 0; i < from.length; i += to ? 1 : 2) {
      const [typed, meant] = [from[i], to ? to[i] : from[i + 1]];
      if (typed !== undefined && meant !== undefined) translations.set(typed, meant);
    }
    from = [];
    to = undefined;
  };
  let escaped = false;
  for (const character of characters(langmap)) {
    const special: string = escaped ? '' : character;
    escaped = special === '\\';
    if (special === ',') endPart();
    else if (special === ';' && !to) to = [];
    else if (!escaped) (to ?? from).push(character);
  }
  endPart();
  return translations;
}

/** What one key types under 'keymap'. */
export function throughKeymap(key: string): string {
  const { iminsert, imsearch } = vim.bo;
  const isSearch = imsearch !== -1 && string.match(vim.fn.getcmdtype(), '[/?]')[0] !== undefined;
  const mapped = (isSearch ? imsearch : iminsert) === 1 ? vim.fn.maparg(key, 'l') : '';
  return mapped === '' ? key : asRead(mapped);
}

export function throughLangmap(key: string): string {
  return parseLangmap(vim.o.langmap).get(key) ?? key;
}

/** The label keys that a typed key may stand for, the likeliest first. */
export function meanings(key: string): string[] {
  return [key, throughLangmap(key), throughKeymap(key)];
}
