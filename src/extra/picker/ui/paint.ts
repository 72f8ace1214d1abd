// Colours for the lines of a list, in any backend.
import { provideGroups } from '../../../reflex/core/color/groups';
import type { Span } from '../../source';
import type { Icon } from '../icons';

/** A `show` written for mini.extra clears it by this name. */
const namespace = vim.api.nvim_create_namespace('MiniExtraPickers');

/** The names are mini.pick's, which colour schemes already style. */
export function providePickerGroups(): void {
  provideGroups('extra.picker', () => ({
    MiniPickBorder: { link: 'FloatBorder' },
    MiniPickBorderBusy: { link: 'DiagnosticFloatingWarn' },
    MiniPickBorderText: { link: 'Title' },
    MiniPickMatchCurrent: { link: 'CursorLine' },
    MiniPickMatchMarked: { link: 'Visual' },
    MiniPickMatchRanges: { link: 'DiagnosticFloatingHint' },
    MiniPickNormal: { link: 'NormalFloat' },
    MiniPickPreviewLine: { link: 'CursorLine' },
    MiniPickPreviewRegion: { link: 'IncSearch' },
    MiniPickPrompt: { link: 'DiagnosticFloatingInfo' },
  }));
}

export function clearSpans(buffer: BufferId): void {
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
}

/** Later spans are drawn over earlier ones, and all under mini.pick's own. `indent` is the bytes before the item's text. */
export function paintSpans(buffer: BufferId, row: number, line: string, spans: Span[], indent = 0): void {
  const within = (col: number) => Math.min(col + indent, line.length);
  for (const [order, { group, from, to }] of ipairs(spans)) {
    const mark: ExtmarkOptions = { hl_group: group, priority: 100 + order };
    if (to === undefined) mark.end_row = row + 1;
    else mark.end_col = within(to);
    mark.hl_eol = from === undefined && to === undefined;
    vim.api.nvim_buf_set_extmark(buffer, namespace, row, from === undefined ? 0 : within(from), mark);
  }
}

export function paintIcon(buffer: BufferId, row: number, line: string, { text, group }: Icon): void {
  if (group !== undefined) paintSpans(buffer, row, line, [{ group, from: 0, to: text.length }]);
}
