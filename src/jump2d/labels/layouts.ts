// Labels typed on another keyboard layout.
import { currentKeymap } from '../../reflex/core/input/keymap';
import { characters } from '../../reflex/core/text/utf8';

/** @public Reads 'langmap', whose parts are `aAbB` or `ab;AB`, with commas between them and backslashes to escape. */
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

/** What a key may stand for when it is typed on another layout. */
export interface Layout {
  keymap: (this: void, key: string) => string;
  langmap: (this: void, key: string) => string;
}

export function currentLayout(): Layout {
  const langmap = parseLangmap(vim.o.langmap);
  return { keymap: currentKeymap(), langmap: (key) => langmap.get(key) ?? key };
}
