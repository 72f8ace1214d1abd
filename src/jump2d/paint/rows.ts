// What each row is to show for a question, as plain data that can be compared with what it shows already.
import { glyphEnd } from '../../reflex/core/text/glyphs';
import type { VisibleLine } from '../line';
import type { Jump, Question, Spot } from '../mode';
import { forEachLine } from '../screen/spots';
import type { NodeRange } from '../spotters/nodes';
import { labelsOver, wholeLabel, type Label } from './labels';
import type { Style } from './style';
import defer * as nodes from '../spotters/nodes';

/** A stretch of the line's text in one highlight group. */
interface Span {
  from: number;
  /** The position after it; nil for the window's edge. */
  to: number | undefined;
  group: number;
}

export interface Row {
  line: VisibleLine;
  /** From left to right. */
  labels: Label[];
  /** Later ones go on top. */
  spans: Span[];
  /** Whether the labels go between the characters. */
  isInline: boolean;
}

/** By window, and then by line number. */
export type Rows = LuaMap<WindowId, LuaMap<number, Row>>;

function rowFor(rows: Rows, line: VisibleLine): Row {
  if (!rows.has(line.window)) rows.set(line.window, new LuaMap());
  const ofWindow = rows.get(line.window)!;
  const row = ofWindow.get(line.number) ?? { line, labels: [], spans: [], isInline: false };
  ofWindow.set(line.number, row);
  return row;
}

function addBackdrop(rows: Rows, jump: Jump, group: number): void {
  forEachLine(jump, (line, from, to) => {
    const end = line.text.length + 1;
    rowFor(rows, line).spans.push({ from: Math.min(from, end), to: Math.min(to + 1, end), group });
  });
}

/** A spot with a twin is in two places. */
function spotsByRow(rows: Rows, spots: Spot[]): LuaMap<Row, Spot[]> {
  const byRow = new LuaMap<Row, Spot[]>();
  let [line, onRow]: [VisibleLine | undefined, Spot[]] = [undefined, []];
  const add = (spot: Spot): void => {
    if (spot.line !== line) {
      const row = rowFor(rows, spot.line);
      [line, onRow] = [spot.line, byRow.get(row) ?? []];
      byRow.set(row, onRow);
    }
    // Nearly all come from left to right already.
    let index = onRow.length;
    for (; index > 0 && onRow[index - 1]!.at > spot.at; index--) onRow[index] = onRow[index - 1]!;
    onRow[index] = spot;
  };
  for (const spot of spots) {
    add(spot);
    if (spot.twin) add({ ...spot.twin, label: spot.label });
  }
  return byRow;
}

function addMatch({ line, spans }: Row, spot: Spot, after: number, style: Style, isCurrent: boolean): void {
  const { at, label } = spot;
  const isUnderLabel = style.position === 'start' && label !== '' && !isCurrent && after === glyphEnd(line.text, at);
  if (after !== at && !isUnderLabel)
    spans.push({ from: at, to: after, group: isCurrent ? style.current : style.match });
}

/** Labels that meet at one position nest as their nodes do: those that end there, and then those that begin. */
function addInlineLabels(rows: Rows, spots: Spot[], style: Style): void {
  const nested = spots.filter(({ label }) => label !== '');
  table.sort(nested, (a, b) => nodes.isInside(a.target as NodeRange, b.target as NodeRange));
  const add = (line: VisibleLine, at: number, label: string): void => {
    const row = rowFor(rows, line);
    row.isInline = true;
    row.labels.push(wholeLabel(at, label, style));
  };
  for (const { twin, label } of nested) if (twin) add(twin.line, twin.at, label);
  for (const { line, at, label } of nested.reverse()) add(line, at, label);
}

export function rowsFor(
  { spots, current, region = [], look = {} }: Omit<Question, 'answer'>,
  jump: Jump,
  style: Style,
): Rows {
  const rows: Rows = new LuaMap();
  if (style.backdrop !== undefined && !look.isAfterLanding) addBackdrop(rows, jump, style.backdrop);
  for (const { line, at, after } of region) rowFor(rows, line).spans.push({ from: at, to: after, group: style.region });
  if (look.isInline) addInlineLabels(rows, spots, style);

  for (const [row, onRow] of spotsByRow(rows, look.isInline ? spots.filter(({ twin }) => !twin) : spots)) {
    if (style.dim !== undefined) row.spans.push({ from: 1, to: undefined, group: style.dim });
    const labelled: Spot[] = [];
    for (const spot of onRow) {
      if (spot.after !== undefined && !look.leavesMatches) addMatch(row, spot, spot.after, style, spot === current);
      if (spot.label !== '') labelled.push(spot);
    }
    if (!look.isInline) row.labels = labelsOver(row.line, labelled, style, current);
  }
  return rows;
}

function areSame<Item>(a: Item[], b: Item[], isSame: (a: Item, b: Item) => boolean): boolean {
  if (a.length !== b.length) return false;
  for (const [index, item] of ipairs(a)) if (!isSame(item, b[index - 1]!)) return false;
  return true;
}

function isSameLabel(a: Label, b: Label): boolean {
  return a.at === b.at && a.key === b.key && a.group === b.group && a.later === b.later && a.indent === b.indent;
}

function isSameSpan(a: Span, b: Span): boolean {
  return a.from === b.from && a.to === b.to && a.group === b.group;
}

export function looksSame(a: Row | undefined, b: Row | undefined): boolean {
  if (!a || !b) return a === b;
  const isSameText = a.line.buffer === b.line.buffer && a.line.offset === b.line.offset && a.line.text === b.line.text;
  return isSameText && areSame(a.labels, b.labels, isSameLabel) && areSame(a.spans, b.spans, isSameSpan);
}
