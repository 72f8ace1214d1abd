// Finding a Vim pattern in a line.
import { ignoresCase, type CaseRules } from '../../reflex/core/config/matching';
import { glyphAt, glyphStart } from '../../reflex/core/text/glyphs';
import { contains } from '../../reflex/core/text/pattern';
import { vimMatches, type Match, type VisibleLine } from '../line';
import type { Matcher } from './matcher';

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
