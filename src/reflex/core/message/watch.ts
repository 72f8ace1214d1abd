// Shortens the long messages that callbacks give during a wait. A redraw would wipe them unseen.
import { has } from '../compat';
import { despiteInterrupt, type AtEnd } from '../errors';
import { hasScrolled, skipErrorPause } from './enter-prompt';
import defer * as display from './display';

const latestMessage = () => vim.trim(vim.fn.execute('1messages'));

/** To be called whenever callbacks have run. */
export type ShortenMessages = (this: void, hasAskedForEnter: boolean) => void;

export function watchMessages(atEnd: AtEnd): ShortenMessages {
  let known = latestMessage();
  let heldError = '';
  /** Of the latest message, if that came during the wait. */
  let group: string | undefined;
  /** Stays set if `<C-c>` breaks off the shortening, as the message is no longer new at the next call. */
  let isDue = false;

  /** Without `state()`, only an emptied `v:errmsg` shows that the same error has come again. */
  function takeError(): string {
    const { errmsg } = vim.v;
    if (!has.state && errmsg !== '') [heldError, vim.v.errmsg] = [errmsg, ''];
    return errmsg;
  }

  function restoreError(): void {
    if (heldError !== '' && vim.v.errmsg === '') vim.v.errmsg = heldError;
  }

  function shortenMessages(hasAskedForEnter: boolean): void {
    isDue ||= hasAskedForEnter;
    if (has.state && !isDue && !hasScrolled('')) return;
    const [latest, errmsg] = [latestMessage(), takeError()];
    // A broken timer gives the same error again and again.
    const isError = errmsg !== '' && latest.includes(errmsg);
    const isNew = latest !== known || isError;
    known = latest;
    if (isNew) group = isError ? 'ErrorMsg' : 'MsgArea';
    isDue ||= (has.state || isNew) && hasScrolled(latest);
    if (!isDue) return;
    skipErrorPause();
    if (group !== undefined) display.shorten(latest, group);
    else vim.cmd('redraw');
    isDue = false;
  }

  takeError();
  atEnd(() => despiteInterrupt(restoreError));
  return shortenMessages;
}
