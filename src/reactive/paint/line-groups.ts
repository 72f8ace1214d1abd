// The groups of the cursor's line and the selection. Setting 'winhighlight' repaints a whole window. So these are
// defined in the window's namespace, which repaints nothing.
import { requestRedraw } from '../../reflex/core/decorations';
import { globalLink, isLineGroup } from '../color/groups';
import { followersOf, showsAny, updateLinks } from '../color/links';
import { ownGroup, themeRevision } from '../color/theme';
import { getWindowOption } from '../compat';
import type { Claim } from '../snapshot/claims';
import { entriesOf, SENTINEL } from '../winhighlight';
import { isPooled, namespaceOf } from './namespaces';
import { repaintLines } from './redraw';
import defer * as problems from '../preset/problems';

/** What we have put in a namespace. Groups are in lower case. */
interface Written {
  namespace: number;
  /** The first that had it. A pooled namespace outlives its window. */
  window: WindowId;
  definitions: LuaMap<string, HighlightDefinition>;
  /** The groups that were ours, with the revision of the theme for which they were made neutral. */
  neutral: LuaMap<string, number>;
  neutralDefinitions: LuaMap<string, HighlightDefinition>;
  pinned: LuaSet<string>;
}

const MAX_LINKS = 100;

const byNamespace = new LuaMap<number, Written>();

function startAfresh(window: WindowId, namespace: number): Written {
  for (const [id, other] of byNamespace) {
    if (!isPooled(id) && !vim.api.nvim_win_is_valid(other.window)) byNamespace.delete(id);
  }
  const written: Written = {
    namespace,
    window,
    definitions: new LuaMap(),
    neutral: new LuaMap(),
    neutralDefinitions: new LuaMap(),
    pinned: new LuaSet(),
  };
  byNamespace.set(namespace, written);
  vim.api.nvim_set_hl(namespace, SENTINEL, { italic: true });
  return written;
}

function entriesIn(window: WindowId): LuaMap<string, string> {
  return entriesOf(getWindowOption(window, 'winhighlight') as string);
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

/** Neovim empties the namespace of 'winhighlight' whenever the option is set, and when the window gets another buffer. */
function wasEmptied(namespace: number): boolean {
  return !vim.api.nvim_get_hl!(namespace, { name: SENTINEL }).italic;
}

/** Returns whether anything changed. */
export function paintLines(window: WindowId, claims: Claim[]): boolean {
  const namespace = namespaceOf(window);
  let written = byNamespace.get(namespace);
  if (namespace <= 0 || (claims.length === 0 && written === undefined)) return false;
  if (written === undefined || wasEmptied(namespace)) written = startAfresh(window, namespace);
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
  const written = byNamespace.get(namespaceOf(window));
  return written === undefined ? paintLines(window, claims) : write(window, written, claims);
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
