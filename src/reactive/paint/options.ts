// The options that we set. Each is set in a spelling of our own that means the same to Neovim, so that it is still
// known to be ours after a split, a change of buffer or a restored session.
import { has } from '../../reflex/core/compat';
import { getWindowOption, setWindowOption, wasSetLocally } from '../compat';
import { PLACEHOLDER, withOurs, type Remap } from '../winhighlight';
import defer * as groups from '../color/groups';

const CURSOR_ENTRY = ',a:ReactiveCursor/ReactiveCursor';
const USUAL_LINE_PARTS = 'both';
const OUR_LINE_PARTS = 'line,both';

/** Returns whether it set the option, which `force` has it do even to the same value. */
export function setRemaps(window: WindowId, remaps: Remap[], needsNamespace: boolean, force: boolean): boolean {
  const current = getWindowOption(window, 'winhighlight') as string;
  let wanted = withOurs(current, remaps, has.modernHighlights);
  if (wanted === '' && needsNamespace) wanted = PLACEHOLDER;
  if (wanted === current && !force) return false;
  setWindowOption(window, 'winhighlight', wanted);
  return true;
}

const cursorLine = {
  isWanted: false,
  /** Once the user has set it for all windows, it is not turned on again. */
  isTheirs: false,
  /** The buffers in whose windows we have turned it off again. */
  restored: new LuaSet<BufferId>(),
};

export function leaveCursorLine(): void {
  cursorLine.isTheirs = true;
}

/** An ftplugin or autocommand fires no OptionSet, and may turn off what was off already. */
function wasTurnedOff(window: WindowId): boolean {
  return !cursorLine.restored.has(vim.api.nvim_win_get_buf(window)) && wasSetLocally(window, 'cursorline');
}

/** Leaves a window alone if the user has set 'cursorline' or 'cursorlineopt', or has since turned the line off. */
export function setCursorLine(window: WindowId, wanted: boolean): void {
  cursorLine.isWanted ||= wanted;
  const parts = getWindowOption(window, 'cursorlineopt');
  if (parts !== (wanted ? USUAL_LINE_PARTS : OUR_LINE_PARTS) || (wanted && cursorLine.isTheirs)) return;
  const isOnGlobally = getWindowOption(window, 'cursorline', 'global') === true;
  if (wanted) {
    cursorLine.isTheirs = isOnGlobally;
    if (isOnGlobally || getWindowOption(window, 'cursorline') === true || wasTurnedOff(window)) return;
  }
  setWindowOption(window, 'cursorlineopt', wanted ? OUR_LINE_PARTS : USUAL_LINE_PARTS);
  if (isOnGlobally) return;
  setWindowOption(window, 'cursorline', wanted);
  if (!wanted) cursorLine.restored.add(vim.api.nvim_win_get_buf(window));
}

/** Someone has set 'cursorline'. If they turned it on, it is not ours to turn off, and the other way round. */
export function noteCursorLine(window: WindowId, isForAll: boolean): void {
  if (!cursorLine.isWanted) return;
  cursorLine.isTheirs ||= isForAll;
  const isOn = getWindowOption(window, 'cursorline') === true;
  if (getWindowOption(window, 'cursorlineopt') !== (isOn ? OUR_LINE_PARTS : USUAL_LINE_PARTS)) return;
  if (isOn || !cursorLine.isTheirs) setWindowOption(window, 'cursorlineopt', isOn ? USUAL_LINE_PARTS : OUR_LINE_PARTS);
}

/** Plugins hide the cursor with a group that is wholly transparent. */
function hidesCursor(guicursor: string): boolean {
  for (const [group] of string.gmatch(guicursor, '[:/-](%u[%w_.@]*)')) {
    if (groups.readFinalGroup(group!).blend === 100) return true;
  }
  return false;
}

/** An empty 'guicursor' says to leave the cursor alone. */
export function setCursorGroup(wanted: boolean): void {
  const current = vim.o.guicursor;
  const isSet = current.indexOf(CURSOR_ENTRY) >= 0;
  if (current === '' || wanted === isSet || (wanted && hidesCursor(current))) return;
  vim.o.guicursor = wanted ? current + CURSOR_ENTRY : string.gsub(current, CURSOR_ENTRY, '')[0];
}
