// How one jump's labels look.
import { colorOf } from '../../reflex/core/color/groups';
import type { Jump } from '../mode';
import { backdropGroup, updateGroups } from './groups';

/** A label's last key, a key before it, and the keys after the next. */
type LabelGroups = [last: string, prefix: string, ahead: string];

const MINI: LabelGroups = ['MiniJump2dSpotUnique', 'MiniJump2dSpot', 'MiniJump2dSpotAhead'];
const OURS: LabelGroups = ['Jump2dLabel', 'Jump2dLabelPrefix', 'Jump2dLabelAhead'];

export interface Style {
  position: 'start' | 'before' | 'after';
  uppercase: boolean;
  /** Whether a label takes nothing from the colours under it. */
  isSolid: boolean;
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
  /** Whether no colour of the text shows through the backdrop. */
  isOpaque: boolean;
}

export function styleOf({ options, mode }: Jump): Style {
  const { view, hl_group, hl_group_unique, hl_group_ahead, hl_group_dim } = options;
  const isSolid = mode.hasSolidLabels === true;
  if (isSolid || view.backdrop || (hl_group ?? hl_group_unique ?? hl_group_ahead) !== undefined) updateGroups();
  const [last, prefix, ahead] = !isSolid ? MINI : hl_group === undefined ? OURS : [hl_group, hl_group, hl_group];
  const id = vim.api.nvim_get_hl_id_by_name;
  const backdrop = view.backdrop ? (hl_group_dim ?? backdropGroup()) : undefined;
  return {
    position: view.label_position,
    uppercase: view.uppercase,
    isSolid,
    stepsAhead: view.n_steps_ahead,
    last: id(hl_group_unique ?? last),
    prefix: id(hl_group ?? prefix),
    ahead: id(hl_group_ahead ?? ahead),
    match: id('Jump2dMatch'),
    current: id('Jump2dMatchNearest'),
    region: id('Visual'),
    dim: view.dim ? id(hl_group_dim ?? 'MiniJump2dDim') : undefined,
    backdrop: backdrop === undefined ? undefined : id(backdrop),
    isOpaque: backdrop !== undefined && colorOf(backdrop, 'fg', vim.o.termguicolors ? 'gui' : 'cterm') !== undefined,
  };
}
