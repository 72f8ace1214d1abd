// Follows an operator from its first key to its end. Neovim has no event for that end, so modes and keys must tell.
import { has } from '../../reflex/compat';
import { unlessInterrupted } from '../../reflex/input/interrupt';
import { ESCAPE, isSpecialKey } from '../../reflex/input/keycodes';
import { isKeyWaiting } from '../../reflex/input/typeahead';
import { currentMode, isOperatorPending, isVisual } from '../../reflex/mode';
import { isOperatorBusy } from '../compat';

const GROUP = 'reflex.jump2d.remote';
const CTRL_O = '\x0f';

/** What has been seen of the operator since it was last typed. */
interface Progress {
  operator: string;
  /** Its motion is a mapping, which may pass through Normal mode, or drop the operator and type it again. */
  isScripted: boolean;
  /** How much of its name has been typed again. */
  retyped: string;
  /** It has selected or taken some text, and so was not dropped. */
  hasActed: boolean;
  /** The Normal-mode keys that it has yet to type itself. */
  ownKeys: string;
  /** A Command line has opened. Its command runs after the mode has changed back. */
  hasCommandLine: boolean;
  /** Its Insert mode was left by CTRL-O, and will go on. */
  isInsertSuspended: boolean;
  hasInserted: boolean;
}

/** An operator runs a filter by typing `:` and a command, and `gq` then moves to the last line. */
function ownKeysOf(operator: string): string {
  const isSet = (option: string) => vim.api.nvim_eval(`&${option}`) !== '';
  if (operator === 'gq') return isSet('formatprg') && !isSet('formatexpr') ? ":']" : '';
  return operator === '!' || (operator === '=' && isSet('equalprg')) ? ':' : '';
}

function newProgress(): Progress {
  const { operator } = vim.v;
  const unseen = { hasActed: false, hasCommandLine: false, isInsertSuspended: false, hasInserted: false };
  return { operator, isScripted: false, retyped: '', ownKeys: ownKeysOf(operator), ...unseen };
}

function isTyping(mode: string): boolean {
  return string.match(mode, '^[iRt]')[0] !== undefined;
}

/** What may come before an operator that a plugin types again, as mini.clue does: a way out, a step back, a count. */
function isLeadIn(key: string, previous: string): boolean {
  return isSpecialKey(key) || previous === '"' || string.match(key, '^[%d"l\x1b\x1c\x0e]')[0] !== undefined;
}

/** Before 0.10, nothing tells a script's visit to Normal mode from the end. */
function isUncertain({ isScripted, operator }: Progress): boolean {
  return !has.state && (isScripted || operator === 'g@');
}

/** `leave` is called as the operator begins. What it returns is called when that is over, before any later key acts. */
export function followCommand(leave: () => () => void): void {
  const group = vim.api.nvim_create_augroup(GROUP, { clear: true });
  const trip = { isOver: false, hasKey: false, lastKey: '' } as {
    isOver: boolean;
    /** Whether a key was read since the mode last changed. */
    hasKey: boolean;
    lastKey: string;
    comeBack?: (this: void) => void;
    progress?: Progress;
  };

  const finish = (): void => {
    trip.isOver = true;
    vim.api.nvim_create_augroup(GROUP, { clear: true });
    // The listeners must not change while Neovim is calling them.
    vim.schedule(() => vim.on_key(undefined, listener));
    trip.comeBack?.();
  };

  /** The operator, if Neovim has nothing more to do for it as far as the mode shows. */
  const resting = (): Progress | undefined => {
    const mode = currentMode();
    if (trip.isOver) return undefined;
    if (isOperatorPending(mode)) {
      trip.progress ??= newProgress();
      return undefined;
    }
    const { progress } = trip;
    if (!progress) return undefined;
    if (isVisual(mode)) progress.hasActed = true;
    if (string.sub(mode, 1, 1) === 'c') progress.hasCommandLine = true;
    if (isTyping(mode) && progress.operator === 'c') [progress.hasInserted, progress.isInsertSuspended] = [true, false];
    const isAtRest = isTyping(mode) ? progress.operator !== 'c' : string.sub(mode, 1, 1) === 'n';
    return isAtRest && !progress.isInsertSuspended && isOperatorBusy() !== true ? progress : undefined;
  };
  const mayBeTypedAgain = ({ isScripted, hasActed }: Progress) => isScripted && !hasActed;

  const onIdle = (): void => {
    // An interrupt has thrown the operator's keys away.
    if (resting() || (!trip.isOver && !trip.progress)) finish();
  };

  const onModeChanged = (): void => {
    const { hasKey } = trip;
    trip.hasKey = false;
    const progress = resting();
    if (!progress || progress.ownKeys !== '' || progress.hasCommandLine) return;
    // Before 0.10, each callback shows as a visit to Normal mode.
    if (isUncertain(progress) || (!has.state && !hasKey)) return;
    if (!mayBeTypedAgain(progress) || !isKeyWaiting()) finish();
  };

  const onKey = (key: string): void => {
    const [mode, previous] = [currentMode(), trip.lastKey];
    [trip.lastKey, trip.hasKey] = [key, true];
    // The keys that lead out of Insert or Terminal mode belong at home.
    if (!trip.comeBack && !isTyping(mode)) trip.comeBack = leave();
    const progress = resting();
    if (trip.progress && isOperatorPending(mode)) {
      if (key === ':' || isSpecialKey(key)) trip.progress.isScripted = true;
      if (key === ESCAPE) trip.progress.ownKeys = '';
    }
    if (trip.progress?.hasInserted && isTyping(mode) && key === CTRL_O) trip.progress.isInsertSuspended = true;
    if (!progress || isUncertain(progress)) return;
    const retyped = progress.retyped + key;
    if (key === string.sub(progress.ownKeys, 1, 1)) progress.ownKeys = string.sub(progress.ownKeys, 2);
    else if (!mayBeTypedAgain(progress)) finish();
    else if (progress.retyped === '' && isLeadIn(key, previous)) return;
    else if (retyped === progress.operator) trip.progress = undefined;
    else if (vim.startswith(progress.operator, retyped)) progress.retyped = retyped;
    else finish();
  };

  const listener = vim.on_key((key) => {
    if (trip.isOver) return;
    vim.schedule(() => unlessInterrupted(onIdle));
    unlessInterrupted(() => onKey(key));
  });
  const on = (event: string, listen: () => void): void => {
    const callback = (): void => {
      unlessInterrupted(listen);
    };
    vim.api.nvim_create_autocmd(event, { group, desc: 'Return from a remote operator', callback });
  };
  on('ModeChanged', onModeChanged);
  on('ShellFilterPost', () => resting()?.ownKeys === '' && finish());
  on('TextYankPost', () => {
    if (trip.progress && table.concat(vim.v.event.regcontents ?? []) !== '') trip.progress.hasActed = true;
  });
}
