// What each key of the built-in picker does.
import { edits, insertion, readRegister, type Edit } from '../../../reflex/core/input/line-edit';
import type { Item, Picker } from '../../source';
import { chooseItem, chooseMarked, toQuickfix } from '../choose';
import { itemsAt } from '../match/catalogue';
import { allMatches, refine, refineMarked, toggleAllMarks } from './bulk';
import type { Binding, CommandName } from './keys';
import {
  currentIndex,
  currentItem,
  droppedMarks,
  markedIndexes,
  matchAgain,
  move,
  moveTo,
  queryText,
  setMark,
  splitQuery,
  type State,
  type View,
} from './state';
import { hasRoomBeside, scrollWindow, type Windows } from './windows';

/** Has the source deliver its items anew. */
type Reload = (this: void, query: string) => void;

export interface Context {
  state: State;
  windows: Windows;
  picker: Picker<Item>;
  reload: Reload;
}

/** How the picker ends: what it returns, and what runs once it has closed. */
export interface Outcome {
  item?: Item;
  finish?: (this: void) => void;
}

/** A result closes the picker. */
type Command = (context: Context) => Outcome | undefined;

/** In Lua's sense. */
function isTrue(result: unknown): boolean {
  return result !== undefined && result !== false;
}

export function edit({ state, picker }: Context, change: Edit): undefined {
  const earlier = queryText(state);
  state.prompt = change(state.prompt);
  if (queryText(state) === earlier) return;
  state.view = 'list';
  matchAgain(state);
  if (!state.isLive) return;
  state.isLoading = true;
  state.source.search?.(queryText(state), picker);
}

export function reload(state: State, ask: Reload): void {
  [state.isLoading, state.isRefined, state.isLive] = [true, false, state.source.search !== undefined];
  ask(queryText(state));
}

export function choose({ state, picker }: Context, split?: string): Outcome | undefined {
  const { source, options } = state;
  const item = currentItem(state);
  if (item === undefined) return state.isLoading ? undefined : {};
  const own = options.source?.choose;
  if (own && split === undefined) return isTrue(own(item)) ? undefined : { item };
  if (!own && source.enter?.(item, picker)) return undefined;
  const finish = (): void => {
    if (split !== undefined) vim.cmd(split);
    chooseItem(source, item, own, splitQuery(state)[1]);
  };
  return { item, finish };
}

function chooseAllMarked({ state }: Context): Outcome | undefined {
  const items = droppedMarks(state).concat(itemsAt(state.catalogue, markedIndexes(state)));
  const item = currentItem(state) ?? items[0];
  const own = state.options.source?.choose_marked;
  if (own) return isTrue(own(items)) ? undefined : { item };
  if (items.length > 0) return { item, finish: () => chooseMarked(state.source, items, queryText(state)) };
  const matches = allMatches(state);
  return { finish: () => toQuickfix(state.source, matches, queryText(state)) };
}

function scrollSideways({ windows }: Context, keys: 'zH' | 'zL'): undefined {
  vim.api.nvim_win_call(windows.body, () => vim.cmd(`silent! normal! ${keys}`));
}

function page({ state, windows }: Context, direction: 1 | -1): undefined {
  const rows = direction * vim.api.nvim_win_get_height(windows.body);
  if (state.view === 'list') move(state, rows);
  else scrollWindow(windows.body, rows);
}

function scrollPreview({ state, windows }: Context, direction: 1 | -1): undefined {
  const window = state.view === 'list' ? windows.side : windows.body;
  if (window !== undefined) scrollWindow(window, direction * Math.ceil(vim.api.nvim_win_get_height(window) / 2));
}

function toggle(view: View): Command {
  return keepingOpen((state) => (state.view = state.view === view ? 'list' : view));
}

function togglePreview(context: Context): Outcome | undefined {
  const { state, windows } = context;
  if (!hasRoomBeside(windows)) return toggle('preview')(context);
  state.wantsSidePreview = state.view !== 'list' || !state.wantsSidePreview;
  state.view = 'list';
  return undefined;
}

function toggleMark(state: State): void {
  const index = currentIndex(state);
  if (index !== undefined) setMark(state, index, !state.marked.has(index));
}

function keepingOpen(change: (state: State) => void): Command {
  return ({ state }): undefined => {
    change(state);
  };
}

const commands: Record<Exclude<CommandName, keyof typeof edits>, Command> = {
  choose: (context) => choose(context),
  choose_in_split: (context) => choose(context, 'split'),
  choose_in_tabpage: (context) => choose(context, 'tab split'),
  choose_in_vsplit: (context) => choose(context, 'vsplit'),
  choose_marked: chooseAllMarked,
  label_rows: keepingOpen((state) => ([state.view, state.showsLabels] = ['list', true])),
  mark: keepingOpen(toggleMark),
  mark_all: keepingOpen(toggleAllMarks),
  move_down: keepingOpen((state) => move(state, 1)),
  move_start: keepingOpen((state) => moveTo(state, 0)),
  move_up: keepingOpen((state) => move(state, -1)),
  paste: (context): undefined => {
    edit(context, insertion(readRegister()));
  },
  refine: keepingOpen(refine),
  refine_marked: keepingOpen(refineMarked),
  preview_down: (context) => scrollPreview(context, 1),
  preview_up: (context) => scrollPreview(context, -1),
  scroll_down: (context) => page(context, 1),
  scroll_left: (context) => scrollSideways(context, 'zH'),
  scroll_right: (context) => scrollSideways(context, 'zL'),
  scroll_up: (context) => page(context, -1),
  stop: () => ({}),
  toggle_info: toggle('info'),
  toggle_preview: togglePreview,
};

/** Whether the key acts on the matches, which must then all have been found. */
export function needsMatches({ name, flip }: Binding): boolean {
  return !flip && !(name in edits) && name !== 'paste' && name !== 'stop';
}

export function perform(context: Context, { name, action, custom, flip }: Binding): Outcome | undefined {
  const item = currentItem(context.state);
  if (custom) return isTrue(custom(item)) ? { item } : undefined;
  if (action) return item === undefined ? undefined : { item, finish: () => action(item) };
  if (flip) {
    flip();
    reload(context.state, context.reload);
    return;
  }
  if (name in edits) {
    edit(context, edits[name as keyof typeof edits]);
    return;
  }
  return commands[name as keyof typeof commands](context);
}
