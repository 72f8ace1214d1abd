// As `search`, but the labels go to the syntax nodes around each match.
import { parserOf } from '../../reflex/core/compat';
import { throwError } from '../../reflex/core/message/notify';
import { byDistance } from '../labels/assign';
import type { Jump, Mode, Spot, Step } from '../mode';
import { selectRange } from '../run/landing';
import { visibleLines } from '../screen/viewport';
import { inWindow, offeredWindows } from '../screen/windows';
import { NODE_LOOK, nodeFinder, nodeSpots } from '../spotters/nodes';
import { beginSearch, type Offerer } from './search';

/** The nodes of the nearest match come first, from the innermost out. */
const offerNodes: Offerer = (matches, jump) => {
  const nearestFirst = byDistance(matches, jump);
  const choices: Spot[] = [];
  const done = new LuaSet<WindowId>();
  for (const {
    line: { window, buffer },
  } of nearestFirst) {
    const parser = done.has(window) ? undefined : parserOf(buffer);
    done.add(window);
    if (!parser) continue;
    inWindow(window, () => {
      const nodesAround = nodeFinder(parser);
      const nodes = nearestFirst
        .filter(({ line }) => line.window === window)
        .flatMap(({ line, at, after = at }) => nodesAround(line.number, line.offset + at, line.offset + after));
      for (const spot of nodeSpots(visibleLines(jump), nodes)) choices.push(spot);
    });
  }
  const current = choices[Math.max(jump.count, 1) - 1];
  return { choices, byLabel: choices, current, spots: [...matches, ...choices], look: NODE_LOOK };
};

function begin(jump: Jump): Step {
  if (!offeredWindows(jump).some((window) => parserOf(vim.api.nvim_win_get_buf(window)) !== undefined))
    throwError('jump2d', `There is no tree-sitter parser for filetype "${vim.bo.filetype}".`);
  return beginSearch(jump, offerNodes);
}

export const mode: Mode = { begin, land: selectRange, operatesElsewhere: true, hasSolidLabels: true };
