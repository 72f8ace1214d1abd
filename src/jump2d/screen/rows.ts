// What each row is to show for a question, as plain data that can be compared with what it shows already.
import { glyphAt, glyphEnd, glyphStart } from '../../reflex/text/glyphs';
import { characterLength, characters } from '../../reflex/text/utf8';
import { isInside, type NodeRange } from '../match/syntax';
import type { Question, Spot } from '../mode';
import type { VisibleLine } from './line';
import type { Style } from './style';

export interface Row {
  line: VisibleLine;
  /** Positions in `line.text`, from left to right, and the label at each. */
  positions: number[];
  labels: TextChunk[][];
  /** Threes of a position, the position after, and a group. Later ones go on top. An end of 0 is the window's edge. */
  spans: number[];
  isInline: boolean;
}

/** By window, and then by line number. */
export type Rows = LuaMap<WindowId, LuaMap<number, Row>>;

const { byte, sub } = string;

export function newRows(): Rows {
  return new LuaMap();
}

export function rowFor(rows: Rows, line: VisibleLine): Row {
  if (!rows.has(line.window)) rows.set(line.window, new LuaMap());
  const ofWindow = rows.get(line.window)!;
  const row = ofWindow.get(line.number) ?? { line, positions: [], labels: [], spans: [], isInline: false };
  ofWindow.set(line.number, row);
  return row;
}

export function addSpan({ spans }: Row, from: number, to: number, group: number): void {
  const count = spans.length;
  [spans[count], spans[count + 1], spans[count + 2]] = [from, to, group];
}

/** The first `count` keys of a label. `cover` is the text under it, which a space makes up for if it is wider. */
function textOf(label: string, count: number, style: Style, isCurrent: boolean, padding = ''): TextChunk[] {
  const name = `${label} ${count} ${padding}${isCurrent ? '!' : ''}`;
  const known = style.texts.get(name);
  if (known) return known;
  const keys = characters(style.uppercase ? vim.fn.toupper(label) : label);
  const group = isCurrent ? style.current : keys.length === 1 ? style.last : style.prefix;
  const later = table.concat(keys, '', 2, Math.min(count, keys.length));
  const text: TextChunk[] =
    later === ''
      ? [[keys[0]! + padding, group]]
      : [
          [keys[0]!, group],
          [later + padding, style.ahead],
        ];
  style.texts.set(name, text);
  return text;
}

/** As `textOf` for one key with no padding. Thousands of labels share the few first keys, so no string is made. */
function firstKeyOf(label: string, style: Style): TextChunk[] {
  const first = byte(label, 1);
  if (first >= 0x80) return textOf(label, 1, style, false);
  const name = label.length === 1 ? -first : first;
  if (!style.texts.has(name)) style.texts.set(name, textOf(sub(label, 1, 2), 1, style, false));
  return style.texts.get(name)!;
}

function keyCount(label: string): number {
  let count = 0;
  for (let at = 1; at <= label.length; at += characterLength(label, at)) count++;
  return count;
}

/** A space if `keys` would cover half of a wide glyph, as the other half cannot be drawn. */
function paddingFor(label: string, count: number, { text, isAscii }: VisibleLine, at: number): string {
  if (isAscii) return '';
  let spare =
    label.length === keyCount(label) ? count : vim.api.nvim_strwidth(table.concat(characters(label), '', 1, count));
  for (let position = at; spare > 0 && position <= text.length;) {
    const glyph = glyphAt(text, position);
    spare -= glyph.length === 1 ? 1 : vim.api.nvim_strwidth(glyph);
    position += glyph.length;
  }
  return spare < 0 ? ' ' : '';
}

/** Where the label of a spot begins, given the first position that the label before it has left free. */
function anchorOf({ line, at, after, label }: Spot, style: Style, free: number): number {
  if (style.position === 'start' || line.isBlank || line.foldEnd !== undefined) return at;
  if (style.position === 'after') {
    const end = Math.min(after ?? glyphEnd(line.text, at), line.text.length + 1);
    return end > line.last || line.isHidden ? at : end;
  }
  let start = at;
  for (
    let keys = Math.min(keyCount(label), style.stepsAhead + 1);
    keys > 0 && start > Math.max(free, line.first);
    keys--
  )
    start = glyphStart(line.text, start - 1);
  return start;
}

