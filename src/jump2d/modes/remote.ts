// A place is found as in `search`. The pending operator is typed again there, or the user gives one command; then back.
import type { Jump, Mode, Step } from '../mode';
import { runRemotely } from '../remote/command';
import { isBehindCursor, landingOf } from '../run/landing';
import type { ChosenSpot } from '../types';
import { beginSearch } from './search';

function begin(jump: Jump): Step {
  // The count is the operator's, and the search is free to leave the window.
  if (jump.operator) jump.count = 0;
  jump.editorMode = 'n';
  return beginSearch(jump);
}

function land(spot: ChosenSpot, { operator, options }: Jump): void {
  const position = landingOf(spot, options.land, isBehindCursor(spot));
  const keys = operator ? operator.keys + operator.force : '';
  runRemotely({ window: spot.win_id, position, keys, input: options.input }, options);
}

export const mode: Mode = { begin, land, dropsOperator: true, hasSolidLabels: true };
