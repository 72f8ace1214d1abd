// What `aN` and `iN` do.
import { tryCall } from '../../reflex/core/errors';
import { motionKeys, type Outcome } from '../../reflex/core/input/motion';
import { keycodes } from '../../reflex/core/keys';
import { showFailure } from '../../reflex/core/message/notify';
import { isVisual } from '../../reflex/core/mode';
import { compare, lineText } from '../../reflex/core/text/position';
import type { TextobjectSpec } from '../types/textobjects';
import type { Kind } from './regions';
import { isEmpty, type TextRange } from './search';
import { positionOf, referenceRegion, selectRange } from './selection';
import { findTarget } from './target';

function search(kind: Kind, key: string, spec: TextobjectSpec | undefined): TextRange | undefined {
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
function insertAt({ start: { line, col } }: TextRange): void {
  const keys = `<C-\\><C-n><Cmd>call cursor(${line}, ${col})<CR>${col > lineText(0, line).length ? 'a' : 'i'}`;
  vim.api.nvim_feedkeys(keycodes(keys), 'in', false);
}

/** Of an empty range, only `c` can make something: a motion that stays put makes it insert. */
function move({ range, isRepeat }: { range: TextRange; isRepeat: boolean }): Outcome {
  if (!isEmpty(range)) selectRange(range);
  else if (!isChanging()) return false;
  else if (compare(range.start, positionOf('.')) !== 0) return !isRepeat && (() => insertAt(range));
  return true;
}

/** The keys that the mapping stands for. */
export function keysFor(kind: Kind, key: string, currentSpec: () => TextobjectSpec | undefined): string {
  const choose = (isRepeat: boolean) => {
    const range = search(kind, key, currentSpec());
    return range && { range, isRepeat };
  };
  return motionKeys({ module: 'extra', choose, move });
}
