// Where the Neovims from 0.7 on differ, as far as highlights go.
import { currentMode, isOperatorPending } from '../reflex/mode';
import { has } from '../reflex/compat';

/** The groups that 0.7 allows in 'winhighlight', in the spelling that it requires. */
const INTERFACE_GROUPS =
  ' ColorColumn Conceal Cursor CursorColumn CursorLine CursorLineFold CursorLineNr CursorLineSign DiffAdd DiffChange' +
  ' DiffDelete DiffText Directory EndOfBuffer ErrorMsg FloatBorder FoldColumn Folded IncSearch LineNr LineNrAbove' +
  ' LineNrBelow ModeMsg MoreMsg MsgArea MsgSeparator NonText Normal NormalFloat NormalNC Pmenu PmenuSbar PmenuSel' +
  ' PmenuThumb Question QuickFixLine Search SignColumn SpecialKey SpellBad SpellCap SpellLocal SpellRare StatusLine' +
  ' StatusLineNC TabLine TabLineFill TabLineSel TermCursor TermCursorNC Title VertSplit Visual VisualNC WarningMsg' +
  ' Whitespace WildMenu WinSeparator ';

/** Fires when Neovim has done what it was asked, or as near to that as there is. */
export const IDLE_EVENT = has.safeState ? 'SafeState' : 'CursorMoved';

/** The group as 'winhighlight' takes it, unless it would refuse the group. */
export function remappable(group: string): string | undefined {
  if (has.modernHighlights) return group;
  const before = string.lower(INTERFACE_GROUPS).indexOf(` ${string.lower(group)} `);
  return before < 0 ? undefined : string.sub(INTERFACE_GROUPS, before + 2, before + 1 + group.length);
}

export function isGroupName(name: string): boolean {
  return has.modernHighlights || string.match(name, '[^%w_]')[0] === undefined;
}

export function getWindowOption(window: WindowId, name: string, scope: 'local' | 'global' = 'local'): unknown {
  if (scope === 'local') return (vim.wo[window] as unknown as Record<string, unknown>)[name];
  return vim.api.nvim_win_call(window, () => vim.api.nvim_get_option_value(name, { scope }));
}

export function setWindowOption(window: WindowId, name: string, value: unknown, scope: 'local' | 'global' = 'local') {
  if (has.safeState && scope === 'local') {
    vim.api.nvim_set_option_value(name, value, { scope, win: window });
    return;
  }
  vim.api.nvim_win_call(window, () => {
    // Before 0.10, setting 'winhighlight' forgets the column that `j` and `k` aim for.
    const { curswant } = vim.fn.winsaveview();
    vim.api.nvim_set_option_value(name, value, { scope });
    vim.fn.winrestview({ curswant });
  });
}

function readLegacyGroup(name: string, id: number): HighlightDefinition {
  if (vim.fn.synIDtrans(id) !== id) {
    const [link] = string.match(vim.fn.execute(`highlight ${name}`), 'links to (%S+)');
    if (link !== undefined) return { link };
  }
  const read = (rgb: boolean): Record<string, unknown> => {
    const attributes = vim.api.nvim_get_hl_by_name(name, rgb);
    // The marker of an empty dictionary.
    attributes.delete(true);
    return attributes as unknown as Record<string, unknown>;
  };
  const [gui, cterm] = [read(true), read(false)];
  [gui.fg, gui.bg, gui.sp] = [gui.foreground, gui.background, gui.special];
  [gui.ctermfg, gui.ctermbg, gui.cterm] = [cterm.foreground, cterm.background, cterm];
  gui.foreground = gui.background = gui.special = cterm.foreground = cterm.background = cterm.blend = undefined;
  if (next(cterm)[0] === undefined) gui.cterm = undefined;
  return gui;
}

/** The global definition of a group, with numbers for colours. A link is not followed. */
export function readGroup(name: string): HighlightDefinition {
  // Asking for a group that does not exist would create it.
  const id = vim.fn.hlID(name);
  if (id === 0) return {};
  return vim.api.nvim_get_hl === undefined ? readLegacyGroup(name, id) : vim.api.nvim_get_hl(0, { name });
}

/** Defines a group that the interface may be using. */
export function writeGroup(name: string, definition: HighlightDefinition): void {
  vim.api.nvim_set_hl(0, name, definition);
  // On 0.7, only a change made by the command has the windows drawn again.
  if (!has.modernHighlights) vim.cmd('highlight ReactiveRedraw ctermfg=1 | highlight clear ReactiveRedraw');
  // The mode is shown before the redraw that reads new definitions. Setting this option has them read at once.
  if (!has.freshModeMessage && string.lower(name) === 'modemsg') vim.cmd('noautocmd let &pumblend = &pumblend');
}

/** Whether the screen stays as it is in this mode until someone asks for a redraw. */
export function waitsWithoutRedraw(mode: string): boolean {
  return mode === 'c' || mode === 'cr' || (!has.safeState && isOperatorPending(mode));
}

let answeredPrompt = false;
let keyWasRead = false;

/** Before 0.10, each event that arrives while an operator waits shows as a visit to Normal mode. */
export function isFalseModeChange(from: string, to: string): boolean {
  if (has.safeState) return false;
  const isFalse = !keyWasRead && to === 'n' && isOperatorPending(from);
  keyWasRead = false;
  return isFalse;
}

/** Whether messages have scrolled the screen, so that a redraw would wipe them. */
export function showsMessages(): boolean {
  if (has.safeState) return vim.fn.state('s') !== '';
  return answeredPrompt || string.match(vim.fn.getcmdtype(), '[@>-]')[0] !== undefined;
}

/** Before 0.10, only keys tell of CTRL-C and of `:` at a prompt. Without `onInterrupt`, stops watching. */
export function watchKeys(onInterrupt?: () => void): void {
  if (has.safeState) return;
  const watch = (key: string): void => {
    keyWasRead = true;
    if (key === '\x03') onInterrupt?.();
    const mode = string.sub(currentMode(), 1, 1);
    // The `:` that answers a prompt is read once more, in Normal mode.
    if (mode === 'r') answeredPrompt = key === ':';
    else if (mode !== 'c' && key !== ':') answeredPrompt = false;
    else if (key === '\r' || key === '\x1b' || key === '\x03') answeredPrompt = false;
  };
  vim.on_key(onInterrupt === undefined ? undefined : watch, vim.api.nvim_create_namespace('reflex.reactive'));
}
