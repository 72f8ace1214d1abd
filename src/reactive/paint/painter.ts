// Writes a frame to the editor, and only what differs. The files that write highlights load when a preset first
// has one to show.
import { has } from '../../reflex/core/compat';
import { getWindowOption } from '../compat';
import type { Frame, WindowFrame } from '../snapshot/builder';
import type { Claim } from '../snapshot/claims';
import { entriesOf, withoutOurs, type Remap } from '../winhighlight';
import { setCursorGroup, setCursorLine, setRemaps } from './options';
import defer * as groups from '../color/groups';
import defer * as dimming from './dim';
import defer * as globals from './globals';
import defer * as lineGroups from './line-groups';
import defer * as namespaces from './namespaces';
import defer * as redraw from './redraw';
import defer * as windowGroups from './window-groups';

/**
 * Why a frame is painted. `setup` is a change of presets, after which a script may read the groups at once. After
 * `known mode`, nothing but the mode has changed since the last paint.
 */
export type Cause = 'setup' | 'mode' | 'known mode' | 'window' | 'other';

const used = { globals: false, lineGroups: false, dim: false, pool: false, namespace: false };
/** The current window, if all that it was last given went to its namespace. */
const last: { linesOnly?: WindowId } = {};

/** A window's namespace would hide a global one, so it must not have one for longer than a preset asks. */
function canUseNamespaces(): boolean {
  return has.windowNamespaces && vim.api.nvim_get_hl_ns({}) <= 0;
}

function paintGlobals({ globals: claims, wantsCursor }: Frame, cause: Cause, mayWait: boolean): boolean {
  used.globals ||= claims.length > 0;
  if (!used.globals) return false;
  const changed = globals.paintGlobals(
    claims,
    mayWait && cause !== 'setup',
    cause === 'mode' || cause === 'known mode',
  );
  let hasCursor = false;
  for (const { group } of claims) hasCursor ||= string.lower(group) === 'reactivecursor';
  setCursorGroup(wantsCursor && hasCursor);
  return changed;
}

function theirEntries(window: WindowId): string {
  return withoutOurs(getWindowOption(window, 'winhighlight') as string);
}

/** A window that has its own look for a group, as a sidebar has for its selected row, keeps it against a builtin. */
function withoutYielding(window: WindowId, claims: Claim[]): Claim[] {
  const theirs = claims.length === 0 ? '' : theirEntries(window);
  if (theirs === '') return claims;
  const [entries, kept] = [entriesOf(theirs), [] as Claim[]];
  for (const claim of claims) {
    const name = string.lower(claim.group);
    const isTheirs = entries.has(name) || (entries.has('cursorline') && string.sub(name, 1, 10) === 'cursorline');
    if (!isTheirs || !claim.winner.preset.rules.yields) kept.push(claim);
  }
  return kept;
}

/** Looks once whether setting 'winhighlight' has given the window a namespace, which Neovim does not promise. */
function lacksNamespace(winid: WindowId): boolean {
  if (used.namespace) return false;
  [used.namespace, has.winhighlightNamespace] = [true, vim.api.nvim_get_hl_ns({ winid }) > 0];
  return !has.winhighlightNamespace;
}

function paintWindow(windowFrame: WindowFrame, frame: Frame, hasNamespaces: boolean): boolean {
  const { window, claims: all, mayChange } = windowFrame;
  const { id, isCurrent } = window;
  const shown = has.windowNamespaces ? vim.api.nvim_get_hl_ns({ winid: id }) : 0;
  // Another plugin's namespace hides 'winhighlight', and on 0.10 setting the option would take the window from it.
  if (shown > 0 && namespaces.isForeign(id, shown)) return false;
  const wasPooled = shown > 0 && namespaces.isPooled(shown);
  const claims = isCurrent ? all : withoutYielding(id, all);
  const mayWrite = hasNamespaces && has.winhighlightNamespace;

  if (windowFrame.dim !== undefined && mayWrite) {
    used.dim = true;
    if (wasPooled) namespaces.removePooled(id);
    const changed = dimming.dimWindow(id, claims, windowFrame.dim);
    return lacksNamespace(id) ? paintWindow(windowFrame, frame, hasNamespaces) : changed;
  }
  const wasDimmed = used.dim && dimming.undimWindow(id);

  const canPaintLines = mayWrite && has.privateRedraw;
  const remaps: Remap[] = [];
  const lines: Claim[] = [];
  for (const claim of claims) {
    if (canPaintLines && groups.isLineGroup(claim.group)) lines.push(claim);
    else remaps[remaps.length] = windowGroups.remapFor(claim, frame)!;
  }
  const needsNamespace = canPaintLines && (mayChange || lines.length > 0);
  const isPooled = needsNamespace && has.removableNamespaces && remaps.length === 0 && theirEntries(id) === '';
  const needsOption = needsNamespace && !isPooled;
  if (wasPooled && !isPooled) namespaces.removePooled(id);
  const remapped = setRemaps(
    id,
    remaps,
    needsOption,
    wasDimmed || (!isPooled && wasPooled) || (needsOption && shown <= 0),
  );
  if (isPooled && !wasPooled) namespaces.givePooled(id);
  if (needsOption && lacksNamespace(id)) return paintWindow(windowFrame, frame, hasNamespaces);

  if (isCurrent && needsNamespace && remaps.length === 0) last.linesOnly = id;
  used.pool ||= isPooled;
  used.lineGroups ||= lines.length > 0;
  return (used.lineGroups && lineGroups.paintLines(id, lines)) || remapped || isPooled !== wasPooled;
}

/** Whether a paint is due, for a 'winhighlight' that was set without an event. */
export function hidesWinhighlight(): boolean {
  return used.pool && namespaces.hidesWinhighlight();
}

function hasOnlyLines({ window, claims }: WindowFrame): boolean {
  for (const { group } of claims) if (!groups.isLineGroup(group)) return false;
  return window.id === last.linesOnly;
}

/** Returns whether any highlight changed. */
export function paint(frame: Frame, cause: Cause): boolean {
  const current = frame.windows[0];
  if (has.privateRedraw) redraw.noteRowsDrawn(frame.snapshot.mode !== 'n');
  // The usual mode change, which need not ask Neovim about the window again.
  if (cause === 'known mode' && used.lineGroups && hasOnlyLines(current!)) {
    const hasNewGlobals = paintGlobals(frame, cause, true);
    return lineGroups.repaintKnown(current!.window.id, current!.claims) || hasNewGlobals;
  }
  last.linesOnly = undefined;
  const hasNamespaces = canUseNamespaces();
  let changed = paintGlobals(frame, cause, hasNamespaces && has.privateRedraw);
  for (const each of frame.windows) {
    // A preset's function may have closed it.
    if (!vim.api.nvim_win_is_valid(each.window.id)) continue;
    if (paintWindow(each, frame, hasNamespaces)) changed = true;
    // Whoever has just opened a window may be about to make it a sidebar, with a cursor line of its own.
    if (cause === 'setup' || cause === 'other') setCursorLine(each.window.id, each.wantsCursorLine);
  }
  return changed;
}
