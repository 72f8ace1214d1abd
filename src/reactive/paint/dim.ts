// Dims a window by writing faded groups into the namespace of its 'winhighlight'. Setting the option again undoes that.
import { uv } from '../../reflex/core/compat';
import { unlessInterrupted } from '../../reflex/core/errors';
import { isVisual } from '../../reflex/core/mode';
import { fadeAll, makeFader, type Definitions, type Fader } from '../color/faded';
import { countGroups, globalLink, readAllGroups } from '../color/groups';
import { themeGroup, themeRevision } from '../color/theme';
import { getWindowOption } from '../compat';
import type { Claim } from '../snapshot/claims';
import type { DimOptions } from '../types';
import { entriesOf, SENTINEL, withoutOurs } from '../winhighlight';
import { isForeign, namespaceOf } from './namespaces';
import { setRemaps } from './options';
import { lookOf } from './window-groups';
import defer * as problems from '../preset/problems';

/** Labels and spinners redraw a window again and again. After a few scans that find nothing, each waits this long. */
const REST_MS = 500;
const FEW_SCANS = 3;

/** The global groups at one time, and their faded forms. */
interface Scan {
  options: DimOptions;
  revision: number;
  count: number;
  groups: Record<string, HighlightDefinition>;
  fader: Fader;
  faded: Definitions;
}

interface Dimmed {
  scan: Scan;
  claims: Claim[];
  /** Its claims as text. */
  look: string;
  /** Its buffer's tick at the last redraw. Nil if we have asked for the next. */
  tick?: number;
}

const state = { scan: undefined as Scan | undefined, isScanDue: false, idleScans: 0, restsUntil: 0 };
const dimmed = new LuaMap<WindowId, Dimmed>();

/** What the window has in place of global groups, by their names in lower case. */
function ownGroups(window: WindowId, claims: Claim[]): Definitions {
  const own: Definitions = new LuaMap();
  for (const [name, link] of entriesOf(withoutOurs(getWindowOption(window, 'winhighlight') as string))) {
    own.set(name, link === '' ? {} : { link });
  }
  for (const { group, definition } of claims) own.set(string.lower(group), definition);
  return own;
}

/** Neovim lays a window's own Normal over the global NormalNC, but not over one in its namespace. */
function inactiveLook(window: WindowId, own: Definitions): HighlightDefinition {
  const isFloat = vim.api.nvim_win_get_config(window).relative !== '';
  const usual: HighlightDefinition = isFloat ? { link: 'NormalFloat' } : {};
  const over = (isFloat ? own.get('normalfloat') : undefined) ?? own.get('normal') ?? usual;
  return { ...themeGroup('NormalNC'), ...(over.link === undefined ? over : themeGroup(over.link)) };
}

function writeFaded(window: WindowId, namespace: number, claims: Claim[], { fader, faded }: Scan): void {
  const write = vim.api.nvim_set_hl;
  const own = ownGroups(window, claims);
  for (const [name, definition] of faded) write(namespace, name, definition);
  if (!fader.isKept('normal') && !fader.isKept('normalnc')) {
    const look = inactiveLook(window, own);
    if (next(look)[0] !== undefined) write(namespace, 'normalnc', fader.fade('normalnc', look)!);
  }
  for (const [name, { link }] of own) {
    const isKept = fader.isKept(name) || fader.isKept(string.lower(link ?? ''));
    const look = isKept ? undefined : fader.fade(name, link === undefined ? {} : themeGroup(link));
    write(namespace, name, look ?? (link === undefined ? {} : globalLink(link)));
  }
  // A preset has chosen these colours for an inactive window.
  for (const claim of claims) {
    if (claim.definition.link !== undefined) continue;
    const [ok, problem] = pcall(write, namespace, claim.group, claim.definition);
    if (!ok) problems.recordRefusal(claim, 'winhl', problem);
  }
  write(namespace, SENTINEL, { underline: true });
}

function scanGroups(options: DimOptions): Scan {
  const [earlier, groups, revision] = [state.scan, readAllGroups(), themeRevision()];
  if (earlier?.options === options && earlier.revision === revision && vim.deep_equal(earlier.groups, groups)) {
    earlier.count = countGroups();
    return earlier;
  }
  const fader = makeFader(options);
  state.scan = { options, revision, count: countGroups(), groups, fader, faded: fadeAll(groups, fader) };
  return state.scan;
}

/** Neovim empties the namespace whenever the option is set, and when the window gets another buffer. */
function isFaded(window: WindowId): boolean {
  const namespace = namespaceOf(window);
  return namespace > 0 && vim.api.nvim_get_hl!(namespace, { name: SENTINEL }).underline === true;
}

/** The window must have no pooled or foreign namespace. Returns whether anything changed. */
export function dimWindow(window: WindowId, claims: Claim[], options: DimOptions): boolean {
  let { scan } = state;
  if (scan?.options !== options || scan.revision !== themeRevision() || scan.count !== countGroups()) {
    scan = scanGroups(options);
  }
  let look = '';
  for (const { group, definition } of claims) look += ` ${group}${lookOf(definition)}`;
  const earlier = dimmed.get(window);
  if (earlier?.scan === scan && earlier.look === look && isFaded(window)) return false;
  for (const [other] of dimmed) if (!vim.api.nvim_win_is_valid(other)) dimmed.delete(other);
  dimmed.set(window, { scan, claims, look });
  setRemaps(window, [], true, true);
  const namespace = namespaceOf(window);
  if (namespace > 0) writeFaded(window, namespace, claims, scan);
  return true;
}

/** Returns whether it was dimmed. If so, the caller has to set its 'winhighlight' again. */
export function undimWindow(window: WindowId): boolean {
  if (!dimmed.has(window)) return false;
  dimmed.delete(window);
  // Groups may change unseen while nothing is dimmed.
  if (dimmed.isEmpty()) vim.schedule(forgetIfIdle);
  return true;
}

function forgetIfIdle(): void {
  if (dimmed.isEmpty() && state.scan !== undefined) state.scan.count = 0;
}

function scanAgain(): void {
  state.isScanDue = false;
  if (dimmed.isEmpty()) return;
  const earlier = state.scan!;
  const { options } = earlier;
  state.idleScans = scanGroups(options) === earlier ? state.idleScans + 1 : 0;
  if (state.idleScans >= FEW_SCANS) state.restsUntil = uv.now() + REST_MS;
  // `setwinvar()` changes 'winhighlight' without an event.
  for (const [winid, { claims }] of dimmed) {
    if (vim.api.nvim_win_is_valid(winid) && !isForeign(winid, vim.api.nvim_get_hl_ns({ winid }))) {
      dimWindow(winid, claims, options);
    }
  }
}

// To define a group fires no event, but it redraws every window. An idle one is seldom redrawn for another reason.
vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace('reflex.reactive.dim'), {
  on_win: (_, window, buffer) => {
    const known = dimmed.get(window);
    if (known === undefined) return false;
    const earlier = known.tick;
    known.tick = vim.api.nvim_buf_get_changedtick(buffer);
    const showsSelection = buffer === vim.api.nvim_get_current_buf() && isVisual();
    if (
      !state.isScanDue &&
      ((earlier === known.tick && !showsSelection) || unlessInterrupted(countGroups) !== state.scan!.count)
    ) {
      state.isScanDue = true;
      vim.defer_fn(() => unlessInterrupted(scanAgain), Math.max(state.restsUntil - uv.now(), 0));
    }
    return false;
  },
});
