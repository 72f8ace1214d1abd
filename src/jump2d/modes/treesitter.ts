// Each syntax node around the cursor has one label, shown at both of its ends.
import { parserOf } from '../../reflex/core/compat';
import { throwError } from '../../reflex/core/message/notify';
import { actAsUsual, askForLabel, isOneOf } from '../labels/ask';
import { label } from '../labels/assign';
import { goesToNearest, labelSafely, mayLandTwice } from '../labels/offer';
import type { Jump, Mode, Question, Step } from '../mode';
import { selectRange } from '../run/landing';
import { visibleLines } from '../screen/viewport';
import { NODE_LOOK, nodeFinder, nodeSpots, regionOf, type NodeRange } from '../spotters/nodes';

function begin(jump: Jump): Step {
  const { filetype } = vim.bo;
  const parser = parserOf(0) ?? throwError('jump2d', `There is no tree-sitter parser for filetype "${filetype}".`);
  const [line, col] = vim.api.nvim_win_get_cursor(0);
  const nodes = nodeFinder(parser)(line, col + 1, col + 2);
  const { keys } = jump.options;

  /** With `isSelected`, the node at `index` is the real selection, and any other key acts on it. */
  const ask = (index: number, isSelected: boolean): Question => {
    const lines = visibleLines(jump);
    const spots = nodeSpots(lines, nodes);
    if (spots.length === 0) throwError('jump2d', 'There is no syntax node at the cursor.');
    (isSelected ? labelSafely : label)(spots, jump);
    const at = Math.max(Math.min(index, spots.length - 1), 0);
    const current = spots[at]!;
    const question = askForLabel(jump, {
      spots,
      current,
      region: isSelected ? undefined : regionOf(lines, current.target as NodeRange),
      look: { ...NODE_LOOK, isAfterLanding: isSelected },
      otherwise: isSelected ? actAsUsual : undefined,
      askAgain: () => ask(at, isSelected),
    });
    const answer: Question['answer'] = (input) => {
      if (isOneOf(input, keys.grow) || isOneOf(input, keys.next)) return select(at + 1);
      return isOneOf(input, keys.shrink) || isOneOf(input, keys.previous) ? select(at - 1) : question.answer(input);
    };
    return { ...question, answer };
  };

  const select = (index: number): Step => {
    const question = ask(index, false);
    // The selection may scroll the window, so the labels are placed after it.
    return mayLandTwice(jump) ? { spot: question.current!, followUp: () => ask(index, true) } : question;
  };

  return goesToNearest([], jump) ? select(0) : ask(Math.max(jump.count, 1) - 1, false);
}

export const mode: Mode = { begin, land: selectRange, hasSolidLabels: true };
