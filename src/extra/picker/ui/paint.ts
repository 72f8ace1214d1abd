// Colours for the lines of a list, in any backend.
import { colorOf, isSameGroup, provideGroups } from '../../../reflex/core/color/groups';
import { chroma } from '../../../reflex/core/color/rgb';
import type { Span } from '../../source';
import type { Icon } from '../icons';

/** A `show` written for mini.extra clears it by this name. */
const namespace = vim.api.nvim_create_namespace('MiniExtraPickers');

export const ROW_LABELS = 'asdfghjklqwertyuiopzxcvbnmASDFGHJKLQWERTYUIOPZXCVBNM';

/** The backgrounds of a float where no scheme has set one, before 0.10 and in the scheme `vim`. */
const MAGENTAS = [0xff00ff, 0xffbbff, 0xffd7ff];

function colorShown(group: string, channel: 'fg' | 'bg') {
  return colorOf(group, channel, vim.o.termguicolors ? 'gui' : 'cterm');
}

/** Where these lead until a scheme or the user styles them. */
const UNSTYLED = { MiniPickNormal: 'MiniPickNormal', MiniPickBorder: 'VertSplit', MiniPickPrompt: 'DiagnosticInfo' };

/** The group, unless floats are still magenta: their border and our prompt are then as hard to read. */
export function orNormal(group: keyof typeof UNSTYLED): string {
  const isMagenta = MAGENTAS.includes(colorShown('MiniPickNormal', 'bg') ?? 0);
  return isMagenta && isSameGroup(group, UNSTYLED[group]) ? 'Normal' : group;
}

export function borderGroup(isBusy: boolean): string {
  return isBusy ? 'MiniPickBorderBusy' : orNormal('MiniPickBorder');
}

/** `MiniPickMatchRanges`, unless that is still the light grey that hints are before 0.10. */
export function matchGroup(): string {
  const isGrey = chroma(colorShown('MiniPickMatchRanges', 'fg') ?? 0xff) === 0;
  return isGrey && isSameGroup('MiniPickMatchRanges', 'DiagnosticHint') ? 'Identifier' : 'MiniPickMatchRanges';
}

/** Most names are mini.pick's, which colour schemes already style. */
export function providePickerGroups(): void {
  provideGroups('extra.picker', () => ({
    ExtraPickerFolder: { link: 'Comment' },
    ExtraPickerPlace: { link: 'Number' },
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

export function paintNote(buffer: BufferId, row: number, note: string | undefined): void {
  if (note === undefined) return;
  vim.api.nvim_buf_set_extmark(buffer, namespace, row, 0, { virt_text: [[note, 'WarningMsg']], hl_mode: 'combine' });
}

/** Puts a label before each of the first `count` rows. */
export function paintLabels(buffer: BufferId, count: number): void {
  for (const row of $range(0, Math.min(count, ROW_LABELS.length, vim.api.nvim_buf_line_count(buffer)) - 1)) {
    vim.api.nvim_buf_set_text(buffer, row, 0, row, 0, [`${ROW_LABELS.charAt(row)} `]);
    vim.api.nvim_buf_set_extmark(buffer, namespace, row, 0, { end_col: 1, hl_group: 'Jump2dLabel', priority: 1000 });
  }
}

export function paintIcon(buffer: BufferId, row: number, line: string, { text, group }: Icon): void {
  if (group !== undefined) paintSpans(buffer, row, line, [{ group, from: 0, to: text.length }]);
}
