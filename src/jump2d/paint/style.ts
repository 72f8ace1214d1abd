// How one jump's labels look, and their virtual text.
import { glyphAt } from '../../reflex/core/text/glyphs';
import { characterLength, characters } from '../../reflex/core/text/utf8';
import { firstKey } from '../labels/generate';
import type { VisibleLine } from '../line';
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
  /** The virtual text of each look and label so far. Rows share it, and can then be compared by identity. */
  texts: LuaMap<number, LuaMap<string, TextChunk[]>>;
  /** The same for one ASCII key, by a number, so that no string is made. */
  firstKeys: LuaMap<number, TextChunk[]>;
  /** The cells of each glyph that has been under a label. */
  widths: LuaMap<string, number>;
}

export function styleOf({ options, mode }: Jump): Style {
  const { view, hl_group, hl_group_unique, hl_group_ahead, hl_group_dim } = options;
  const isSolid = mode.hasSolidLabels === true;
  if (isSolid || view.backdrop) updateGroups();
  const [last, prefix, ahead] = !isSolid ? MINI : hl_group === undefined ? OURS : [hl_group, hl_group, hl_group];
  const id = vim.api.nvim_get_hl_id_by_name;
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
    backdrop: view.backdrop ? id(hl_group_dim ?? backdropGroup()) : undefined,
    texts: new LuaMap(),
    firstKeys: new LuaMap(),
    widths: new LuaMap(),
  };
}

/** The first `count` keys of a label. `padding` fills up a wide glyph under it. */
export function textOf(label: string, count: number, style: Style, isCurrent: boolean, padding = ''): TextChunk[] {
  const key = firstKey(label);
  // Labels that begin alike look alike, and so need no repaint.
  const name = count === 1 ? key : label;
  const look = count * 8 + (key === label ? 4 : 0) + (isCurrent ? 2 : 0) + padding.length;
  if (!style.texts.has(look)) style.texts.set(look, new LuaMap());
  const texts = style.texts.get(look)!;
  if (!texts.has(name)) texts.set(name, newText(label, count, style, isCurrent, padding));
  return texts.get(name)!;
}

function newText(label: string, count: number, style: Style, isCurrent: boolean, padding: string): TextChunk[] {
  const keys = characters(style.uppercase ? vim.fn.toupper(label) : label);
  const group = isCurrent ? style.current : keys.length === 1 ? style.last : style.prefix;
  const later = table.concat(keys, '', 2, Math.min(count, keys.length));
  if (later === '') return [[keys[0]! + padding, group]];
  return [
    [keys[0]!, group],
    [later + padding, style.ahead],
  ];
}

export function keyCount(label: string): number {
  let count = 0;
  for (let at = 1; at <= label.length; at += characterLength(label, at)) count++;
  return count;
}

/** A space if `keys` would cover half of a wide glyph, as the other half cannot be drawn. */
export function paddingFor(
  label: string,
  count: number,
  { text, isAscii }: VisibleLine,
  at: number,
  style: Style,
): string {
  if (isAscii) return '';
  let spare =
    label.length === keyCount(label) ? count : vim.api.nvim_strwidth(table.concat(characters(label), '', 1, count));
  for (let position = at; spare > 0 && position <= text.length;) {
    const glyph = glyphAt(text, position);
    spare -= widthOf(glyph, style);
    position += glyph.length;
  }
  return spare < 0 ? ' ' : '';
}

export function widthOf(glyph: string, { widths }: Style): number {
  if (!widths.has(glyph)) widths.set(glyph, glyph.length === 1 ? 1 : vim.api.nvim_strwidth(glyph));
  return widths.get(glyph)!;
}
