// Shows a question. Its marks last for one redraw, so none can be left behind, and each window has its own.
import { invalidate, lineCallbacks } from '../compat';
import type { Question, Spot } from '../mode';
import type { Options } from '../options';
import { isIntact } from './line';
import { namespace, paintRow, type Row, type Style } from './paint';

/** The rows of one window, from 0. */
type Rows = LuaMap<number, Row>;

interface Scene {
  windows: LuaMap<WindowId, Rows>;
  style: Style;
}

/** `tick` is the `changedtick` of the buffer that is being drawn. */
const shown: { scene?: Scene; tick: number } = { tick: 0 };

function byRow(spots: Spot[]): LuaMap<WindowId, Rows> {
  const windows = new LuaMap<WindowId, Rows>();
  let row: Row | undefined;
  for (const spot of spots) {
    const { line } = spot;
    if (row?.line !== line) {
      const rows = windows.get(line.window) ?? new LuaMap<number, Row>();
      row = rows.get(line.number - 1) ?? { line, spots: [] };
      rows.set(line.number - 1, row);
      windows.set(line.window, rows);
    }
    row.spots.push(spot);
  }
  return windows;
}

const provider: DecorationProvider = {
  on_win: (_, window, buffer) => {
    shown.tick = vim.api.nvim_buf_get_changedtick(buffer);
    return shown.scene?.windows.has(window) === true;
  },
  ...lineCallbacks((window, buffer, rowNumber) => {
    const row = shown.scene?.windows.get(window)?.get(rowNumber);
    if (!shown.scene || !row || row.line.buffer !== buffer) return;
    if (row.line.tick === shown.tick || isIntact(row.line)) paintRow(row, shown.scene.style);
  }),
};

function invalidateScene(): void {
  if (!shown.scene) return;
  for (const [window] of shown.scene.windows) if (vim.api.nvim_win_is_valid(window)) invalidate(window);
}

function replaceScene(next: Scene | undefined): void {
  invalidateScene();
  shown.scene = next;
  invalidateScene();
  vim.api.nvim_set_decoration_provider(namespace, next ? provider : {});
}

export function show({ spots, nearest }: Pick<Question, 'spots' | 'nearest'>, options: Options): void {
  const id = vim.api.nvim_get_hl_id_by_name;
  const style: Style = {
    nearest,
    stepsAhead: options.view.n_steps_ahead,
    next: id(options.hl_group),
    unique: id(options.hl_group_unique),
    ahead: id(options.hl_group_ahead),
    dim: options.view.dim ? id(options.hl_group_dim) : undefined,
  };
  replaceScene({ windows: byRow(spots), style });
}

export function clear(): void {
  if (shown.scene) replaceScene(undefined);
}
