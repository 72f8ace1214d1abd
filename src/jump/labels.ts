// Labels on the targets in view. The nth key of the alphabet stands for the count n, whatever is on screen.
import { setWindowMark } from '../reflex/core/decorations';
import { despiteInterrupt, withCleanUp } from '../reflex/core/errors';
import { waitForKey } from '../reflex/core/input/wait';
import { ENTER, ESCAPE, keycodes, peek, takeKey, unread } from '../reflex/core/keys';
import type { Position } from '../reflex/core/text/position';
import { characters } from '../reflex/core/text/utf8';
import { forEachTarget, type Motion } from './search';
import type { Config } from './types';

/** Keys that are seldom the next one after a jump. */
const KEYS = 'mnqzgHLMNQZGKUEBW';
/** Follows a label in a recording. A replay then knows the label from a command, with no need for the same screen. */
const WAS_LABEL = keycodes('<F36>');
const PRIORITY = 65000;

function keysOf({ labels }: Config): string[] {
  return characters(typeof labels === 'string' ? labels : KEYS);
}

/** The count whose label comes next in the macro that is running, or else 1. */
export function replayedCount(config: Config): number {
  const key = peek() === string.byte(ESCAPE) ? undefined : takeKey();
  if (key === undefined) return 1;
  const count = key === ENTER ? 1 : keysOf(config).indexOf(key) + 1;
  const following = count > 0 && peek() === string.byte(WAS_LABEL) ? takeKey() : undefined;
  if (following === WAS_LABEL) return count;
  unread(following ?? '');
  unread(key);
  return 1;
}

/** By count. A target that cannot be seen keeps its number, and gets no label. */
function targetsInView(motion: Motion, config: Config, origin: Position, most: number): LuaMap<number, Position> {
  const targets = new LuaMap<number, Position>();
  const [top, bottom] = [vim.fn.line('w0'), vim.fn.line('w$')];
  let count = 0;
  forEachTarget(motion, config, origin, motion.backward ? top : bottom, (target) => {
    targets.set(++count, target);
    return count >= most;
  });
  for (const [number, { line, col }] of targets) {
    const isSeen =
      line >= top && line <= bottom && vim.fn.foldclosed(line) === -1 && vim.fn.screenpos(0, line, col).col > 0;
    if (!isSeen) targets.delete(number);
  }
  return targets;
}

/**
 * Labels the targets from the `first`th on, if there is a choice, and returns the count that the user picks. Any other
 * key means 1, and is left to act as usual. Returns nil for a cancel.
 */
export function askForCount(motion: Motion, config: Config, origin: Position, first: 1 | 2): number | undefined {
  // Within `:normal`, an <Esc> is always waiting.
  if (peek() === string.byte(ESCAPE)) return 1;
  const keys = keysOf(config);
  const targets = targetsInView(motion, config, origin, keys.length);
  const nearest = targets.get(1);
  targets.delete(1);
  if (targets.isEmpty()) return 1;
  if (first === 1 && nearest) targets.set(1, nearest);

  const deleters: (() => void)[] = [];
  const show = (): void => {
    if (deleters.length > 0) return;
    for (const [count, { line, col }] of targets) {
      const mark: ExtmarkOptions = {
        virt_text: [[keys[count - 1]!, 'JumpLabel']],
        virt_text_pos: 'overlay',
        priority: PRIORITY,
      };
      deleters.push(setWindowMark(vim.api.nvim_get_current_win(), line - 1, col - 1, mark));
    }
  };
  const clear = () => despiteInterrupt(() => deleters.forEach((remove) => remove()));
  const key = withCleanUp(() => waitForKey({ show }), clear);
  if (key === undefined) return undefined;
  const count = key === ENTER && first === 1 ? 1 : keys.indexOf(key) + 1;
  if (!targets.has(count) && !(key === ENTER && first === 1)) unread(key);
  else if (vim.fn.reg_recording() !== '') {
    vim.api.nvim_feedkeys(WAS_LABEL, 'int', false);
    takeKey();
  }
  return targets.has(count) ? count : 1;
}
