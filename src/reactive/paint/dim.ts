// Dims a window by giving it a namespace of faded groups. That hides its 'winhighlight', so windows share a namespace
// only if they have the same entries and claims, which are copied into it.
import { uv } from '../../reflex/core/compat';
import { unlessInterrupted } from '../../reflex/core/errors';
import { isVisual } from '../../reflex/core/mode';
import { fadeAll, makeFader, type Definitions, type Fader } from '../color/faded';
import { countGroups, globalLink, readAllGroups } from '../color/groups';
import { themeGroup, themeRevision } from '../color/theme';
import { getWindowOption } from '../compat';
import type { Claim } from '../snapshot/claims';
import type { DimOptions } from '../types';
import { entriesOf, withoutOurs } from '../winhighlight';
import { isForeign } from './line-groups';
import { lookOf } from './window-groups';
import defer * as problems from '../preset/problems';

interface Namespace {
  id: number;
  /** `entries` and `claims` as text. */
  key: string;
  entries: string;
  claims: Claim[];
  written: Definitions;
}

/** Neovim cannot delete a namespace, so beyond this many, idle ones are used again. */
const MOST_NAMESPACES = 8;

/** Labels and spinners redraw a window again and again. After a few scans that find nothing, each waits this long. */
const REST_MS = 500;
const FEW_SCANS = 3;

const namespaces: Namespace[] = [];

interface Scan {
  options: DimOptions;
  revision: number;
  count: number;
  groups: Record<string, HighlightDefinition>;
  fader: Fader;
  faded: Definitions;
}

const state = {
  scan: undefined as Scan | undefined,
  isScanDue: false,
  idleScans: 0,
  restsUntil: 0,
  claims: new LuaMap<WindowId, Claim[]>(),
  /** For each dimmed window, its buffer's tick at the last redraw; or false if we have asked for the next. */
  ticks: new LuaMap<WindowId, number | false>(),
};

export function isDimming(id: number): boolean {
  for (const namespace of namespaces) if (namespace.id === id) return true;
  return false;
}

function windowsIn({ id }: Namespace): WindowId[] {
  const windows: WindowId[] = [];
  for (const winid of vim.api.nvim_list_wins()) if (vim.api.nvim_get_hl_ns({ winid }) === id) windows.push(winid);
  return windows;
}

function fill({ id, entries, claims, written }: Namespace, { groups, fader, faded }: Scan): boolean {
  const wanted: Definitions = new LuaMap();
  for (const [name, definition] of faded) wanted.set(name, definition);
  const remap = (name: string, target: string): void => {
    const isKept = fader.isKept(name) || fader.isKept(string.lower(target));
    wanted.set(name, (isKept ? undefined : fader.fade(name, themeGroup(target))) ?? globalLink(target));
  };
  for (const [name, target] of entriesOf(entries)) {
    if (target === '') wanted.set(name, fader.fade(name, {}) ?? {});
    else remap(name, target);
  }
  for (const claim of claims) {
    const [name, { definition }] = [string.lower(claim.group), claim];
    if (definition.link !== undefined) {
      remap(name, definition.link);
    } else {
      const [ok, problem] = pcall(vim.api.nvim_set_hl, id, name, definition);
      if (!ok) problems.recordRefusal(claim, 'winhl', problem);
      else for (const definitions of [wanted, written]) definitions.set(name, definition);
    }
  }
  // Nothing can be deleted from a namespace, so what is no longer faded is made to look as it does outside.
  let links: LuaMap<string, string | undefined> | undefined;
  for (const [name] of written) {
    if (wanted.has(name)) continue;
    if (links === undefined) {
      links = new LuaMap();
      for (const [group, { link }] of pairs(groups)) links.set(string.lower(group), link);
    }
    const link = links.get(name);
    wanted.set(name, link === undefined ? globalLink(name) : { link });
  }
  let changed = false;
  for (const [name, definition] of wanted) {
    if (vim.deep_equal(written.get(name), definition)) continue;
    vim.api.nvim_set_hl(id, name, definition);
    written.set(name, definition);
    changed = true;
  }
  return changed;
}

function forget(window: WindowId): void {
  state.ticks.delete(window);
  state.claims.delete(window);
}

function show(window: WindowId, { id }: Namespace): void {
  state.ticks.set(window, false);
  vim.api.nvim_win_set_hl_ns(window, id);
}

