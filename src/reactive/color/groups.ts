// Reading and defining highlight groups, on every Neovim from 0.7.
import { has } from '../../reflex/core/compat';
import { SENTINEL } from '../winhighlight';

/** The groups that 0.7 allows in 'winhighlight', in the spelling that it requires. */
const INTERFACE_GROUPS =
  ' ColorColumn Conceal Cursor CursorColumn CursorLine CursorLineFold CursorLineNr CursorLineSign DiffAdd DiffChange' +
  ' DiffDelete DiffText Directory EndOfBuffer ErrorMsg FloatBorder FoldColumn Folded IncSearch LineNr LineNrAbove' +
  ' LineNrBelow ModeMsg MoreMsg MsgArea MsgSeparator NonText Normal NormalFloat NormalNC Pmenu PmenuSbar PmenuSel' +
  ' PmenuThumb Question QuickFixLine Search SignColumn SpecialKey SpellBad SpellCap SpellLocal SpellRare StatusLine' +
  ' StatusLineNC TabLine TabLineFill TabLineSel TermCursor TermCursorNC Title VertSplit Visual VisualNC WarningMsg' +
  ' Whitespace WildMenu WinSeparator ';

const LINE_GROUPS: Record<string, true | undefined> = {
  cursorline: true,
  cursorlinenr: true,
  cursorlinesign: true,
  cursorlinefold: true,
  visual: true,
};

/** Whether Neovim uses the group only on the cursor's line, or on those of the selection. */
export function isLineGroup(group: string): boolean {
  return LINE_GROUPS[string.lower(group)] === true;
}

export function isInterfaceGroup(group: string): boolean {
  return string.lower(`${INTERFACE_GROUPS}CurSearch WinBar WinBarNC `).indexOf(` ${string.lower(group)} `) >= 0;
}

/** For a namespace: a link that leaves it, as those of 'winhighlight' do. */
export function globalLink(group: string): HighlightDefinition {
  const id = vim.api.nvim_get_hl_id_by_name(group);
  return has.linkGlobal ? { link_global: id } : { global_link: id };
}

const groups = { count: 0 };

function exists(id: number): boolean {
  return vim.fn.synIDattr(id, 'name', 'gui') !== '';
}

/** Groups are numbered from 1, and never deleted. */
export function countGroups(): number {
  while (exists(groups.count + 1)) {
    let step = 1;
    while (exists(groups.count + step * 2)) step *= 2;
    groups.count += step;
  }
  return groups.count;
}

/** Every global group, by name. The first `nvim_get_hl(0, {})` of a process takes five times as long as this. */
export function readAllGroups(): Record<string, HighlightDefinition> {
  const all: Record<string, HighlightDefinition> = {};
  const [nameOf, read, which] = [vim.fn.synIDattr, vim.api.nvim_get_hl!, { id: 0 }];
  for (const id of $range(1, countGroups())) {
    which.id = id;
    all[nameOf(id, 'name', 'gui')] = read(0, which);
  }
  return all;
}

/** The group as 'winhighlight' takes it, unless it would refuse the group. */
export function remappable(group: string): string | undefined {
  if (has.modernHighlights) return group;
  const before = string.lower(INTERFACE_GROUPS).indexOf(` ${string.lower(group)} `);
  return before < 0 ? undefined : string.sub(INTERFACE_GROUPS, before + 2, before + 1 + group.length);
}

export function isGroupName(name: string): boolean {
  return has.modernHighlights || string.match(name, '[^%w_]')[0] === undefined;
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

const ids = new LuaMap<string, number>();

/** The global definition of a group, with numbers for colours. A link is not followed. */
export function readGroup(name: string): HighlightDefinition {
  // Asking for a group that does not exist would create it.
  const id = ids.get(name) ?? vim.fn.hlID(name);
  if (id === 0) return {};
  ids.set(name, id);
  return vim.api.nvim_get_hl === undefined ? readLegacyGroup(name, id) : vim.api.nvim_get_hl(0, { id });
}

/** As `readGroup`, with links followed. */
export function readFinalGroup(name: string): HighlightDefinition {
  const definition = readGroup(name);
  if (definition.link === undefined) return definition;
  return readGroup(vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.hlID(name)), 'name', 'gui'));
}

/** Neovim reads the groups of its interface before each redraw. Setting this option has them read at once. */
export function rereadInterface(): void {
  vim.cmd('noautocmd let &pumblend = &pumblend');
}

/** Defines a group that the interface may be using. */
export function writeGroup(name: string, definition: HighlightDefinition): void {
  vim.api.nvim_set_hl(0, name, definition);
  // On 0.7, only a change made by the command has the windows drawn again.
  if (!has.modernHighlights) vim.cmd('highlight ReactiveRedraw ctermfg=1 | highlight clear ReactiveRedraw');
  // The mode is shown before the redraw that reads new definitions.
  if (!has.freshModeMessage && string.lower(name) === 'modemsg') rereadInterface();
}

export function groupsWereCleared(): boolean {
  return !readGroup(SENTINEL).bold;
}
