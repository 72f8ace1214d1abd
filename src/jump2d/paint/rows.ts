// What each row is to show for a question, as plain data that can be compared with what it shows already.
import { glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import { isIntact, type VisibleLine } from '../line';
import type { Crowd, Question, Spot } from '../mode';
import { isSeen } from '../screen/spots';
import { inWindow } from '../screen/windows';
import { isInside, type NodeRange } from '../spotters/nodes';
import { keyCount, paddingFor, textOf, widthOf, type Style } from './style';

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

const { byte } = string;
const TAB = 9;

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

/** A line that fills its last row has no cell after it. */
function hasCellAfter({ window, number, offset, text }: VisibleLine): boolean {
  const { endcol } = vim.fn.screenpos(window, number, offset + glyphStart(text, text.length));
  return endcol !== vim.api.nvim_win_get_position(window)[1] + vim.api.nvim_win_get_width(window);
}

/** Where the label of a spot begins, given the first position that the label before it has left free. */
function anchorOf({ line, at, after, finalAfter, label }: Spot, style: Style, free: number): number {
  const { text } = line;
  if (line.isBlank || line.showsFoldText) return at;
  if (style.position !== 'before') {
    const end = style.position === 'after' ? Math.min(finalAfter ?? after ?? at, text.length + 1) : at;
    const isDrawn = end === at || isSeen(line, end);
    return isDrawn && (end <= text.length || hasCellAfter(line)) ? end : glyphStart(text, Math.min(at, text.length));
  }
  let start = at;
  for (
    let keys = Math.min(keyCount(label), style.stepsAhead + 1);
    keys > 0 && start > Math.max(free, line.first);
    keys--
  ) {
    start = glyphStart(text, start - 1);
    if (byte(text, start) === TAB) break;
  }
  return start;
}

/** `spots` are the row's labelled ones, from left to right. */
function addLabels(row: Row, spots: Spot[], style: Style, current: Spot | undefined): void {
  const { line } = row;
  const asksWindow = style.position === 'before' || (style.position === 'after' && line.isHidden !== undefined);
  if (!asksWindow) placeLabels(row, spots, style, current);
  else if (isIntact(line) && spots.length > 0) inWindow(line.window, () => placeLabels(row, spots, style, current));
}

/** A label that begins on a tab, before its spot, moves to the tab's last cell. */
function withIndent(label: TextChunk[], { number, offset }: VisibleLine, tab: number): TextChunk[] {
  const cellOf = (at: number) => (offset + at < 1 ? 0 : vim.fn.virtcol([number, offset + at]));
  return [[string.rep(' ', cellOf(tab) - cellOf(tab - 1) - 1)], ...label];
}

function placeLabels(row: Row, spots: Spot[], style: Style, current: Spot | undefined): void {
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
      paddingFor(label, count, line, position, style),
    );
    if (position < spot.at && byte(line.text, position) === TAB)
      labels[index - 1] = withIndent(labels[index - 1]!, line, position);
    free = end;
  }
}

/**
 * The same for the commonest look, one ASCII key on the first character, which thousands of spots may have.
 * Returns false at the first spot that has another.
 */
function addFirstKeys(
  { line, positions, labels }: Row,
  spots: Spot[],
  first: number,
  last: number,
  style: Style,
): boolean {
  const { text, isAscii } = line;
  const { firstKeys } = style;
  const showsOneKey = style.stepsAhead === 0;
  let count = 0;
  for (const index of $range(first, last)) {
    const { at, after, label } = spots[index]!;
    if (label !== '') {
      const [key, isLast, end] = [byte(label), label.length === 1, isAscii ? at + 1 : glyphEnd(text, at)];
      if (key >= 0x80 || !(isLast || showsOneKey || after === end)) return false;
      const isWide = end > at + 1 && widthOf(string.sub(text, at, end - 1), style) > 1;
      const name = key * 4 + (isLast ? 2 : 0) + (isWide ? 1 : 0);
      if (!firstKeys.has(name)) firstKeys.set(name, textOf(label, 1, style, false, isWide ? ' ' : ''));
      positions[count] = at;
      labels[count] = firstKeys.get(name)!;
      count++;
    }
  }
  return true;
}

