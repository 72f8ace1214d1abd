// `vim.ui.select`, as a picker.
import { checkArgument, expectArgument } from '../../reflex/core/config/schema';
import { settings } from '../config';
import { showPlace, showText } from '../picker/preview/preview';
import type { Source, TableItem } from '../source';
import type { OnChoice, SelectPreview, UiSelectOptions } from '../types/api';
import { openSource } from './open';

interface Choice extends TableItem {
  item: unknown;
  index: number;
}

function showPreview(buffer: BufferId, preview: string[] | SelectPreview = []): void {
  const { buf, pos, pos_end } = preview as SelectPreview;
  if (buf === undefined) {
    showText(buffer, table.concat(preview as string[], '\n'));
    return;
  }
  const region = pos && pos_end && { col: pos[1]! + 1, end_lnum: pos_end[0], end_col: pos_end[1]! + 1 };
  showPlace(buffer, { bufnr: buf, lnum: pos?.[0], ...(region ?? {}) });
  // Its owner expects it to go when a window stops showing it, and none ever does.
  const isUnused = vim.api.nvim_buf_is_valid(buf) && vim.fn.win_findbuf(buf).length === 0;
  if (isUnused && vim.bo[buf]!.bufhidden === 'wipe') vim.api.nvim_buf_delete(buf, { force: true });
}

export function select(
  items: unknown[],
  options: UiSelectOptions | undefined,
  onChoice: OnChoice,
  start: unknown,
): void {
  expectArgument<unknown[]>('extra', 'items', items, { type: 'table' });
  checkArgument<UiSelectOptions>('extra', 'opts', options, { type: 'table' });
  expectArgument<OnChoice>('extra', 'on_choice', onChoice, { type: 'function' });
  const { prompt = 'Select', format_item = tostring, preview_item } = options ?? {};
  let isAnswered = false;
  const answer = (choice?: Choice): void => {
    if (isAnswered) return;
    isAnswered = true;
    onChoice(choice?.item, choice?.index);
  };
  const source: Source<Choice> = {
    name: string.gsub(prompt, '[:%s]+$', '')[0],
    items: items.map((item, index) => ({ text: tostring(format_item(item)), item, index: index + 1 })),
    preview: (buffer, { item }) =>
      preview_item ? showPreview(buffer, preview_item(item)) : showText(buffer, vim.inspect(item)),
    hidesPreview: !preview_item,
    isOneOff: true,
    choose: answer,
    // However the picker ends, its caller hears of it; and a choice comes first.
    onClose: () => vim.schedule(() => answer()),
  };
  const { backend } = settings.config.picker;
  // That backend would call this function again.
  openSource(() => source as unknown as Source, start, backend === 'select' ? 'builtin' : backend);
}