/** `spots` are the row's labelled ones, from left to right. */
function addLabels(row: Row, spots: Spot[], style: Style, current: Spot | undefined): void {
  const { line, positions, labels } = row;
  let free = 1;
  for (const [index, spot] of ipairs(spots)) {
    const { label, after } = spot;
    const position = Math.max(anchorOf(spot, style, free), free);
    // Keys go on up to the next label. On a match they stay within it, and leave the next character to be read.
    const next = spots[index];
    let limit = next ? anchorOf(next, style, position + 1) : Infinity;
    if (position < spot.at) limit = spot.at;
    else if (position === spot.at && after !== undefined) limit = Math.min(limit, after);
    let [count, end] = [1, line.isAscii ? position + 1 : glyphEnd(line.text, position)];
    const most = Math.min(keyCount(label), style.stepsAhead + 1);
    for (; count < most && end < limit; count++) end = glyphEnd(line.text, end);
    positions[index - 1] = position;
    labels[index - 1] = textOf(
      label,
      count,
      style,
      spot === current && after === undefined,
      paddingFor(label, count, line, position),
    );
    free = end;
  }
}

/** The same for the commonest look: one key on the first character of each spot, in ASCII text. */
function addFirstKeys({ positions, labels }: Row, spots: Spot[], style: Style): void {
  for (const index of $range(0, spots.length - 1)) {
    const spot = spots[index]!;
    positions[index] = spot.at;
    labels[index] = firstKeyOf(spot.label, style);
  }
}

/** Labels that meet at one position nest as their nodes do: those that end there, and then those that begin. */
function addInlineLabels(rows: Rows, spots: Spot[], style: Style): void {
  const nested = spots.filter(({ label }) => label !== '');
  table.sort(nested, (a, b) => isInside(a.target as NodeRange, b.target as NodeRange));
  const add = (line: VisibleLine, at: number, label: string): void => {
    const row = rowFor(rows, line);
    row.isInline = true;
    row.positions.push(at);
    row.labels.push(textOf(label, Infinity, style, false));
  };
  for (const { twin, label } of nested) if (twin) add(twin.line, twin.at, label);
  for (const index of $range(nested.length - 1, 0, -1))
    add(nested[index]!.line, nested[index]!.at, nested[index]!.label);
}

function isLeftOf(a: Spot, b: Spot): boolean {
  return a.at < b.at;
}

/** Adds the question's matches and labels to `rows`. */
export function addQuestion(
  rows: Rows,
  { spots, current, region = [], look = {} }: Omit<Question, 'answer'>,
  style: Style,
): void {
  for (const { line, at, after } of region) addSpan(rowFor(rows, line), at, after!, style.region);
  const labelled = new LuaMap<Row, Spot[]>();
  const unsorted = new LuaSet<Row>();
  let [row, own, count]: [Row | undefined, Spot[], number] = [undefined, [], 0];
  const add = (spot: Spot): void => {
    const { line, at, after, label } = spot;
    if (row?.line !== line) {
      row = rowFor(rows, line);
      if (!labelled.has(row) && style.dim !== undefined) addSpan(row, 1, 0, style.dim);
      own = labelled.get(row) ?? [];
      count = own.length;
      labelled.set(row, own);
    }
    const isUnderLabel = after === at + 1 && label !== '' && style.position === 'start' && spot !== current;
    if (after !== undefined && !look.leavesMatches && !isUnderLabel)
      addSpan(row, at, after, spot === current ? style.current : style.match);
    if (label === '') return;
    if (count > 0 && own[count - 1]!.at > at) unsorted.add(row);
    own[count++] = spot;
  };
  for (const spot of spots) {
    add(spot);
    if (spot.twin && !look.isInline) add({ line: spot.twin.line, at: spot.twin.at, label: spot.label });
  }
  if (look.isInline) {
    addInlineLabels(rows, spots, style);
    return;
  }
  for (const [each, ofRow] of labelled) {
    if (unsorted.has(each)) table.sort(ofRow, isLeftOf);
    const isPlain =
      style.position === 'start' && style.stepsAhead === 0 && each.line.isAscii && current?.line !== each.line;
    if (isPlain) addFirstKeys(each, ofRow, style);
    else addLabels(each, ofRow, style, current);
  }
}

function areSame(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (const index of $range(0, a.length - 1)) if (a[index] !== b[index]) return false;
  return true;
}

export function looksSame(a: Row | undefined, b: Row | undefined): boolean {
  if (!a || !b) return a === b;
  const isSameText = a.line.buffer === b.line.buffer && a.line.offset === b.line.offset && a.line.text === b.line.text;
  return isSameText && areSame(a.positions, b.positions) && areSame(a.labels, b.labels) && areSame(a.spans, b.spans);
}