function scanGroups(options: DimOptions): Scan {
  const [earlier, groups, revision] = [state.scan, readAllGroups(), themeRevision()];
  if (earlier?.options === options && earlier.revision === revision && vim.deep_equal(earlier.groups, groups)) {
    earlier.count = countGroups();
    return earlier;
  }
  const fader = makeFader(options);
  const scan = { options, revision, count: countGroups(), groups, fader, faded: fadeAll(groups, fader) };
  state.scan = scan;
  for (const namespace of namespaces) {
    if (fill(namespace, scan)) for (const window of windowsIn(namespace)) show(window, namespace);
  }
  return scan;
}

function namespaceFor(entries: string, claims: Claim[], scan: Scan): Namespace {
  let key = entries;
  for (const { group, definition } of claims) key += ` ${group}${lookOf(definition)}`;
  for (const namespace of namespaces) if (namespace.key === key) return namespace;
  let namespace: Namespace | undefined;
  if (namespaces.length >= MOST_NAMESPACES)
    for (const old of namespaces) if (windowsIn(old).length === 0) namespace = old;
  if (namespace === undefined) {
    const id = vim.api.nvim_create_namespace(`reflex.reactive.dim.${namespaces.length + 1}`);
    namespace = { id, key, entries, claims, written: new LuaMap() };
    namespaces.push(namespace);
  }
  [namespace.key, namespace.entries, namespace.claims] = [key, entries, claims];
  fill(namespace, scan);
  return namespace;
}

/** `shown` is the namespace that the window has now. Returns whether that changed. */
export function dimWindow(window: WindowId, shown: number, claims: Claim[], options: DimOptions): boolean {
  let { scan } = state;
  if (scan?.options !== options || scan.revision !== themeRevision() || scan.count !== countGroups()) {
    scan = scanGroups(options);
  }
  const namespace = namespaceFor(withoutOurs(getWindowOption(window, 'winhighlight') as string), claims, scan);
  state.claims.set(window, claims);
  if (namespace.id === shown) return false;
  for (const [other] of state.claims) if (!vim.api.nvim_win_is_valid(other)) forget(other);
  show(window, namespace);
  return true;
}

/** If the window `showsOurs`, its 'winhighlight' must be set again afterwards. */
export function undimWindow(window: WindowId, showsOurs: boolean): void {
  if (!showsOurs && !state.claims.has(window)) return;
  forget(window);
  if (showsOurs) vim.api.nvim_win_set_hl_ns(window, -1);
  // Groups may change unseen while nothing is dimmed.
  if (state.ticks.isEmpty()) vim.schedule(forgetIfIdle);
}

function forgetIfIdle(): void {
  if (state.ticks.isEmpty() && state.scan !== undefined) state.scan.count = 0;
}

function scanAgain(): void {
  state.isScanDue = false;
  if (state.claims.isEmpty()) return;
  const earlier = state.scan!;
  const { options } = earlier;
  state.idleScans = scanGroups(options) === earlier ? state.idleScans + 1 : 0;
  if (state.idleScans >= FEW_SCANS) state.restsUntil = uv.now() + REST_MS;
  // `setwinvar()` changes 'winhighlight' without an event.
  for (const [winid, claims] of state.claims) {
    const shown = vim.api.nvim_win_is_valid(winid) ? vim.api.nvim_get_hl_ns({ winid }) : undefined;
    if (shown !== undefined && (isDimming(shown) || !isForeign(winid, shown))) dimWindow(winid, shown, claims, options);
  }
}

// To define a group fires no event, but it redraws every window. An idle one is seldom redrawn for another reason.
vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('reflex.reactive.dim'), {
  on_win: (_, window, buffer) => {
    const earlier = state.ticks.get(window);
    if (earlier === undefined) return false;
    const tick = vim.api.nvim_buf_get_changedtick(buffer);
    state.ticks.set(window, tick);
    const showsSelection = buffer === vim.api.nvim_get_current_buf() && isVisual();
    if (
      !state.isScanDue &&
      ((earlier === tick && !showsSelection) || unlessInterrupted(countGroups) !== state.scan!.count)
    ) {
      state.isScanDue = true;
      vim.defer_fn(() => unlessInterrupted(scanAgain), Math.max(state.restsUntil - uv.now(), 0));
    }
    return false;
  },
});
