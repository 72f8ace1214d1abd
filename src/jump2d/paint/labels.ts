// Where the labels of one line are drawn, and how much of each there is room for.
import { glyphAt, glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import { characters, firstCharacter } from '../../reflex/core/text/utf8';
import { isIntact, type VisibleLine } from '../line';
import type { Spot } from '../mode';
import { isSeen } from '../screen/spots';
import { inWindow } from '../screen/windows';
import type { Style } from './style';

export interface Label {
  /** The position in the line's text. */
  at: number;
  /** The key to type next, and the id of its highlight group. */
  key: string;
  group: number;
  /** The keys after it that are shown. */
  later: string;
  /** The cells of a tab to pass over first. */
  indent?: number;
}

/** A line that fills its last row has no cell after it. */
function hasCellAfter({ window, number, offset, text }: VisibleLine): boolean {
  const { endcol } = vim.fn.screenpos(window, number, offset + glyphStart(text, text.length));
  return endcol !== vim.api.nvim_win_get_position(window)[1] + vim.api.nvim_win_get_width(window);
}

function startAfter({ line, at, after, finalAfter }: Spot): number {
  const { text } = line;
  const end = Math.min(finalAfter ?? after ?? at, text.length + 1);
  const hasRoom = (end === at || isSeen(line, end)) && (end <= text.length || hasCellAfter(line));
  return hasRoom ? end : glyphStart(text, Math.min(at, text.length));
}

/** A glyph back for each key, but no further than a tab. */
function startBefore({ line, at, label }: Spot, { stepsAhead }: Style, free: number): number {
  const keyCount = Math.min(characters(label).length, stepsAhead + 1);
  let start = at;
  for (let keys = 0; keys < keyCount && start > Math.max(free, line.first); keys++) {
    start = glyphStart(line.text, start - 1);
    if (string.sub(line.text, start, start) === '\t') break;
  }
  return start;
}

/** Where the label of a spot begins. `free` is the first position that the label before it has left. */
function startOf(spot: Spot, style: Style, free: number): number {
  if (style.position === 'start' || spot.line.isBlank || spot.line.showsFoldText) return spot.at;
  return style.position === 'after' ? startAfter(spot) : startBefore(spot, style, free);
}

/** Keys go on up to the next label. On a match they stay within it, and leave the next character to be read. */
function limitOf(spot: Spot, start: number, next: Spot | undefined, style: Style): number {
  if (start < spot.at) return spot.at;
  const nextLabel = next ? startOf(next, style, start + 1) : Infinity;
  return start === spot.at ? Math.min(nextLabel, spot.after ?? Infinity) : nextLabel;
}

function asShown(keys: string, { uppercase }: Style): string {
  return uppercase ? vim.fn.toupper(keys) : keys;
}

/** The first key of `keys`, as a label of its own. */
function newLabel(at: number, keys: string, style: Style): Label {
  const key = firstCharacter(keys);
  return {
    at,
    key: asShown(key, style),
    group: key === keys ? style.last : style.prefix,
    later: '',
  };
}

/** Adds the later keys that fit before `limit`. Returns the position after them. */
function addLaterKeys(label: Label, keys: string, text: string, limit: number, style: Style): number {
  const all = characters(asShown(keys, style));
  let end = glyphEnd(text, label.at);
  for (let index = 1; index <= style.stepsAhead && index < all.length && end < limit; index++) {
    label.later += all[index]!;
    end = glyphEnd(text, end);
  }
  return end;
}

/** Adds a space to a label that would cover half of a wide glyph, as the other half cannot be drawn. */
function padToGlyph(label: Label, text: string): void {
  let spare = widthOf(label.key + label.later);
  for (let at = label.at; spare > 0 && at <= text.length; at = glyphEnd(text, at)) spare -= widthOf(glyphAt(text, at));
  if (spare < 0) label[label.later === '' ? 'key' : 'later'] += ' ';
}

export function widthOf(text: string): number {
  return text.length === 1 ? 1 : vim.api.nvim_strwidth(text);
}

/** A label that begins on a tab, before its spot, moves to the tab's last cell. */
function indentAt({ number, offset, text }: VisibleLine, at: number): number | undefined {
  const cellOf = (position: number) => (offset + position < 1 ? 0 : vim.fn.virtcol([number, offset + position]));
  return string.sub(text, at, at) === '\t' ? cellOf(at) - cellOf(at - 1) - 1 : undefined;
}

function layOut(line: VisibleLine, spots: Spot[], style: Style, current: Spot | undefined): Label[] {
  const labels: Label[] = [];
  let free = 1;
  for (const [index, spot] of ipairs(spots)) {
    const start = Math.max(startOf(spot, style, free), free);
    const label = newLabel(start, spot.label, style);
    free = line.isAscii ? start + 1 : glyphEnd(line.text, start);
    if (style.stepsAhead > 0 && spot.label.length > 1)
      free = addLaterKeys(label, spot.label, line.text, limitOf(spot, start, spots[index], style), style);
    // A match shows by its own colour that it is the current one.
    if (spot === current && spot.after === undefined) label.group = style.current;
    if (!line.isAscii) padToGlyph(label, line.text);
    if (start < spot.at) label.indent = indentAt(line, start);
    labels[index - 1] = label;
  }
  return labels;
}

/** `spots` are the line's labelled ones, from left to right. */
export function labelsOver(line: VisibleLine, spots: Spot[], style: Style, current: Spot | undefined): Label[] {
  const asksWindow = style.position === 'before' || (style.position === 'after' && line.isHidden !== undefined);
  if (!asksWindow) return layOut(line, spots, style, current);
  let labels: Label[] = [];
  if (isIntact(line) && spots.length > 0) inWindow(line.window, () => (labels = layOut(line, spots, style, current)));
  return labels;
}

/** Between the characters there is room for all the keys. */
export function wholeLabel(at: number, keys: string, style: Style): Label {
  const label = newLabel(at, keys, style);
  label.later = string.sub(asShown(keys, style), label.key.length + 1);
  return label;
}
