// The pending operator is dropped, typed again at a place found by `search`, and followed by a way back.
import { typeCommand } from '../../reflex/input/operator';
import { throwError } from '../../reflex/notify';
import type { Jump, Mode, Step } from '../mode';
import { followCommand } from '../remote/follow';
import { leaveFor } from '../remote/round-trip';
import type { ChosenSpot } from '../types';
import { beginSearch } from './search';

function begin(jump: Jump): Step {
  if (!jump.operator) throwError('jump2d', '`remote` works only after an operator.');
  // The count is the operator's, and the search is free to leave the window.
  jump.count = 0;
  jump.editorMode = 'n';
  return beginSearch(jump);
}

function land(spot: ChosenSpot, { operator }: Jump): void {
  if (!operator) return;
  followCommand(() => leaveFor(spot));
  typeCommand(operator.keys + operator.force);
}

export const mode: Mode = { begin, land, dropsOperator: true };
