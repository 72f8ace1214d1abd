import type { Schema } from '../../reflex/core/config/schema';
import { showWarning } from '../../reflex/core/message/notify';
import { lineText } from '../../reflex/core/text/position';
import { readOptions, wholeNumberFrom } from '../options';
import { noPreview } from '../picker/preview/preview';
import type { SourceFactory, TableItem } from '../source';
import type { SpellsuggestOptions, Own } from '../types/pickers';

export const options: Schema<Required<Own<SpellsuggestOptions>>> = {
  n_suggestions: { type: 'number', default: 25, check: wholeNumberFrom(1) },
};

interface Suggestion extends TableItem {
  index: number;
}

interface Word {
  text: string;
  buffer: BufferId;
  lnum: number;
  /** Bytes from 0. */
  from: number;
}

/** Neovim allocates for as many as are asked for, and finds far fewer. */
const MOST_SUGGESTIONS = 10000;

const LETTER = '%([[:lower:][:upper:][:digit:]]|[^\\x01-\\xff]&\\k)';

/** To the spell checker, an apostrophe carries a word on and an underscore does not, whatever 'iskeyword' says. */
const WORD = `\\v${LETTER}+%(['’]${LETTER}+)*`;

/** The word that `z=` would replace, which lies under or after the cursor. */
function wordAtCursor(): Word | undefined {
  const buffer = vim.api.nvim_get_current_buf();
  const [lnum, col] = vim.api.nvim_win_get_cursor(0);
  const [line] = string.gsub(lineText(buffer, lnum), '%z', ' ');
  let [text, from, to] = ['', 0, 0];
  while (to <= col && from >= 0) [text, from, to] = vim.fn.matchstrpos(line, WORD, to, 1);
  if (from < 0) return undefined;
  // The checker may take it for several words, as with 'spelloptions' "camel".
  for (let rest = from; rest < to;) {
    const [isChecked, found] = pcall(() => vim.fn.spellbadword(string.sub(line, rest + 1, to)));
    const bad = isChecked ? found[0] : '';
    if (bad === '') break;
    const start = line.indexOf(bad, rest);
    rest = start + bad.length;
    if (start <= Math.max(col, from) && col < rest) return { text: bad, buffer, lnum, from: start };
  }
  return { text, buffer, lnum, from };
}

function replace({ text, buffer, lnum, from }: Word, replacement: string): void {
  const to = from + text.length;
  if (!vim.api.nvim_buf_is_loaded(buffer) || string.sub(lineText(buffer, lnum), from + 1, to) !== text) {
    showWarning('extra', `"${text}" was not replaced: the text has changed`);
  } else if (!vim.bo[buffer]!.modifiable) {
    showWarning('extra', `"${text}" was not replaced: 'modifiable' is off`);
  } else {
    vim.api.nvim_buf_set_text(buffer, lnum - 1, from, lnum - 1, to, [replacement]);
  }
}

export const source: SourceFactory<Suggestion> = (given) => {
  const { n_suggestions } = readOptions('spellsuggest', options, given);
  const word = wordAtCursor();
  if (!word) {
    showWarning('extra', 'There is no word under the cursor');
    return undefined;
  }
  const suggestions = vim.fn.spellsuggest(word.text, Math.min(n_suggestions, MOST_SUGGESTIONS));
  return {
    name: `Spell suggestions for "${word.text}"`,
    items: suggestions.map((text, index) => ({ text, index: index + 1 })),
    preview: noPreview,
    hidesPreview: true,
    choose: ({ text }) => replace(word, text),
  };
};
