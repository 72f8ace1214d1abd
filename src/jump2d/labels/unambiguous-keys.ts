// The keys that may begin a label while a query is still being typed.
import { characters } from '../../reflex/text/utf8';
import { currentKeymap } from '../../reflex/input/keymap';
import type { Jump, Spot } from '../mode';

/** For when every one of the user's labels could continue the query. */
const RESERVE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890;,!@#%&=+';

/** Those that cannot continue the query. Ones that soon might come last, so that few labels ever have to change. */
export function freeKeys(matches: Spot[], continues: (typed: string) => boolean, { options }: Jump): string[] {
  const keymap = currentKeymap();
  const isFree = (key: string): boolean => {
    const typed = keymap(key);
    return !continues(key) && (typed === key || !continues(typed));
  };
  let free = characters(options.labels).filter((key) => isFree(key));
  if (free.length === 0)
    free = characters(options.view.uppercase ? string.sub(RESERVE, 27) : RESERVE).filter((key) => isFree(key));
  if (matches.length >= free.length) return free;

  const words = matches.map(({ line, after = 1 }) => string.match(string.sub(line.text, after, after + 16), '^%S*')[0]);
  const ahead = string.lower(words.join(''));
  return [...free.filter((key) => !ahead.includes(key)), ...free.filter((key) => ahead.includes(key))];
}
