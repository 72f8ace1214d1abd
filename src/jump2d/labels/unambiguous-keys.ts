// Labelling the matches of a query that is still being typed, with keys that cannot be more of it.
import { currentKeymap } from '../../reflex/core/input/keymap';
import { characters } from '../../reflex/core/text/utf8';
import type { Jump, Spot } from '../mode';
import { relabel } from './relabel';

/** For when every one of the user's labels could continue the query. */
const RESERVE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890;,!@#%&=+';
/** Any keys of `labels` after so many are taken to need Shift. */
const EASY_KEYS = 26;

export interface Query {
  text: string;
  matches: Spot[];
  continues: (this: void, typed: string) => boolean;
}

/** Keys that soon might continue the query come last, so that few labels ever have to change. */
function steadiestFirst(keys: string[], matches: Spot[]): string[] {
  const words = matches.map(({ line, after = 1 }) => string.match(string.sub(line.text, after, after + 16), '^%S*')[0]);
  const ahead = string.lower(words.join(''));
  return [...keys.filter((key) => !ahead.includes(key)), ...keys.filter((key) => ahead.includes(key))];
}

/** `spots` are in label order, and `earlier` are those of the query before. */
export function labelUnambiguously(spots: Spot[], earlier: Spot[], query: Query, jump: Jump): void {
  const { labels, view, long_labels_from } = jump.options;
  const keymap = currentKeymap();
  const isFree = (key: string): boolean => {
    const typed = keymap(key);
    return !query.continues(key) && (typed === key || !query.continues(typed));
  };
  // A label after a short query covers what is still to be typed. So one character gets few, and none is long.
  const length = vim.fn.strchars(query.text, 1);
  const mayBeLong = length >= long_labels_from;
  const all = characters(labels);
  let keys = all.slice(0, EASY_KEYS).filter((key) => isFree(key));
  if (keys.length === 0 || (spots.length > keys.length && (mayBeLong || length > 1)))
    keys = keys.concat(all.slice(EASY_KEYS).filter((key) => isFree(key)));
  else if (query.matches.length < keys.length) keys = steadiestFirst(keys, query.matches);
  if (keys.length === 0)
    keys = characters(view.uppercase ? string.sub(RESERVE, 27) : RESERVE).filter((key) => isFree(key));
  relabel(spots, earlier, keys, jump, mayBeLong);
}
