// What `aN` and `iN` do. A <Cmd> motion cannot fail quietly, so the mapping decides first and moves after.
import { unlessInterrupted } from '../../reflex/interrupt';
import { reportFailure } from '../../reflex/message';
import { dropOperator, FAILING_MOTION, motionKeys } from '../../reflex/motion';
import { isVisual } from '../../reflex/mode';
import { compare } from '../../reflex/position';
import { keycodes } from '../../reflex/input';
import { readLine } from './finders';
import { mappedSpec } from './mappings';
import type { Kind } from './regions';
import { isEmpty, type Span } from './search';
import { positionOf, referenceRegion, selectSpan } from './selection';
import { findTarget } from './target';

/** What `decide` found, so that a spec is asked once. `.` finds none here, and searches anew. */
let decided: Span | undefined;

function search(kind: Kind, key: string): Span | undefined {
  const spec = mappedSpec(key);
  if (!spec) return undefined;
  const [ok, result] = pcall(() => findTarget(spec, kind, key, referenceRegion()));
  if (ok) return result;
  reportFailure('extra', `textobject \`${kind}${key}\` failed: ${tostring(result)}`);
  return undefined;
}

function isChanging(): boolean {
  return vim.v.operator === 'c' && !isVisual();
}

/** Of an empty span, only `c` can make something: a motion that stays put makes it insert. */
function isReachable(span: Span): boolean {
  return !isEmpty(span) || (isChanging() && compare(span.start, positionOf('.')) === 0);
}

/** No motion is both empty and away from the cursor, so `c` gives way to a plain insert there. */
function insertAt({ start: { line, col } }: Span): string {
  return keycodes(`<C-\\><C-n><Cmd>call cursor(${line}, ${col})<CR>${col > readLine(line).length ? 'a' : 'i'}`);
}

/** The keys that the mapping stands for. */
export function decide(kind: Kind, key: string): string {
  return unlessInterrupted(() => keysFor(kind, key)) ?? FAILING_MOTION;
}

function keysFor(kind: Kind, key: string): string {
  const span = search(kind, key);
  if (!span) return FAILING_MOTION;
  if (!isReachable(span)) return isChanging() ? insertAt(span) : FAILING_MOTION;
  decided = span;
  return motionKeys(`v:lua.require'extra.textobjects.motion'.move('${kind}', ${vim.fn.char2nr(key)})`);
}

/** The motion itself, which `.` repeats. The key comes as a number, which needs no quoting. */
export function move(kind: Kind, codePoint: number): boolean {
  const span = decided ?? search(kind, vim.fn.nr2char(codePoint));
  decided = undefined;
  const hasMoved = unlessInterrupted(() => {
    if (!span || !isReachable(span)) return false;
    if (!isEmpty(span)) selectSpan(span);
    return true;
  });
  if (!hasMoved) dropOperator();
  return hasMoved === true;
}
