import { characterStart } from '../../../reflex/text/utf8';
import { oneLine } from '../../picker/item';

const MOST_LINE_BYTES = 500;

/** Returns a function that pads a text to the widest of `texts`. */
export function padderFor(texts: string[]): (text: string) => string {
  let widest = 0;
  for (const text of texts) widest = Math.max(widest, vim.api.nvim_strwidth(text));
  return (text) => text + string.rep(' ', widest - vim.api.nvim_strwidth(text));
}

/** A minified file would otherwise put its whole text in each of its items. */
export function lineStart(line: string): string {
  return oneLine(string.sub(line, 1, characterStart(line, MOST_LINE_BYTES + 1) - 1));
}
