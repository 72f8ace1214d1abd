// What `aN` and `iN` do.
import { showFailure } from '../../reflex/notify';
import { motionKeys, type Outcome } from '../../reflex/input/motion';
import { isVisual } from '../../reflex/mode';
import { compare } from '../../reflex/text/position';
import { keycodes } from '../../reflex/input/keycodes';
import { tryCall } from '../../reflex/try';
import { readLine } from './finders';
import { mappedSpec } from './mappings';
import type { Kind } from './regions';
import { isEmpty, type Span } from './search';
import { positionOf, referenceRegion, selectSpan } from './selection';
import { findTarget } from './target';

function search(kind: Kind, key: string): Span | undefined {
  const spec = mappedSpec(key);
  if (!spec) return undefined;
  const [ok, result] = tryCall(() => findTarget(spec, kind, key, referenceRegion()));
  if (ok) return result;
  showFailure('extra', `textobject \`${kind}${key}\` failed: ${tostring(result)}`);
  return undefined;
}

function isChanging(): boolean {
  return vim.v.operator === 'c' && !isVisual();
}

/** No motion is both empty and away from the cursor, so `c` gives way to a plain insert there. */
function insertAt({ start: { line, col } }: Span): void {
  const keys = `<C-\\><C-n><Cmd>call cursor(${line}, ${col})<CR>${col > readLine(line).length ? 'a' : 'i'}`;
  vim.api.nvim_feedkeys(keycodes(keys), 'in', false);
}

/** Of an empty span, only `c` can make something: a motion that stays put makes it insert. */
function move({ span, isRepeat }: { span: Span; isRepeat: boolean }): Outcome {
  if (!isEmpty(span)) selectSpan(span);
  else if (!isChanging()) return false;
  else if (compare(span.start, positionOf('.')) !== 0) return !isRepeat && (() => insertAt(span));
  return true;
}

/** The keys that the mapping stands for. */
export function keysFor(kind: Kind, key: string): string {
  const choose = (isRepeat: boolean) => {
    const span = search(kind, key);
    return span && { span, isRepeat };
  };
  return motionKeys({ module: 'extra', choose, move });
}
