// Going on through the matches of the last jump, in the whole buffer: by <Plug> mappings, or by `;` and `,`.
import { motionKeys, runMotion, type Motion } from '../../reflex/core/input/motion';
import { keycodes } from '../../reflex/core/keys';
import { showInfo } from '../../reflex/core/message/notify';
import { currentMode, isOperatorPending } from '../../reflex/core/mode';
import { compare, cursorPosition, type Position } from '../../reflex/core/text/position';
import { miss } from '../labels/offer';
import { lineReader } from '../line';
import type { Finder, Jump } from '../mode';
import { destination, withBlanksAndFolds } from '../screen/spots';
import { landingOf, latestLanding, placeCursor } from './landing';

const DESC = 'Go on through the matches of the last jump';
const MODES = ['n', 'x', 'o'];

function finderOf(jump: Jump): Finder | undefined {
  const { finder, scan } = jump.mode;
  if (finder || !scan) return finder?.(jump);
  const scanLine = withBlanksAndFolds(jump, scan);
  return (line) => scanLine(line).map((at) => [at, at + 1]);
}

/** The landing of the `count`th match from the cursor, round the end of the buffer under 'wrapscan'. */
function findLanding(jump: Jump, find: Finder, step: 1 | -1, count: number): Position | undefined {
  const [origin, lineCount, readLine] = [cursorPosition(), vim.api.nvim_buf_line_count(0), lineReader()];
  let left = count;
  // A landing short of its match may be on the next line, so the walk begins on the cursor's and ends there again.
  for (const distance of $range(0, lineCount)) {
    const unwrapped = origin.line + step * distance;
    const hasWrapped = unwrapped < 1 || unwrapped > lineCount;
    if (hasWrapped && !vim.o.wrapscan) break;
    const line = readLine(((unwrapped - 1) % lineCount) + 1);
    const matches = find(line);
    for (const index of $range(step === 1 ? 0 : matches.length - 1, step === 1 ? matches.length - 1 : 0, step)) {
      const [at, after] = matches[index]!;
      const landing = landingOf(destination({ line, at, after, label: '' }), jump.options.land, step === -1);
      const isAhead = compare(landing, origin) * step > 0;
      if (isAhead !== hasWrapped && --left === 0) return landing;
    }
  }
  return undefined;
}

function motionFor(way: 1 | -1): Motion<Position> {
  const choose = (): Position | undefined => {
    const jump = latestLanding.jump;
    const find = jump && finderOf(jump);
    if (!jump || !find) {
      showInfo('jump2d', 'There is no jump to go on from.');
      return undefined;
    }
    const landing = findLanding(
      jump,
      find,
      (jump.options.direction === 'backward') === (way === 1) ? -1 : 1,
      vim.v.count1,
    );
    if (!landing) miss(jump);
    return landing;
  };
  const move = (landing: Position): boolean => {
    placeCursor(landing, latestLanding.jump!.options.inclusive, currentMode());
    return true;
  };
  return { module: 'jump2d', choose, move };
}

/** @public Called by the keys of `keysFor`. */
export function run(way: 1 | -1): void {
  runMotion(motionFor(way));
}

/** @public The keys that an <expr> mapping types. `way` is 1 for the last jump's own direction. */
export function keysFor(way: 1 | -1): string {
  return isOperatorPending()
    ? motionKeys(motionFor(way))
    : keycodes(`<Cmd>lua require'jump2d.run.traverse'.run(${way})<CR>`);
}

function unmapRepeatKeys(): void {
  for (const mode of MODES) {
    for (const { lhs, desc } of vim.api.nvim_buf_get_keymap(0, mode))
      if (desc === DESC) vim.api.nvim_buf_del_keymap(0, mode, lhs);
  }
}

function press(key: string): string {
  if (vim.fn.getcharsearch().char === '') return keysFor(key === ';' ? 1 : -1);
  unmapRepeatKeys();
  vim.api.nvim_feedkeys(key, 'im', false);
  return '';
}

/**
 * Maps `;` and `,` in the buffer, so that global mappings stay as they are. Whoever provides `f` also sets Neovim's
 * character search, so an empty one says that no `f` has come since.
 */
export function mapRepeatKeys(): void {
  vim.fn.setcharsearch({ char: '', forward: 1, until: 0 });
  for (const key of [';', ',']) {
    if (key === vim.g.mapleader || key === vim.g.maplocalleader) continue;
    const options = { expr: true, noremap: true, silent: true, desc: DESC, callback: () => press(key) };
    for (const mode of MODES)
      if (vim.fn.maparg(key, mode, false, true).buffer !== 1) vim.api.nvim_buf_set_keymap(0, mode, key, '', options);
  }
}
