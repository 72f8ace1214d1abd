// Each syntax node around the cursor has one label, shown at both of its ends.
import { parserOf } from '../../reflex/compat';
import { selectRange } from '../run/landing';
import { askForLabel } from '../labels/ask';
import { label } from '../labels/assign';
import type { Jump, Mode, Spot, Step } from '../mode';
import { glyphEnd, glyphStart } from '../../reflex/text/glyphs';
import type { VisibleLine } from '../screen/line';
import { visibleLines } from '../screen/viewport';
import { isSeen } from '../screen/spots';
import { nodesAtCursor } from '../match/syntax';
import type { ChosenSpot } from '../types';
import { throwError } from '../../reflex/notify';

/** Hands out the cells in view, each to one label. */
function cellsOf(
  lines: VisibleLine[],
): (target: ChosenSpot, side: 'start' | 'end', exactly: boolean) => Spot | undefined {
  const taken = new LuaSet<string>();
  return (target, side, exactly) => {
    const number = side === 'start' ? target.line : (target.end_line ?? target.line);
    const column = side === 'start' ? target.column : (target.end_column ?? target.column);
    const line = lines.find((each) => (each.foldEnd ?? each.number) >= number) ?? lines[lines.length - 1];
    if (!line) return undefined;
    const { text, first, last } = line;
    const claim = (at: number): Spot | undefined => {
      if (!isSeen(line, at) || taken.has(`${line.number}:${at}`)) return undefined;
      taken.add(`${line.number}:${at}`);
      return { line, at, label: '', target };
    };
    const wanted = glyphStart(
      text,
      line.number === number ? column - line.offset : line.number > number ? first : last,
    );
    if (exactly) return line.number === number ? claim(wanted) : undefined;
    // An end that is out of view, or shared with a smaller node, takes the nearest free cell.
    const from = glyphStart(text, Math.max(Math.min(wanted, last), first));
    let spot: Spot | undefined;
    for (let at = from; !spot && at <= last; at = glyphEnd(text, at)) spot = claim(at);
    for (let at = from; !spot && at >= first; at = glyphStart(text, at - 1)) spot = claim(at);
    return spot;
  };
}

function begin(jump: Jump): Step {
  const filetype = vim.bo.filetype;
  const parser = parserOf(0) ?? throwError('jump2d', `There is no tree-sitter parser for filetype "${filetype}".`);
  const claim = cellsOf(visibleLines(jump.window));
  const nodes = nodesAtCursor(parser).map((target) => ({
    target,
    start: claim(target, 'start', true),
    end: claim(target, 'end', true),
  }));
  // First a cell for each node, so that all can be reached; then one for its other end.
  for (const node of nodes) if (!node.start && !node.end) node.start = claim(node.target, 'start', false);
  const leaders: Spot[] = [];
  const twins = new LuaMap<Spot, Spot>();
  for (const { target, start, end } of nodes) {
    const isOneCell = target.line === target.end_line && target.column === target.end_column;
    const leader = start ?? end;
    if (!leader) continue;
    const twin = start && end ? end : isOneCell ? undefined : claim(target, start ? 'end' : 'start', false);
    leaders.push(leader);
    if (twin) twins.set(twin, leader);
  }
  if (leaders.length === 0) throwError('jump2d', 'There is no syntax node at the cursor.');
  label(leaders, jump);
  for (const [twin, leader] of twins) {
    twin.label = leader.label;
    leaders.push(twin);
  }
  return { ...askForLabel(leaders), askAgain: () => begin(jump) };
}

export const mode: Mode = { begin, land: (spot, { editorMode }) => selectRange(spot, editorMode) };
