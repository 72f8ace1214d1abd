// When a typed character finds one in the text.
import { ignoresCase, type CaseRules } from '../../reflex/text/case';
import { characters } from '../../reflex/text/utf8';
import { ASCII, setOf } from './lua-pattern';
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
  const finds: Rules['finds'] = (typed, glyph, mindsCase) => {
    const wanted = nameOf(mindsCase ? typed : lower(typed), mindsCase);
    const found = mindsCase ? glyph : lower(glyph);
    return wanted === nameOf(found, mindsCase) || wanted === nameOf(plain(found), mindsCase);
  };

  return {
    mindsCase: (query) => !ignoresCase(query, caseRules),
    finds,
    asciiSet: (typed, mindsCase) => {
      // Without classes, an ASCII character can find no other but its other case.
      const isAlone = equivalents.length === 0 && typed.length === 1;
      const tried = isAlone ? [string.lower(typed), string.upper(typed)] : ASCII;
      return setOf(tried.filter((character) => finds(typed, character, mindsCase)).join(''));
    },
    family: (glyph) => {
      const classes = ignoreCase ? lowerClasses : exactClasses;
      const found = ignoreCase ? lower(glyph) : glyph;
      const base = plain(classes.get(found) ?? found);
      return spelt(classes.get(base) ?? base);
    },
  };
}
