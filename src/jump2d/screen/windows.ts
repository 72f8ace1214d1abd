// The windows of the tab page: which ones a jump offers, and how they cover each other.
import { despiteInterrupt, tryCall } from '../../reflex/core/errors';
import { isBottomLine } from '../../reflex/core/message/bottom-line';
import { hasSelection, isOperatorPending } from '../../reflex/core/mode';
import { contains } from '../../reflex/core/text/pattern';
import type { Options } from '../config';
import type { VisibleLine } from '../line';
import type { Jump } from '../mode';

interface Placement {
  window: WindowId;
  /** The screen cells that it fills, border included, from 1. */
  top: number;
  left: number;
  bottom: number;
  right: number;
  /** 0 for a split; the `zindex` of a floating window. */
  layer: number;
  focusable: boolean;
}

function borderWidth({ border }: WindowConfig, ...sides: number[]): number {
  if (typeof border !== 'object') return 0;
  const parts = sides.map((side) => border[side]);
  return parts.filter((part) => (typeof part === 'object' ? part[0] : part) !== '').length;
}

function placements(): Placement[] {
  const shown: Placement[] = [];
  for (const window of vim.api.nvim_tabpage_list_wins(0)) {
    const config = vim.api.nvim_win_get_config(window);
    if (config.hide) continue;
    const [row, col] = vim.api.nvim_win_get_position(window);
    shown.push({
      window,
      top: row + 1,
      left: col + 1,
      bottom: row + vim.api.nvim_win_get_height(window) + borderWidth(config, 1, 5),
      right: col + vim.api.nvim_win_get_width(window) + borderWidth(config, 3, 7),
      layer: config.relative === '' ? 0 : (config.zindex ?? 50),
      focusable: config.focusable !== false,
    });
  }
  return shown;
}

function readsBefore(a: Placement, b: Placement): boolean {
  if (a.layer !== b.layer) return a.layer < b.layer;
  if (a.left !== b.left) return a.left < b.left;
  return a.top !== b.top ? a.top < b.top : a.window < b.window;
}

/** The file types of notifications and completion menus whose floats can be focused all the same. */
const NOTICES = ' notify noice snacks_notif mininotify fidget msg cmd dialog pager cmp_menu blink-cmp-menu ';
/** The file types of a hover, beside none. A list that a person moves through has its own, or a cursor line. */
const PROSE = '  markdown plaintext text ';

/** Whether a window other than the current one takes part: by default no notification or hover does. */
function isWorkplace({ window, layer, focusable }: Placement, { window_filter, action }: Options): boolean {
  const { buftype, modifiable, filetype } = vim.bo[vim.api.nvim_win_get_buf(window)] as BufferOptions;
  if (layer > 0 && (NOTICES.includes(` ${filetype} `) || isBottomLine(window))) return false;
  if (window_filter) return focusable || action !== undefined;
  const isHover = layer > 0 && !modifiable && buftype === 'nofile' && PROSE.includes(` ${filetype} `);
  return focusable && (!isHover || vim.wo[window]!.cursorline);
}

/** An operator or a selection cannot span windows, and the command-line window cannot be left. */
export function mayLeaveWindow({ editorMode, mayOperateElsewhere }: Jump): boolean {
  const isFree = isOperatorPending(editorMode) ? mayOperateElsewhere === true : !hasSelection(editorMode);
  return isFree && vim.fn.getcmdwintype() === '';
}

/** Splits by columns from the left, then floating windows. */
export function offeredWindows(jump: Jump): WindowId[] {
  const { options, window: origin } = jump;
  const { current, not_current } = options.allowed_windows;
  const mayLeave = not_current && mayLeaveWindow(jump);
  const offered = placements().filter(
    (placement) =>
      (placement.window === origin ? current : mayLeave && isWorkplace(placement, options)) &&
      (!options.window_filter || options.window_filter(placement.window)),
  );
  table.sort(offered, readsBefore);
  return offered.map(({ window }) => window);
}

