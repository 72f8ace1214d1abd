// The options that we borrow. Each loan is written into the option itself, in a spelling of our own that means the
// same to Neovim, so it is still known after a split, a change of buffer or a restored session.
import { has } from '../../reflex/compat';
import { getWindowOption, setWindowOption } from '../compat';
import { PLACEHOLDER, withOurs, type Remap } from './winhighlight';

const CURSOR_ENTRY = ',a:ReactiveCursor/ReactiveCursor';
const USUAL_LINE_PARTS = 'both';
const BORROWED_LINE_PARTS = 'line,both';

/** Returns whether it set the option, which `force` has it do even to the same value. */
export function setRemaps(window: WindowId, remaps: Remap[], needsNamespace: boolean, force: boolean): boolean {
  const current = getWindowOption(window, 'winhighlight') as string;
  let wanted = withOurs(current, remaps, has.modernHighlights);
  if (wanted === '' && needsNamespace) wanted = PLACEHOLDER;
  if (wanted === current && !force) return false;
  setWindowOption(window, 'winhighlight', wanted);
  return true;
}

/** Leaves a window alone if the user has set 'cursorline' or 'cursorlineopt', or has since turned the line off. */
export function setCursorLine(window: WindowId, wanted: boolean): void {
  const parts = getWindowOption(window, 'cursorlineopt');
  if (parts !== (wanted ? USUAL_LINE_PARTS : BORROWED_LINE_PARTS)) return;
  if (wanted && getWindowOption(window, 'cursorline') === true) return;
  const isOnGlobally = getWindowOption(window, 'cursorline', 'global') === true;
  if (wanted && isOnGlobally) return;
  setWindowOption(window, 'cursorlineopt', wanted ? BORROWED_LINE_PARTS : USUAL_LINE_PARTS);
  if (!isOnGlobally) setWindowOption(window, 'cursorline', wanted);
}

/** Someone has set 'cursorline'. If they turned it on, it is theirs now, and not ours to turn off. */
export function releaseCursorLine(window: WindowId): void {
  if (getWindowOption(window, 'cursorlineopt') !== BORROWED_LINE_PARTS) return;
  if (getWindowOption(window, 'cursorline') === true) setWindowOption(window, 'cursorlineopt', USUAL_LINE_PARTS);
}

/** An empty 'guicursor' says to leave the cursor alone. */
export function setCursorGroup(wanted: boolean): void {
  const current = vim.o.guicursor;
  const isSet = current.indexOf(CURSOR_ENTRY) >= 0;
  if (current === '' || wanted === isSet) return;
  vim.o.guicursor = wanted ? current + CURSOR_ENTRY : string.gsub(current, CURSOR_ENTRY, '')[0];
}
