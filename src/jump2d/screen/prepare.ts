// What labels need from the editor. Defining a group or a decoration provider repaints every window, so it is done once.
import { provideGroups } from '../../reflex/groups';
import { has } from '../../reflex/compat';
import { state } from '../state';
import { defaultGroups, updateGroups } from './groups';

export const NAMESPACE = 'reflex.jump2d';

export function prepareScreen(): void {
  provideGroups('jump2d', defaultGroups, updateGroups);
  if (state.isPrepared) return;
  state.isPrepared = true;
  const provider: DecorationProvider = {
    on_start: () => state.painter !== undefined,
    on_win: (_, window, buffer) => state.painter?.enter(window, buffer) === true,
  };
  if (!has.rangeDecorations) provider.on_line = (_, window, _buffer, row) => state.painter?.paint(window, row);
  else {
    provider.on_range = (_, window, _buffer, fromRow, _fromCol, toRow, toCol) => {
      const lastRow = toCol === 0 ? toRow - 1 : toRow;
      for (const row of $range(fromRow, lastRow)) state.painter?.paint(window, row);
      return $multi(lastRow + 1, 0);
    };
  }
  vim.api.nvim_set_decoration_provider(vim.api.nvim_create_namespace(NAMESPACE), provider);
}