function addCrowd(rows: Rows, { places, keys, sizes }: Crowd, style: Style): void {
  let [group, left] = [-1, 0];
  let [label, text]: [string, TextChunk[]] = ['', []];
  for (const { line, positions } of places) {
    const row = rowFor(rows, line);
    if (style.dim !== undefined) addSpan(row, 1, 0, style.dim);
    const { labels } = row;
    const spots: Spot[] | undefined = line.isAscii ? undefined : [];
    for (const index of $range(0, positions.length - 1)) {
      if (left === 0) {
        left = sizes[++group]!;
        // The second key is not shown, and so may be any.
        label = string.rep(keys[group]!, 2);
        text = textOf(label, 1, style, false);
      }
      left--;
      if (spots) spots.push({ line, at: positions[index]!, label });
      else labels[index] = text;
    }
    if (spots) addLabels(row, spots, style, undefined);
    else row.positions = positions;
  }
}

function addMatches(
  row: Row,
  spots: Spot[],
  first: number,
  last: number,
  style: Style,
  current: Spot | undefined,
): void {
  const { text, isAscii } = row.line;
  const coversStart = style.position === 'start';
  for (const index of $range(first, last)) {
    const spot = spots[index]!;
    const { at, after } = spot;
    const isCovered = coversStart && spot.label !== '' && spot !== current;
    const isHidden =
      after === undefined || after === at || (isCovered && after === (isAscii ? at + 1 : glyphEnd(text, at)));
    if (!isHidden) addSpan(row, at, after, spot === current ? style.current : style.match);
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

function readsBefore(a: Spot, b: Spot): boolean {
  if (a.line.window !== b.line.window) return a.line.window < b.line.window;
  return a.line.number === b.line.number ? a.at < b.at : a.line.number < b.line.number;
}

/** A line at a time, and from left to right. Most modes find them so; targets and the ends of nodes come in any order. */
function inRows(spots: Spot[]): Spot[] {
  let isInOrder = true;
  for (const index of $range(0, spots.length - 1)) {
    const [spot, earlier] = [spots[index]!, spots[index - 1]];
    if (spot.target || (earlier?.line === spot.line && earlier.at > spot.at)) isInOrder = false;
  }
  if (isInOrder) return spots;
  const all = spots.flatMap((spot) => (spot.twin ? [spot, { ...spot.twin, label: spot.label }] : [spot]));
  table.sort(all, readsBefore);
  return all;
}

/** Adds the question's matches and labels to `rows`. */
export function addQuestion(rows: Rows, question: Omit<Question, 'answer'>, style: Style): void {
  const { current, region = [], look = {} } = question;
  for (const { line, at, after } of region) addSpan(rowFor(rows, line), at, after!, style.region);
  if (question.crowd) addCrowd(rows, question.crowd, style);
  if (look.isInline) addInlineLabels(rows, question.spots, style);
  const spots = inRows(look.isInline ? question.spots.filter(({ twin }) => !twin) : question.spots);
  const count = spots.length;
  for (let [first, last] = [0, 0]; first < count; first = last = last + 1) {
    const { line, after } = spots[first]!;
    while (spots[last + 1]?.line.number === line.number && spots[last + 1]!.line.window === line.window) last++;
    const row = rowFor(rows, line);
    if (style.dim !== undefined) addSpan(row, 1, 0, style.dim);
    if (!look.leavesMatches && (after !== undefined || question.spots !== spots))
      addMatches(row, spots, first, last, style, current);
    if (look.isInline) continue;
    const mayBePlain = style.position === 'start' && current?.line !== line;
    if (mayBePlain && addFirstKeys(row, spots, first, last, style)) continue;
    addLabels(
      row,
      spots.slice(first, last + 1).filter(({ label }) => label !== ''),
      style,
      current,
    );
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
