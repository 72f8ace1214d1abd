// The virtual text of a label.
import { glyphAt } from '../../reflex/text/glyphs';
import { characterLength, characters } from '../../reflex/text/utf8';
import { firstKey } from '../labels/generate';
import type { VisibleLine } from './line';
import type { Style } from './style';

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
