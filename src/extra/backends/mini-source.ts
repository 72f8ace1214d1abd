// Describes a source to mini.pick.
import { find } from '../../reflex/core/text/pattern';
import { chooseItem, chooseMarked, toQuickfix } from '../picker/choose';
import { oneLine, pathOfPlace, placeOf, spansOf, textOf, titleOf } from '../picker/item';
import { previewItem } from '../picker/preview/preview';
import { isCustom, keysOf, NOT_IN_MINI_PICK } from '../picker/ui/keys';
import { clearSpans, paintNote, paintSpans } from '../picker/ui/paint';
import type { Item, Source } from '../source';
import type { CustomKey, PickerMappings, StartOptions } from '../types/api';
import type { MiniOptions, MiniPick, MiniSource } from './mini-pick';
import type { Session } from './session';

export interface Run {
  host: MiniPick;
  source: Source;
  /** A new one each time that the picker is resumed. */
  session: (this: void) => Session;
  /** Leaves work for when the picker has closed. */
  afterClose: (this: void, work: (this: void) => void) => void;
}

/** The callbacks that the user has set for all pickers. They take the place of our defaults. */
function userDefaults(host: MiniPick): MiniSource {
  const local = vim.b.minipick_config as MiniOptions | undefined;
  return { ...host.config.source, ...(local?.source ?? {}) };
}

function inTarget<Result>(host: MiniPick, work: () => Result): Result {
  return vim.api.nvim_win_call(host.get_picker_state().windows.target, work);
}

function liveMatch({ host, session }: Run, search: NonNullable<Source['search']>): MiniSource['match'] {
  let asked = '';
  // New items are matched too, with the query that asked for them.
  return (texts) => {
    const query = table.concat(host.get_picker_query());
    if (query !== asked) {
      asked = query;
      vim.schedule(() => {
        if (host.is_picker_active()) inTarget(host, () => search(query, session().picker));
      });
    }
    return texts.map((_, index) => index + 1);
  };
}

/** mini.pick passes the same list of texts at each key, so their labels are cut off once, as it opens. */
function labelCutter({ labelLength }: Source): (texts: string[]) => string[] {
  const known = new LuaMap<string[], string[]>();
  setmetatable(known, { __mode: 'k' });
  return (texts) => {
    if (!labelLength) return texts;
    const cut = known.get(texts) ?? [];
    for (const index of $range(cut.length, texts.length - 1))
      cut[index] = string.sub(texts[index]!, labelLength(texts[index]!) + 1);
    known.set(texts, cut);
    return cut;
  };
}

function ownMatch({ host, source }: Run): MiniSource['match'] {
  const withoutLabels = labelCutter(source);
  return (texts, indexes, query) => {
    const searched = withoutLabels(texts);
    if (!source.preserveOrder) return host.default_match(searched, indexes, query);
    // Older releases take the options for a "synchronous" flag, and rank all the same.
    const matches = host.default_match(searched, indexes, query, { preserve_order: true });
    if (matches) table.sort(matches);
    return matches;
  };
}

/** mini.pick is shown the text that it matched, and the file for its icon. The labels are put in afterwards. */
function defaultShow({ host, source }: Run, buffer: BufferId, items: Item[], query: string[]): void {
  const show_icons = source.hasFileIcons === true;
  const labels = items.map((item) => string.sub(textOf(item), 1, source.labelLength?.(textOf(item)) ?? 0));
  const shown = items.map((item, row) => {
    const place = show_icons ? placeOf(source, item) : undefined;
    return { text: string.sub(textOf(item), labels[row]!.length + 1), path: place && pathOfPlace(place) };
  });
  host.default_show(buffer, shown, query, { show_icons });
  if (!source.labelLength) return;
  for (const [number, line] of ipairs(vim.api.nvim_buf_get_lines(buffer, 0, items.length, false))) {
    const col = show_icons ? (find(line, '^.[^ ]* ')[1] ?? 0) : 0;
    vim.api.nvim_buf_set_text(buffer, number - 1, col, number - 1, col, [oneLine(labels[number - 1]!)]);
  }
}

function show(run: Run, userShow: MiniSource['show']): MiniSource['show'] {
  return (buffer, items, query) => {
    if (userShow) userShow(buffer, items, query);
    else defaultShow(run, buffer, items, query);
    clearSpans(buffer);
    for (const [number, line] of ipairs(vim.api.nvim_buf_get_lines(buffer, 0, items.length, false))) {
      const item = items[number - 1]!;
      // Tabs have become spaces.
      const [head = ''] = string.match(oneLine(textOf(item)), '^[^\t]*');
      const start = find(line, head, 1, true)[0];
      const parts = run.source.parts?.(item) ?? {};
      paintSpans(buffer, number - 1, line, spansOf(run.source, item, parts), (start ?? 1) - 1);
      paintNote(buffer, number - 1, parts.note);
    }
  };
}

function choose({ source, session, afterClose }: Run, userChoose: MiniSource['choose']): MiniSource['choose'] {
  return (item) => {
    if (source.enter?.(item, session().picker)) return true;
    if (userChoose && !source.choose) return userChoose(item);
    afterClose(() => chooseItem(source, item));
    return false;
  };
}

function mappings({ host, source, session, afterClose }: Run, given: PickerMappings = {}): PickerMappings {
  const all: PickerMappings = {};
  // mini.pick has one key for an action.
  for (const [name, own] of pairs(given)) {
    const char = keysOf(own)[0] ?? '';
    if (isCustom(own)) all[name] = { char, func: own.func };
    else if (!NOT_IN_MINI_PICK.includes(name)) all[name] = char;
  }
  const bind = (name: string, key: string, func: CustomKey['func']): void => {
    const own = given[name] ?? key;
    if (!isCustom(own)) all[name] = { char: keysOf(own)[0] ?? '', func };
  };
  for (const [name, { key, flip }] of pairs(source.switches ?? {})) {
    bind(name, key, () => {
      flip();
      host.set_picker_opts({ source: { name: titleOf(source) } });
      inTarget(host, () => session().reload(table.concat(host.get_picker_query())));
      return false;
    });
  }
  for (const [name, { key, run, replaces }] of pairs(source.actions ?? {})) {
    const func: CustomKey['func'] = () => {
      const { current } = host.get_picker_matches();
      if (current !== undefined) afterClose(() => run(current));
      return current !== undefined;
    };
    if (replaces !== undefined) all[replaces] ??= '';
    bind(name, key, func);
  }
  return all;
}

/** The options for `MiniPick.start()`, but for the items. The caller's own have the last word. */
export function describe(run: Run, options: StartOptions): MiniOptions & { source: MiniSource } {
  const { host, source, afterClose } = run;
  const user = userDefaults(host);
  const own: MiniSource = { show: show(run, user.show), choose: choose(run, user.choose) };
  if (source.search) own.match = liveMatch(run, source.search);
  else if (source.preserveOrder || (source.labelLength && !user.match)) own.match = ownMatch(run);
  if (source.preview || !user.preview) own.preview = (buffer, item) => previewItem(source, buffer, item);
  if (!user.choose_marked && !user.choose && !options.source?.choose) {
    own.choose_marked = (items) => {
      const query = table.concat(host.get_picker_query());
      const { all = [] } = host.get_picker_matches();
      afterClose(() => (items.length > 0 ? chooseMarked(source, items, query) : toQuickfix(source, all, query)));
    };
  }
  const described = { ...own, ...(options.source ?? {}), name: titleOf(source), cwd: source.cwd };
  return { ...options, source: described, mappings: mappings(run, options.mappings) };
}
