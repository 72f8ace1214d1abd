// Labels as a query grows. A user may have read one already, so it changes only to get out of the way, or to get shorter.
import { currentKeymap } from '../../reflex/core/input/keymap';
import { characters, firstCharacter as firstKey } from '../../reflex/core/text/utf8';
import type { Jump, Spot } from '../mode';
import { label } from './assign';
import defer * as generate from './generate';

/** Names a spot within its line. */
function nameOf({ line, at, target }: Spot): string | number {
  return target ? `${line.offset + at}:${target.end_line ?? 0}:${target.end_column ?? 0}` : line.offset + at;
}

function lineName({ line }: Spot): number {
  return line.window * 2 ** 32 + line.number;
}

/** Gives each spot the label that it had, if that may stay. Returns the others. */
function keepLabels(spots: Spot[], earlier: Spot[], firstKeys: string[], mayBeLong: boolean): Spot[] {
  const allowed = new LuaSet<string>();
  for (const key of firstKeys) allowed.add(key);
  const kept = new LuaMap<number, LuaMap<string | number, string>>();
  for (const spot of earlier) {
    if (spot.label === '' || !allowed.has(mayBeLong ? firstKey(spot.label) : spot.label)) continue;
    if (!kept.has(lineName(spot))) kept.set(lineName(spot), new LuaMap());
    kept.get(lineName(spot))!.set(nameOf(spot), spot.label);
  }
  if (kept.isEmpty()) return spots;
  // Labels that were previewed apart may clash once their spots meet.
  const isWhole = new LuaMap<string, boolean>();
  for (const spot of spots) {
    const old = kept.get(lineName(spot))?.get(nameOf(spot)) ?? '';
    const key = firstKey(old);
    spot.label = isWhole.has(old) || isWhole.get(key) === true ? '' : old;
    if (spot.label === '') continue;
    isWhole.set(key, false);
    isWhole.set(old, true);
  }
  return spots.filter((spot) => spot.label === '');
}

/** A key that no label begins with goes to the first spot with a long label, and one that a single label has is enough. */
function shorten(spots: Spot[], firstKeys: string[]): void {
  const users = new LuaMap<string, number>();
  for (const spot of spots) users.set(firstKey(spot.label), (users.get(firstKey(spot.label)) ?? 0) + 1);
  const free = firstKeys.filter((key) => !users.has(key));
  const long = spots.filter((spot) => spot.label !== firstKey(spot.label));
  for (const spot of long) {
    const key = firstKey(spot.label);
    if (free.length === 0 || users.get(key) === 1) continue;
    users.set(key, users.get(key)! - 1);
    spot.label = table.remove(free, 1)!;
  }
  for (const spot of long) if (users.get(firstKey(spot.label)) === 1) spot.label = firstKey(spot.label);
}

/** Labels spots that are in label order, with labels that begin with `firstKeys`. Those may be too few, unless `mayBeLong`. */
export function relabel(spots: Spot[], earlier: Spot[], firstKeys: string[], jump: Jump, mayBeLong = true): void {
  if (firstKeys.length === 0) return;
  const fresh = keepLabels(spots, earlier, firstKeys, mayBeLong);
  if (!mayBeLong) {
    const taken = new LuaSet<string>();
    for (const spot of spots) taken.add(spot.label);
    for (const [index, key] of ipairs(firstKeys.filter((each) => !taken.has(each))))
      if (index <= fresh.length) fresh[index - 1]!.label = key;
    return;
  }
  if (fresh.length === spots.length) {
    label(spots, jump, firstKeys);
    return;
  }
  const labelled = spots.filter((spot) => spot.label !== '');
  const stemsLeft = () =>
    generate.freeStems(
      labelled.map((spot) => spot.label),
      firstKeys,
      characters(jump.options.labels),
    );
  let stems = fresh.length > 0 ? stemsLeft() : firstKeys;
  // With no room left, the farthest spot shares its label.
  while (stems.length === 0) {
    fresh.push(labelled.pop()!);
    stems = stemsLeft();
  }
  label(fresh, jump, stems);
  shorten(spots, firstKeys);
}

/** For when every one of the user's labels could continue the query. */
const RESERVE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890;,!@#%&=+';
/** Any keys of `labels` after so many are taken to need Shift. */
const EASY_KEYS = 26;

interface Query {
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

/** Labels with keys that cannot be more of the query. `spots` are in label order; `earlier` are the last query's. */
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
