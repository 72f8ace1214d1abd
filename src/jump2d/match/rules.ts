// When a typed character finds one in the text.
import { ignoresCase, type CaseRules } from '../../reflex/core/config/matching';
import { ASCII, setOf } from '../../reflex/core/text/pattern';
import { characters } from '../../reflex/core/text/utf8';
import defer * as accents from './accents';

export interface Settings {
  caseRules: CaseRules;
  ignoreAccents: boolean;
  equivalents: string[];
}

export interface Rules {
  /** Whether case counts in this query. */
  mindsCase: (this: void, query: string) => boolean;
  finds: (this: void, typed: string, glyph: string, mindsCase: boolean) => boolean;
  /** As `finds`, for any of many glyphs. */
  findsAmong: (this: void, glyphs: LuaSet<string>) => (this: void, typed: string, mindsCase: boolean) => boolean;
  /** Whether a typed character is ASCII, and finds no other ASCII character but its other case. */
  isPlain: (this: void, typed: string) => boolean;
  /** A Lua pattern for the ASCII characters that a typed one finds. */
  asciiSet: (this: void, typed: string, mindsCase: boolean) => string;
  /** The same for any two glyphs that one typed character can find. */
  family: (this: void, glyph: string) => string;
}

/** Maps each character of the classes to one that stands for it. Classes that share a character are one. */
function representatives(classes: string[]): LuaMap<string, string> {
  const chosen = new LuaMap<string, string>();
  for (const members of classes.map((text) => characters(text))) {
    const [head = ''] = members;
    const joined = members.map((member) => chosen.get(member));
    for (const [member, old] of chosen)
      for (const [, other] of pairs(joined)) if (old === other) chosen.set(member, head);
    for (const member of members) chosen.set(member, head);
  }
  return chosen;
}

export function createRules({ caseRules, ignoreAccents, equivalents }: Settings): Rules {
  const { ignorecase: ignoreCase, lower: toLower } = caseRules;
  const lower = (text: string) => (text.length === 1 ? string.lower(text) : toLower(text));
  const exactClasses = representatives(equivalents);
  const lowerClasses =
    equivalents.length === 0 ? exactClasses : representatives(equivalents.map((text) => toLower(text)));
  const plain = (glyph: string) => (glyph.length > 1 && ignoreAccents ? accents.plain(glyph) : glyph);
  const spelt = (glyph: string) => (glyph.length > 1 ? accents.decompose(glyph) : glyph);

  const nameOf = (text: string, mindsCase: boolean) =>
    spelt((mindsCase ? exactClasses : lowerClasses).get(text) ?? text);
  const nameOfTyped = (typed: string, mindsCase: boolean) => nameOf(mindsCase ? typed : lower(typed), mindsCase);
  /** A glyph answers to its own name, and to that of its plain form. */
  const namesOf = (glyph: string, mindsCase: boolean): LuaMultiReturn<[string, string]> => {
    const found = mindsCase ? glyph : lower(glyph);
    const [own, base] = [nameOf(found, mindsCase), plain(found)];
    return $multi(own, base === found ? own : nameOf(base, mindsCase));
  };
  const finds: Rules['finds'] = (typed, glyph, mindsCase) => {
    const wanted = nameOfTyped(typed, mindsCase);
    const [own, base] = namesOf(glyph, mindsCase);
    return wanted === own || wanted === base;
  };
  const namesOfAll = (glyphs: LuaSet<string>, mindsCase: boolean): LuaSet<string> => {
    const names = new LuaSet<string>();
    for (const glyph of glyphs) {
      const [own, base] = namesOf(glyph, mindsCase);
      names.add(own);
      names.add(base);
    }
    return names;
  };

  return {
    mindsCase: (query) => !ignoresCase(query, caseRules),
    finds,
    findsAmong: (glyphs) => {
      const byCase = new LuaMap<boolean, LuaSet<string>>();
      return (typed, mindsCase) => {
        if (!byCase.has(mindsCase)) byCase.set(mindsCase, namesOfAll(glyphs, mindsCase));
        return byCase.get(mindsCase)!.has(nameOfTyped(typed, mindsCase));
      };
    },
    isPlain: (typed) => typed.length === 1 && string.byte(typed) < 0x80 && !lowerClasses.has(string.lower(typed)),
    asciiSet: (typed, mindsCase) => setOf(ASCII.filter((character) => finds(typed, character, mindsCase)).join('')),
    family: (glyph) => {
      const classes = ignoreCase ? lowerClasses : exactClasses;
      const found = ignoreCase ? lower(glyph) : glyph;
      const base = plain(classes.get(found) ?? found);
      return spelt(classes.get(base) ?? base);
    },
  };
}
