// The groups of the cursor's line and the selection. Setting 'winhighlight' repaints a whole window. So these are
// defined in the namespace that the option makes for the window, which repaints nothing and keeps others' entries.
import { requestRedraw } from '../../reflex/core/decorations';
import { globalLink, isLineGroup } from '../color/groups';
import { followersOf, showsAny, updateLinks } from '../color/links';
import { ownGroup, themeRevision } from '../color/theme';
import { getWindowOption } from '../compat';
import type { Claim } from '../snapshot/claims';
import { entriesOf, SENTINEL } from '../winhighlight';
import { repaintLines } from './redraw';
import defer * as problems from '../preset/problems';

/** What we have put in a window's namespace. Groups are in lower case. */
interface Written {
  namespace: number;
  definitions: LuaMap<string, HighlightDefinition>;
  /** The groups that were ours, with the revision of the theme for which they were made neutral. */
  neutral: LuaMap<string, number>;
  neutralDefinitions: LuaMap<string, HighlightDefinition>;
  pinned: LuaSet<string>;
  hasSentinel: boolean;
}

const MAX_LINKS = 100;

const byWindow = new LuaMap<WindowId, Written>();

function startAfresh(window: WindowId, namespace: number): Written {
  for (const [other] of byWindow) if (!vim.api.nvim_win_is_valid(other)) byWindow.delete(other);
  const written: Written = {
    namespace,
    definitions: new LuaMap(),
    neutral: new LuaMap(),
    neutralDefinitions: new LuaMap(),
    pinned: new LuaSet(),
    hasSentinel: false,
  };
  byWindow.set(window, written);
  return written;
}

function entriesIn(window: WindowId): LuaMap<string, string> {
  return entriesOf(getWindowOption(window, 'winhighlight') as string);
}

/** Whether the namespace that a window shows is not that of its 'winhighlight', which has no name and only its links. */
export function isForeign(window: WindowId, namespace: number): boolean {
  if (byWindow.get(window)?.namespace === namespace) return false;
  for (const [, id] of pairs(vim.api.nvim_get_namespaces())) if (id === namespace) return true;
  const entries = entriesIn(window);
  if (entries.isEmpty()) return true;
  for (const [group, { link }] of pairs(vim.api.nvim_get_hl!(namespace, {}))) {
    if (entries.get(string.lower(group))?.toLowerCase() !== string.lower(link ?? '')) return true;
  }
  startAfresh(window, namespace);
  return false;
}

/** Returns whether the window's namespace has anything of ours. */
export function forgetLines(window: WindowId): boolean {
  const hasSentinel = byWindow.get(window)?.hasSentinel === true;
  byWindow.delete(window);
  return hasSentinel;
}

/** Nothing can be deleted from a namespace. This is the definition that looks the same as none of ours. */
function neutralDefinition(window: WindowId, name: string): HighlightDefinition {
  const entries = entriesIn(window);
  const theirs = entries.get(name);
  if (theirs !== undefined) return theirs === '' ? {} : globalLink(theirs);
  let { link } = ownGroup(name);
  for (let links = 0; link !== undefined && links < MAX_LINKS; links++) {
    if (isLineGroup(link) || entries.has(string.lower(link))) return { link };
    link = ownGroup(link).link;
  }
  return globalLink(name);
}

function repaintFor(window: WindowId, written: Written, name: string): void {
  const { parts, others, hasSelection } = followersOf(name);
  // These may be on any line, as LSP references that link to Visual are. They keep the scheme's colour.
  for (const group of others) {
    if (!written.pinned.has(group) && !entriesIn(window).has(group)) {
      vim.api.nvim_set_hl(written.namespace, group, globalLink(group));
    }
    written.pinned.add(group);
  }
  if (showsAny(window, parts)) requestRedraw(window, 'all');
  else repaintLines(window, hasSelection ? 'selection' : 'cursor');
}

/** Neovim empties the namespace whenever the option is set, and when the window gets another buffer. */
function wasEmptied({ namespace, hasSentinel }: Written): boolean {
  return hasSentinel && !vim.api.nvim_get_hl!(namespace, { name: SENTINEL }).italic;
}

/** Returns whether anything changed. */
export function paintLines(window: WindowId, claims: Claim[]): boolean {
  let written = byWindow.get(window);
  if (claims.length === 0 && !written?.hasSentinel) return false;
  const namespace = vim.api.nvim_get_hl_ns({ winid: window });
  if (namespace <= 0) return false;
  if (written?.namespace !== namespace || wasEmptied(written)) written = startAfresh(window, namespace);
  if (!written.hasSentinel) vim.api.nvim_set_hl(namespace, SENTINEL, { italic: true });
  written.hasSentinel = true;
  // A column that links to the line shows its colour on every row. This has the theme notice such a link.
  ownGroup('CursorColumn');
  ownGroup('ColorColumn');
  updateLinks();
  // What is neutral may differ now.
  written.neutralDefinitions = new LuaMap();
  return write(window, written, claims);
}

/** As `paintLines`, for a window in which nothing else has changed. */
export function repaintKnown(window: WindowId, claims: Claim[]): boolean {
  const written = byWindow.get(window);
  return written?.hasSentinel ? write(window, written, claims) : paintLines(window, claims);
}

function write(window: WindowId, written: Written, claims: Claim[]): boolean {
  const { namespace, definitions, neutral, neutralDefinitions } = written;
  const [claimed, changed] = [new LuaSet<string>(), [] as string[]];
  for (const claim of claims) {
    const name = string.lower(claim.group);
    const { definition } = claim;
    if (!vim.deep_equal(definitions.get(name), definition)) {
      const given = definition.link === undefined ? definition : globalLink(definition.link);
      const [ok, problem] = pcall(vim.api.nvim_set_hl, namespace, name, given);
      if (!ok) {
        problems.recordRefusal(claim, 'winhl', problem);
        continue;
      }
      definitions.set(name, definition);
      neutral.delete(name);
      changed.push(name);
    }
    claimed.add(name);
  }
  for (const [name] of definitions) {
    if (claimed.has(name)) continue;
    neutral.set(name, -1);
    definitions.delete(name);
  }
  for (const [name, revision] of neutral) {
    if (revision === themeRevision()) continue;
    const definition = neutralDefinitions.get(name) ?? neutralDefinition(window, name);
    neutralDefinitions.set(name, definition);
    vim.api.nvim_set_hl(namespace, name, definition);
    neutral.set(name, themeRevision());
    changed.push(name);
  }
  for (const name of changed) repaintFor(window, written, name);
  return changed.length > 0;
}
