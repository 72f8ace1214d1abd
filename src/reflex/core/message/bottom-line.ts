// A float of one whole row at the bottom of the screen. Unlike a message, it looks the same under every UI and 'cmdheight'.
import { canCloseFloats, has } from '../compat';
import { despiteInterrupt } from '../errors';

/** Above the messages, which are at 200. */
const ZINDEX = 300;
const PLAIN = 'nowrap nodiff nofoldenable noscrollbind nocursorbind winblend=0 winhighlight= bufhidden=wipe';

const namespace = vim.api.nvim_create_namespace('reflex.bottom_line');

export interface BottomLine {
  /** Does nothing where no window can be opened, as under textlock. */
  show: (this: void, text: string) => void;
  close: (this: void) => void;
}

/** The buffers of the lines that are open, from the lowest up. */
const stack: BufferId[] = [];

export function isBottomLine(window: WindowId): boolean {
  return stack.includes(vim.api.nvim_win_get_buf(window));
}

/** Whether one of these lines hides what is echoed. */
export function coversMessages(): boolean {
  return has.floatsOnLastRow && stack.length >= vim.o.cmdheight;
}

function rowOf(buffer: BufferId): number {
  if (!stack.includes(buffer)) stack.push(buffer);
  // A Command line that is being typed stays in view.
  const spared = vim.fn.getcmdtype() !== '' ? vim.o.cmdheight : has.floatsOnLastRow ? 0 : 1;
  return vim.o.lines - 1 - spared - stack.indexOf(buffer);
}

export function newBottomLine(group: string): BottomLine {
  let buffer: BufferId | undefined;
  let shown = '';

  function close(): void {
    const own = buffer;
    if (own === undefined) return;
    despiteInterrupt(() => {
      // Unlike a buffer, a float can be closed from the Command-line window.
      for (const window of vim.fn.win_findbuf(own)) vim.cmd(`noautocmd call nvim_win_close(${window}, 1)`);
    });
    // No window could be opened on it.
    if (vim.api.nvim_buf_is_valid(own)) pcall(vim.api.nvim_buf_delete, own, { force: true });
    buffer = undefined;
    if (stack.includes(own)) table.remove(stack, stack.indexOf(own) + 1);
  }

  function draw(text: string): void {
    if (buffer !== undefined && !vim.api.nvim_buf_is_loaded(buffer)) close();
    buffer ??= vim.api.nvim_create_buf(false, true);
    const place: WindowConfig = { relative: 'editor', row: rowOf(buffer), col: 0, width: vim.o.columns, height: 1 };
    vim.api.nvim_buf_set_lines(buffer, 0, -1, false, [text]);
    // With 'winhighlight', Neovim would work out the colours of its whole interface again at each redraw.
    for (const [id, hl_group] of ipairs(['Normal', group]))
      vim.api.nvim_buf_set_extmark(buffer, namespace, 0, 0, { id, priority: id, end_row: 1, hl_eol: true, hl_group });
    const window = vim.fn.bufwinid(buffer);
    if (window !== -1) {
      vim.api.nvim_win_set_config(window, place);
      return;
    }
    const look: WindowConfig = { style: 'minimal', border: 'none', focusable: false, zindex: ZINDEX };
    const opened = vim.api.nvim_open_win(buffer, false, { ...place, ...look, noautocmd: true });
    vim.fn.win_execute(opened, `noautocmd setlocal ${PLAIN}`);
  }

  return {
    show: (text) => {
      const wanted = `${vim.o.lines} ${vim.o.columns} ${text}`;
      if (wanted === shown && buffer !== undefined && vim.fn.bufwinid(buffer) !== -1) return;
      shown = wanted;
      if (canCloseFloats()) pcall(draw, text);
    },
    close,
  };
}
