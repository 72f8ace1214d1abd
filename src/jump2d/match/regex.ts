// Finding a Vim pattern in a line.
import { ignoresCase, type CaseRules } from '../../reflex/text/case';
import { contains } from '../../reflex/text/pattern';
import { glyphAt, glyphEnd, glyphStart } from '../../reflex/text/glyphs';
import type { VisibleLine } from '../screen/line';
import type { Match } from '../mode';
import type { Matcher } from './matcher';

/** The matches up to the end of the view. As with `/`, each is looked for after the one before. */
export function vimMatches({ text, last }: VisibleLine, pattern: string): Match[] {
  const matches: Match[] = [];
  for (let from = 1; from <= last;) {
    // With a count, what comes before the start still serves `^` and `\<`.
    const [, start, end] = vim.fn.matchstrpos(text, pattern, from - 1, 1);
    if (start < 0 || start >= last) break;
    const at = glyphStart(text, start + 1);
    if (at !== matches[matches.length - 1]?.[0]) matches.push([at, Math.max(end + 1, at)]);
    from = Math.max(end > start ? end + 1 : glyphEnd(text, start + 1), from + 1);
  }
  return matches;
}

/** The functions on strings do not apply 'smartcase'. A capital after a backslash does not count. */
function withCase(pattern: string, rules: CaseRules): string {
  const [letters] = string.gsub(pattern, '\\[_%%]?.', '');
  return (ignoresCase(letters, rules) && !pattern.includes('\\C') ? '\\c' : '\\C') + pattern;
}

function isValid(pattern: string): boolean {
  return pcall(vim.fn.match, '', pattern)[0];
}

/** Whether the next character is part of an item such as `\s`, `\%[` or `[a-z]`, rather than text to find. */
export function isUnfinished(pattern: string): boolean {
  const [bare] = string.gsub(pattern, '\\[^_%%z@]', '');
  return ['\\[_%%z@]?$', '%[[^%]]*$'].some((ending) => contains(bare, ending));
}

/** A pattern that is not valid, as one half typed often is, matches nothing. */
export function regexMatcher(query: string, rules: CaseRules): Matcher {
  const pattern = withCase(query, rules);
  const valid = isValid(pattern);
  return {
    find: (line) => (valid ? vimMatches(line, pattern) : []),
    continuations: (matches) => {
      const lines = new LuaSet<VisibleLine>();
      for (const { line } of matches) lines.add(line);
      return (typed) => {
        const longer = withCase(query + typed, rules);
        if (isUnfinished(query) || !isValid(longer) || contains(typed, '^[\\.*%[~$^]')) return true;
        // After `a\|b`, the matches of `a` are alive whatever is typed, and do not count.
        const endsInIt = ({ text }: VisibleLine, [, after]: Match) =>
          vim.fn.tolower(glyphAt(text, glyphStart(text, after - 1))) === vim.fn.tolower(typed);
        for (const line of lines) if (vimMatches(line, longer).some((match) => endsInIt(line, match))) return true;
        return false;
      };
    },
  };
}
