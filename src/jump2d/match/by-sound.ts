// Finding Chinese and Japanese by their sound, mixed freely with text that is typed as it stands.
import { beginsWith, KANA_BYTE, type SyllableReader } from '../../reflex/core/sounds/syllable';
import { glyphAt, glyphEnd, glyphs } from '../../reflex/core/text/glyphs';
import type { Match } from '../line';
import { findsAny, literalMatcher, testsFor, type Matcher } from './matcher';
import type { Rules } from './rules';

const H = string.byte('h');

export function soundMatcher(query: string, rules: Rules, syllablesAt: SyllableReader): Matcher {
  const literal = literalMatcher(query, rules);
  const tests = testsFor(query, rules);
  const letters = glyphs(rules.mindsCase(query) ? query : string.lower(query)).map((typed) => string.byte(typed));
  const count = letters.length;
  /** What may come next in any match so far: letters of a sound, and glyphs. */
  const [nextLetters, nextGlyphs] = [new LuaSet<number>(), new LuaSet<string>()];

  const noteEnd = (text: string, at: number): void => {
    if (at > text.length) return;
    const glyph = glyphAt(text, at);
    if (nextGlyphs.has(glyph) && string.byte(glyph) !== KANA_BYTE) return;
    nextGlyphs.add(glyph);
    for (const { sounds } of syllablesAt(text, at)) for (const sound of sounds) nextLetters.add(string.byte(sound));
  };

  /** Tries every reading of the text at `at` on the query from `index`. Returns the end of the shortest match. */
  const walk = (text: string, at: number, index: number): number => {
    if (index === count) {
      noteEnd(text, at);
      return at;
    }
    if (at > text.length) return Infinity;
    const syllables = syllablesAt(text, at);
    const isLatin = letters[index]! < 0x80 && syllables.length > 0;
    const next = isLatin ? at : glyphEnd(text, at);
    let best = !isLatin && tests[index]!(text, at, next) ? walk(text, next, index + 1) : Infinity;
    for (const { sounds, length, hasInitial } of syllables) {
      // Several readings may share their first letters, and no path is to be walked twice.
      let [takesOne, takesTwo] = [false, false];
      for (const sound of sounds) {
        let common = 0;
        while (common < sound.length && string.byte(sound, common + 1) === letters[index + common]) common++;
        if (common === 0) continue;
        if (common < sound.length && index + common === count) {
          nextLetters.add(string.byte(sound, common + 1));
          best = Math.min(best, at + length);
        }
        takesOne ||= hasInitial || sound.length === 1;
        takesTwo ||= common >= 2 && (sound.length === 2 || (hasInitial && string.byte(sound, 2) === H));
        if (common === sound.length && common > 2) best = Math.min(best, walk(text, at + length, index + common));
      }
      if (takesOne) best = Math.min(best, walk(text, at + length, index + 1));
      if (takesTwo) best = Math.min(best, walk(text, at + length, index + 2));
    }
    return best;
  };

  /** Most of a screen is ruled out by its first glyph. Kana are not asked, as their sound depends on the next. */
  const beginnings = new LuaMap<string, 'no' | 'maybe' | 'whole'>();
  const beginningOf = (glyph: string): 'no' | 'maybe' => {
    const may =
      string.byte(glyph) === KANA_BYTE ||
      tests[0]!(glyph, 1, glyph.length + 1) ||
      beginsWith(syllablesAt(glyph, 1), string.char(letters[0]!));
    return may ? 'maybe' : 'no';
  };

  const matchAt = (text: string, at: number, next: number): number => {
    const glyph = string.sub(text, at, next - 1);
    const beginning = beginnings.get(glyph) ?? beginningOf(glyph);
    if (beginning === 'whole') return walk(text, next, count);
    const after = beginning === 'no' ? Infinity : walk(text, at, 0);
    // A first letter finds the most, and finds one glyph the same way each time.
    const isWhole = count === 1 && after === next && string.byte(glyph) !== KANA_BYTE;
    beginnings.set(glyph, isWhole ? 'whole' : beginning);
    return after;
  };

  return {
    find: (line) => {
      if (line.isAscii || count === 0) return literal.find(line);
      const { text } = line;
      const matches: Match[] = [];
      const last = Math.min(line.last, text.length);
      for (let at = line.first; at <= last;) {
        const next = glyphEnd(text, at);
        const after = matchAt(text, at, next);
        if (after !== Infinity) matches.push([at, after]);
        at = next;
      }
      return matches;
    },
    continuations: (matches) => {
      const [inAscii, inOthers] = [literal.continuations(matches), findsAny(query, nextGlyphs, rules)];
      const asLetter = (typed: string) => string.byte(rules.mindsCase(query + typed) ? typed : string.lower(typed));
      return (typed) => nextLetters.has(asLetter(typed)) || inAscii(typed) || inOthers(typed);
    },
  };
}

/** For a fuzzy query, in which each letter stands for a whole syllable. */
export function withInitials(rules: Rules, syllablesAt: SyllableReader): Rules {
  const isHeard: Rules['finds'] = (typed, glyph, mindsCase) =>
    beginsWith(syllablesAt(glyph, 1), mindsCase ? typed : string.lower(typed));
  return {
    ...rules,
    finds: (typed, glyph, mindsCase) => rules.finds(typed, glyph, mindsCase) || isHeard(typed, glyph, mindsCase),
    findsAmong: (candidates) => {
      const isSeen = rules.findsAmong(candidates);
      return (typed, mindsCase) => {
        for (const glyph of candidates) if (isHeard(typed, glyph, mindsCase)) return true;
        return isSeen(typed, mindsCase);
      };
    },
  };
}
