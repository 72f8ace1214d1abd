// How one jump's labels look.
import type { Jump } from '../mode';

/** A label's last key, a key before it, and the keys after the next. */
type LabelGroups = [last: string, prefix: string, ahead: string];

const MINI: LabelGroups = ['MiniJump2dSpotUnique', 'MiniJump2dSpot', 'MiniJump2dSpotAhead'];
const OURS: LabelGroups = ['Jump2dLabel', 'Jump2dLabelPrefix', 'Jump2dLabelAhead'];

/** Where schemes keep their colours for flash.nvim, leap.nvim and hop.nvim, for each of the three. */
const OTHERS = ['FlashLabel LeapLabel LeapLabelPrimary HopNextKey', 'HopNextKey1', 'HopNextKey2'];
const BACKDROPS = 'FlashBackdrop LeapBackdrop HopUnmatched';

export interface Style {
  position: 'start' | 'before' | 'after';
  uppercase: boolean;
  stepsAhead: number;
  /** The ids of highlight groups. */
  last: number;
  prefix: number;
  ahead: number;
  match: number;
  current: number;
  region: number;
  dim: number | undefined;
  backdrop: number | undefined;
  /** The virtual text of each look and label so far. Rows share it, and can then be compared by identity. */
  texts: LuaMap<number, LuaMap<string, TextChunk[]>>;
  /** The same for one ASCII key, by a number, so that no string is made. */
  firstKeys: LuaMap<number, TextChunk[]>;
  /** The cells of each glyph that has been under a label. */
  widths: LuaMap<string, number>;
}

function colorsOf(group: string): string {
  const id = vim.fn.synIDtrans(vim.fn.hlID(group));
  return string.lower(vim.fn.synIDattr(id, 'fg#', 'gui') + vim.fn.synIDattr(id, 'bg#', 'gui'));
}

function firstDefined(groups: string): string | undefined {
  for (const [group] of string.gmatch(groups, '%w+'))
    if (vim.fn.hlexists(group!) === 1 && colorsOf(group!) !== '') return group;
  return undefined;
}

/** Whether the scheme or the user has changed our white on black. */
function hasMiniColors(): boolean {
  const spot = colorsOf('MiniJump2dSpot');
  return (spot !== '#ffffff#000000' && spot !== '#000000#ffffff') || colorsOf('MiniJump2dSpotUnique') !== spot;
}

export function styleOf({ options, mode }: Jump): Style {
  const { view, hl_group, hl_group_unique, hl_group_ahead, hl_group_dim } = options;
  const isVivid = mode.isVivid === true && !hasMiniColors();
  const [last, prefix, ahead] = isVivid ? OURS.map((own, index) => firstDefined(OTHERS[index]!) ?? own) : MINI;
  const id = vim.api.nvim_get_hl_id_by_name;
  const dim = hl_group_dim ?? 'MiniJump2dDim';
  return {
    position: view.label_position,
    uppercase: view.uppercase,
    stepsAhead: view.n_steps_ahead,
    last: id(hl_group_unique ?? last!),
    prefix: id(hl_group ?? prefix!),
    ahead: id(hl_group_ahead ?? ahead!),
    match: id('Jump2dMatch'),
    current: id('Jump2dMatchNearest'),
    region: id('Visual'),
    dim: view.dim ? id(dim) : undefined,
    backdrop: view.backdrop ? id(hl_group_dim ?? (isVivid ? firstDefined(BACKDROPS) : undefined) ?? dim) : undefined,
    texts: new LuaMap(),
    firstKeys: new LuaMap(),
    widths: new LuaMap(),
  };
}
