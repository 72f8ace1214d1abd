// Hooks the highlighters into Neovim's redraw, and gives them their usual groups.
import { provideGroups } from '../../reflex/groups';
import { byteCallbacks } from './compat';
import { highlighters, namespace, type NamedHighlighter } from './highlighter';
import defer * as painter from './painter';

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
  const provider = byteCallbacks((line, fromCol, toCol) => painter.paint(line, fromCol, toCol));
  provider.on_win = (_event, _window, buffer) => painter.beginWindow(buffer);
  vim.api.nvim_set_decoration_provider(namespace, provider);
}
