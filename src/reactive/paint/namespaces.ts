// The highlight namespace in which we write for a window: one from our pool, or the one that 'winhighlight' makes.
//
// Neovim looks for a window's namespace at every highlight that it draws, in a list to which each popup with
// 'winhighlight' adds for good. The pool is made early, so it stays at the front. But a namespace that is given to a
// window hides its 'winhighlight', so only windows without that option get one.
import { has } from '../../reflex/core/compat';
import { entriesOf, SENTINEL } from '../winhighlight';
import defer * as compat from '../compat';

const POOL_SIZE = 8;

const pool: number[] = [];
/** The namespace of each window's 'winhighlight', once we have seen it. */
const ofOption = new LuaMap<WindowId, number>();

function shownIn(winid: WindowId): number {
  return vim.api.nvim_get_hl_ns({ winid });
}

export function isPooled(namespace: number): boolean {
  for (const id of pool) if (id === namespace) return true;
  return false;
}

function addToPool(): number {
  const id = vim.api.nvim_create_namespace(`reflex.reactive.window.${pool.length + 1}`);
  // Its first group gives it its place in the list.
  vim.api.nvim_set_hl(id, SENTINEL, {});
  pool.push(id);
  return id;
}

export function fillPool(): void {
  while (has.removableNamespaces && pool.length < POOL_SIZE) addToPool();
}

export function givePooled(window: WindowId): void {
  fillPool();
  const taken = new LuaSet<number>();
  for (const other of vim.api.nvim_list_wins()) taken.add(shownIn(other));
  let free: number | undefined;
  for (const id of pool) if (!taken.has(id)) free ??= id;
  vim.api.nvim_win_set_hl_ns(window, free ?? addToPool());
}

/** The window's 'winhighlight' shows again once it is next set. */
export function removePooled(window: WindowId): void {
  vim.api.nvim_win_set_hl_ns(window, -1);
}

/** Whether someone has set the option in a window that has a pooled namespace. That may happen without an event. */
export function hidesWinhighlight(): boolean {
  for (const window of vim.api.nvim_tabpage_list_wins(0)) {
    if (isPooled(shownIn(window)) && compat.getWindowOption(window, 'winhighlight') !== '') return true;
  }
  return false;
}

/** The namespace of a window that is known to have no foreign one. Not above 0 if it has none at all. */
export function namespaceOf(window: WindowId): number {
  const namespace = shownIn(window);
  if (namespace <= 0 || ofOption.get(window) === namespace || isPooled(namespace)) return namespace;
  for (const [other] of ofOption) if (!vim.api.nvim_win_is_valid(other)) ofOption.delete(other);
  ofOption.set(window, namespace);
  return namespace;
}

/** Whether another plugin has given the window this namespace. That of 'winhighlight' has no name, and only its links. */
export function isForeign(window: WindowId, namespace: number): boolean {
  if (namespace <= 0 || ofOption.get(window) === namespace || isPooled(namespace)) return false;
  for (const [, id] of pairs(vim.api.nvim_get_namespaces())) if (id === namespace) return true;
  const entries = entriesOf(compat.getWindowOption(window, 'winhighlight') as string);
  if (entries.isEmpty()) return true;
  for (const [group, { link }] of pairs(vim.api.nvim_get_hl!(namespace, {}))) {
    if (entries.get(string.lower(group))?.toLowerCase() !== string.lower(link ?? '')) return true;
  }
  namespaceOf(window);
  return false;
}
