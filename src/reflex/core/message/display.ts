// Shows a message on one line, and keeps the whole of it in `:messages`.
import { isBuiltIn } from '../compat';
import { unlessInterrupted } from '../errors';
import { currentMode } from '../mode';
import { coversMessages, newBottomLine } from './bottom-line';
import { hasScrolled, isUi2Enlarged, shrinkUi2, withoutEnterPrompt } from './enter-prompt';
import { keepBothEnds } from './fit';

const FLOAT_MS = 4000;
/** In a narrow editor, 'showcmd' and 'ruler' can leave too few cells to read, or none. */
const LEAST_ECHO_SPACE = 10;
const namespace = vim.api.nvim_create_namespace('reflex.message');

/** Closes the float of the latest message. */
const latest: { dismiss?: (this: void) => void } = {};

function showInFloat(text: string, group: string): void {
  latest.dismiss?.();
  const line = newBottomLine(group);
  // Where the window cannot be closed now, it can after some later key.
  const dismiss = (): void => {
    if (latest.dismiss !== dismiss || !pcall(line.close)[0]) return;
    latest.dismiss = undefined;
    vim.on_key(undefined, namespace);
    vim.fn.timer_stop(timer);
    pcall(vim.api.nvim_del_autocmd, onResize);
  };
  const timer = vim.fn.timer_start(FLOAT_MS, dismiss);
  const onResize = vim.api.nvim_create_autocmd('VimResized', { callback: dismiss });
  latest.dismiss = dismiss;
  vim.on_key(() => vim.schedule(dismiss), namespace);
  line.show(text);
  vim.cmd('redraw');
}

/** Clears away a message that has scrolled the screen, and shows the gist of it on one line. */
export function shorten(text: string, group: string): void {
  const gist = vim.fn.strtrans(
    vim.trim(string.gsub(string.gsub(text, '\nstack traceback:.*', '')[0], '%s*\n%s*', ' ')[0]),
  );
  shrinkUi2();
  vim.cmd('redraw');
  if (isUi2Enlarged()) return;
  const hasRoom = !coversMessages() && currentMode() !== 'c' && vim.v.echospace >= LEAST_ECHO_SPACE;
  if (hasRoom) vim.api.nvim_echo([[keepBothEnds(gist, vim.v.echospace - 1), group]], false, {});
  else showInFloat(keepBothEnds(gist, vim.o.columns), group);
}

function echo(text: string, level: number): void {
  const { ERROR, WARN } = vim.log.levels;
  const group = level === ERROR ? 'ErrorMsg' : level === WARN ? 'WarningMsg' : 'MsgArea';
  // Two messages with no redraw between them would ask for Enter.
  vim.cmd('redraw');
  // Not as an error, which whoever is waiting in `getchar()` would catch.
  withoutEnterPrompt(() => vim.api.nvim_echo([[text, group]], true, {}));
  if (hasScrolled(text) || (vim.o.cmdheight > 0 && coversMessages())) shorten(text, group);
}

export function display(text: string, level: number): void {
  unlessInterrupted(() => (isBuiltIn(vim.notify) ? echo(text, level) : vim.notify(text, level)));
}
