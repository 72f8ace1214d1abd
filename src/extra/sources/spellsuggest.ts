import type { Schema } from '../../reflex/config/schema';
import { showWarning } from '../../reflex/notify';
import { lineOf } from '../lines';
import { noPreview } from '../picker/preview/preview';
import type { SourceFactory, TableItem } from '../source';
import { readOptions, wholeNumberFrom } from './support/options';
import type { SpellsuggestOptions } from './types';

export const options: Schema<Required<SpellsuggestOptions>> = {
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

/** `<cword>`, which lies under or after the cursor. */
function wordAtCursor(): Word | undefined {
  const [exists, text] = pcall(() => vim.fn.expand('<cword>'));
  if (!exists || text === '') return undefined;
  const buffer = vim.api.nvim_get_current_buf();
  const [lnum, col] = vim.api.nvim_win_get_cursor(0);
  const from = lineOf(buffer, lnum).indexOf(text, Math.max(0, col + 1 - text.length));
  return from < 0 ? undefined : { text, buffer, lnum, from };
}

function replace({ text, buffer, lnum, from }: Word, replacement: string): void {
  const to = from + text.length;
  if (!vim.api.nvim_buf_is_loaded(buffer) || string.sub(lineOf(buffer, lnum), from + 1, to) !== text) {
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
    choose: ({ text }) => replace(word, text),
  };
};
