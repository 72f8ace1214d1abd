// The query as it is typed: the text on either side of the caret.
import { characterLength, characterStart } from '../../reflex/utf8';

export interface Prompt {
  before: string;
  after: string;
}

export type Edit = (prompt: Prompt) => Prompt;

function splitLast(text: string): LuaMultiReturn<[string, string]> {
  const start = characterStart(text, text.length);
  return $multi(string.sub(text, 1, start - 1), string.sub(text, start));
}

function splitFirst(text: string): LuaMultiReturn<[string, string]> {
  const length = characterLength(text, 1);
  return $multi(string.sub(text, 1, length), string.sub(text, length + 1));
}

const WORD_BYTES = `%w_${string.char(0x80)}-${string.char(0xff)}`;

/** As `<C-w>` in Insert mode: the spaces, then a run of word characters or of others. */
function withoutLastWord(text: string): string {
  const [backwards] = string.gsub(string.reverse(text), '^ +', '');
  const [rest, words] = string.gsub(backwards, `^[${WORD_BYTES}]+`, '');
  return string.reverse(words > 0 ? rest : string.gsub(backwards, `^[^ ${WORD_BYTES}]+`, '')[0]);
}

/** Line breaks and other control characters become spaces. */
export function insertion(text: string): Edit {
  return ({ before, after }) => ({ before: before + string.gsub(text, '%c', ' ')[0], after });
}

export const edits = {
  caret_left: ({ before, after }) => {
    const [rest, last] = splitLast(before);
    return { before: rest, after: last + after };
  },
  caret_right: ({ before, after }) => {
    const [first, rest] = splitFirst(after);
    return { before: before + first, after: rest };
  },
  delete_char: ({ before, after }) => ({ before: splitLast(before)[0], after }),
  delete_char_right: ({ before, after }) => ({ before, after: splitFirst(after)[1] }),
  delete_left: ({ after }) => ({ before: '', after }),
  delete_word: ({ before, after }) => ({ before: withoutLastWord(before), after }),
} satisfies Record<string, Edit>;
