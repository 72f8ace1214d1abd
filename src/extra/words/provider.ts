// Hooks the highlighters into Neovim's redraw, and marks the matches in the text that is being drawn.
import { provideGroups } from '../../reflex/core/color/groups';
import { rowCallbacks } from '../../reflex/core/decorations';
import { columnAtCell } from '../../reflex/core/text/position';
import { highlighters, namespace, type NamedHighlighter } from './highlighter';
import { searchesOf, visitMarks, type Search } from './marks';
import { checkPersistentMarks, needsPersistentMark, requestPersistentMark } from './persistent';

/** Room for multibyte and concealed text. */
const BYTES_PER_CELL = 4;
/** A line no longer than this is searched whole, without asking where the window is scrolled to. */
const SHORT_LINE = 1000;

/** What is looked for in the window that is being drawn. */
const drawing = { searches: [] as Search[] };

function beginWindow(buffer: BufferId): boolean {
  drawing.searches = searchesOf(buffer);
  checkPersistentMarks(buffer, drawing.searches.length > 0);
  return drawing.searches.length > 0;
}

/** The bytes of a line that the current window may show. */
function visibleColumns(line: number, length: number): [fromCol: number, toCol: number] {
  const { leftcol, skipcol, topline } = vim.fn.winsaveview();
  const wraps = vim.wo.wrap;
  const hiddenCells = wraps ? (line === topline ? skipcol : 0) : leftcol;
  const shownCells = vim.api.nvim_win_get_width(0) * (wraps ? vim.api.nvim_win_get_height(0) : 1);
  const fromCol = hiddenCells === 0 ? 1 : columnAtCell(line, hiddenCells + 1);
  return [fromCol, Math.min(fromCol + Math.max(shownCells * BYTES_PER_CELL, SHORT_LINE), length)];
}

function paintRow(window: WindowId, buffer: BufferId, row: number): void {
  const line = row + 1;
  const length = vim.api.nvim_buf_get_offset(buffer, line) - vim.api.nvim_buf_get_offset(buffer, row) - 1;
  const [fromCol, toCol] =
    length <= SHORT_LINE ? [1, SHORT_LINE] : vim.api.nvim_win_call(window, () => visibleColumns(line, length));
  visitMarks(buffer, drawing.searches, { line, fromCol, toCol }, ({ from_col: col }, options) => {
    if (col > toCol) return;
    if (needsPersistentMark(options)) {
      requestPersistentMark(buffer, line, col);
    } else {
      options.ephemeral = true;
      vim.api.nvim_buf_set_extmark(buffer, namespace, row, col - 1, options);
    }
  });
}

const GROUP_SOURCES = {
  MiniHipatternsFixme: 'DiagnosticError',
  MiniHipatternsHack: 'DiagnosticWarn',
  MiniHipatternsTodo: 'DiagnosticInfo',
  MiniHipatternsNote: 'DiagnosticHint',
};

function groups(): Record<string, HighlightDefinition> {
  const definitions: Record<string, HighlightDefinition> = {};
  for (const [name, source] of pairs(GROUP_SOURCES)) {
    const id = vim.fn.synIDtrans(vim.api.nvim_get_hl_id_by_name(source));
    const fg = vim.fn.synIDattr(id, 'fg', 'gui');
    const ctermfg = tonumber(vim.fn.synIDattr(id, 'fg', 'cterm'));
    definitions[name] = { bold: true, reverse: true, fg: fg === '' ? undefined : fg, ctermfg };
  }
  return definitions;
}

/** A highlight over all of a buffer makes Neovim draw it again, without `:redraw!` wiping the messages. */
function clearAndRedraw(buffer: BufferId): void {
  const everything = { end_row: vim.api.nvim_buf_line_count(buffer), hl_group: 'Normal' };
  vim.api.nvim_buf_set_extmark(buffer, namespace, 0, 0, everything);
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
}

/** Highlights these in place of an earlier call's. With none, nothing of ours runs during a redraw. */
export function setHighlighters(wanted: NamedHighlighter[]): void {
  if (wanted.length === 0 && highlighters.active.length === 0) return;
  highlighters.active = wanted;
  for (const buffer of vim.api.nvim_list_bufs()) if (vim.api.nvim_buf_is_loaded(buffer)) clearAndRedraw(buffer);
  if (wanted.length === 0) {
    vim.api.nvim_set_decoration_provider(namespace, {});
    return;
  }
  provideGroups('extra.words', groups);
  const provider = rowCallbacks(paintRow);
  provider.on_win = (_event, _window, buffer) => beginWindow(buffer);
  vim.api.nvim_set_decoration_provider(namespace, provider);
}