/** `nvim_win_call`, but an error comes out as it was thrown. */
export function inWindow(window: WindowId, run: () => void): void {
  if (window === vim.api.nvim_get_current_win()) {
    run();
    return;
  }
  let failure: unknown;
  vim.api.nvim_win_call(window, () => {
    const [ok, problem] = tryCall(run);
    if (!ok) failure = problem;
  });
  if (failure !== undefined) error(failure as string, 0);
}

/** Lets the cursor go anywhere in view without scrolling, until the function that it returns is called. */
export function suspendScrolloff(window: WindowId): () => void {
  const set = (above: unknown, beside: unknown) =>
    vim.fn.win_execute(window, `noautocmd setlocal scrolloff=${tostring(above)} sidescrolloff=${tostring(beside)}`);
  const [above, beside] = string.match(vim.fn.win_execute(window, 'echo &l:scrolloff &l:sidescrolloff'), '(%S+) (%S+)');
  set(0, 0);
  return () => despiteInterrupt(() => set(above, beside));
}

function holds({ top, left, bottom, right }: Placement, row: number, col: number): boolean {
  return top <= row && row <= bottom && left <= col && col <= right;
}

/** The share of a window's ASCII text within `other` that the screen does not show. With no text there, a half. */
function shareLost({ window }: Placement, other: Placement): number {
  const first = vim.fn.line('w0', window);
  const lines = vim.api.nvim_buf_get_lines(
    vim.api.nvim_win_get_buf(window),
    first - 1,
    vim.fn.line('w$', window),
    false,
  );
  let [lost, all] = [0, 0];
  for (const [index, text] of ipairs(lines)) {
    for (const at of $range(1, Math.min(text.length, vim.o.columns))) {
      const character = string.sub(text, at, at);
      const { row, col } = vim.fn.screenpos(window, first + index - 1, at);
      if (!contains(character, '[!-~]') || !holds(other, row, col)) continue;
      all++;
      if (vim.fn.screenstring(row, col) !== character) lost++;
    }
  }
  return all === 0 ? 0.5 : lost / all;
}

/** Of floats with one `zindex`, only the screen tells which is on top. It is asked once, before there are labels on it. */
function isUnder(own: Placement, other: Placement, jump: Jump): boolean {
  if (own.layer !== other.layer || own.layer === 0 || own === other) return own.layer < other.layer;
  // A redraw raises the current float.
  if (!jump.floatsUnder) inWindow(jump.window, () => vim.cmd('redraw'));
  const [known, pair] = [(jump.floatsUnder ??= new LuaMap()), `${own.window} ${other.window}`];
  if (!known.has(pair)) {
    const more = shareLost(own, other) - shareLost(other, own);
    known.set(pair, more === 0 ? own.window < other.window : more > 0);
  }
  return known.get(pair)!;
}

/** A function that hides the parts of a line that lie under floating windows; nil if none overlaps the window. */
export function coverOf(window: WindowId, jump: Jump): ((line: VisibleLine) => void) | undefined {
  const all = placements();
  const own = all.find((placement) => placement.window === window);
  if (!own) return undefined;
  const floats = all.filter(
    (other) =>
      other.top <= own.bottom &&
      other.bottom >= own.top &&
      other.left <= own.right &&
      other.right >= own.left &&
      isUnder(own, other, jump),
  );
  if (floats.length === 0) return undefined;

  return (line) => {
    const { number, offset, isHidden } = line;
    const firstRow = vim.fn.screenpos(window, number, offset + line.first).row;
    const lastRow = vim.fn.screenpos(window, number, offset + Math.min(line.last, line.text.length)).row;
    if (floats.every(({ top, bottom }) => bottom < firstRow || (lastRow > 0 && top > lastRow))) return;
    line.isHidden = (column) => {
      if (isHidden?.(column)) return true;
      const { row, col } = line.screenCell?.(column) ?? vim.fn.screenpos(window, number, column);
      return floats.some((float) => holds(float, row, col));
    };
  };
}
