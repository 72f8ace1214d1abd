// The first key names a textobject. Its instances are labelled, or else a place is found as in `search`.
import { withCleanUp } from '../../reflex/core/errors';
import { ESCAPE, isSpecialKey } from '../../reflex/core/keys';
import { isVisual } from '../../reflex/core/mode';
import { currentLayout } from '../labels/layouts';
import { askAmong, autojump, miss } from '../labels/offer';
import type { Jump, Mode, Question, Spot, Step } from '../mode';
import { runRemotely } from '../remote/command';
import { suspendSelection } from '../remote/round-trip';
import { objectFinder, objectSpots, type ObjectFinder } from '../spotters/objects';
import type { ChosenSpot } from '../types';
import { beginSearch } from './search';

/** Even a lone object waits for its label, so that the user sees what the operator will take. */
function askForObject(jump: Jump, finder: ObjectFinder): Step {
  // Neovim is asked through selections of its own.
  const find = (): Spot[] => withCleanUp(() => objectSpots(jump, finder), suspendSelection());
  const spots = find();
  if (spots.length > 0) return autojump(spots, jump) ?? askAmong(jump, find, spots);
  miss(jump);
  return undefined;
}

export function objectMode(side: 'i' | 'a'): Mode {
  /** What is typed on arrival. A labelled object is Neovim's own, and any other may be a plugin's. */
  let typed = { keys: '', input: '' };

  const begin = (jump: Jump): Step => {
    const { operator, editorMode, count } = jump;
    const selection = `${isVisual(editorMode) ? editorMode : 'v'}${count > 0 ? count : ''}`;
    const command = operator ? operator.keys + operator.force : selection;
    // The count is the textobject's, and the jump is free to leave the window.
    [jump.count, jump.editorMode] = [0, 'n'];
    const question: Question = {
      spots: [],
      reminder: 'Type a textobject',
      answer: (input) => {
        if (input.kind !== 'key') return question;
        if (isSpecialKey(input.key)) return undefined;
        const name = currentLayout().langmap(input.key);
        const finder = objectFinder(name);
        typed = finder ? { keys: command + side + name, input: '' } : { keys: command, input: side + name };
        return finder ? askForObject(jump, finder) : beginSearch(jump);
      },
    };
    return question;
  };

  const land = ({ win_id, line, column }: ChosenSpot, { options }: Jump): void => {
    // The object takes the place of the selection, which does not come back.
    if (isVisual()) vim.cmd(`normal! ${ESCAPE}`);
    runRemotely({ window: win_id, position: { line, col: column }, ...typed }, options);
  };

  return { begin, land, dropsOperator: true, hasSolidLabels: true };
}
