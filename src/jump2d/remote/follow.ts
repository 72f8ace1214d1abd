// Follows a command from its first key to its end. Neovim has no event for that end, so modes and keys must tell.
import { has } from '../../reflex/core/compat';
import { unlessInterrupted } from '../../reflex/core/errors';
import { ESCAPE, isKeyWaiting, isSpecialKey } from '../../reflex/core/keys';
import { currentMode, isOperatorPending, isVisual } from '../../reflex/core/mode';
import { isOperatorBusy, isScriptWaiting } from '../compat';
import { commandOf, isUncertain, mayBeTypedAgain, newProgress, noteKeyAtRest, type Progress } from './progress';

const GROUP = 'reflex.jump2d.remote';
const CTRL_O = '\x0f';

/** What put text into a register. */
export interface Yank {
  operator: string;
  register: string;
}

type ComeBack = (this: void, yank: Yank | undefined) => void;

interface Trip {
  isOver: boolean;
  /** Whether a key was read since the mode last changed. */
  hasKey: boolean;
  lastKey: string;
  /** The keys of the command, until they are complete. */
  keys: string[];
  comeBack?: ComeBack;
  progress?: Progress;
  yank?: Yank;
}

function isTyping(mode: string): boolean {
  return string.match(mode, '^[iRt]')[0] !== undefined;
}

/**
 * `leave` is called as the command begins. What it returns is called when that is over, before any later key acts.
 * Without `isTypedForUser`, the command is the user's to give, whenever they like.
 */
export function followCommand(leave: () => ComeBack, isTypedForUser: boolean): void {
  const group = vim.api.nvim_create_augroup(GROUP, { clear: true });
  const trip: Trip = { isOver: false, hasKey: false, lastKey: '', keys: [] };
  const resumesTyping = isTyping(currentMode());

  // The keys that lead out of Insert or Terminal mode belong at home.
  const setOut = (): void => {
    if (trip.isOver || trip.comeBack || isTyping(currentMode())) return;
    // Leaving Visual mode takes a key, which is not the command's.
    trip.isOver = true;
    trip.comeBack = leave();
    trip.isOver = false;
  };
  const finish = (): void => {
    trip.isOver = true;
    vim.api.nvim_create_augroup(GROUP, { clear: true });
    // The listeners must not change while Neovim is calling them.
    vim.schedule(() => vim.on_key(undefined, listener));
    trip.comeBack?.(trip.yank);
  };

  /** The command, if Neovim has nothing more to do for it as far as the mode shows. */
  const resting = (): Progress | undefined => {
    const mode = currentMode();
    if (trip.isOver) return undefined;
    if (isOperatorPending(mode)) {
      if ((trip.progress?.operator ?? '') === '' && trip.progress?.hasInserted !== true)
        trip.progress = newProgress(vim.v.operator, false);
      return undefined;
    }
    const { progress } = trip;
    if (!progress) return undefined;
    const inserts = progress.operator === 'c' || (progress.operator === '' && !resumesTyping);
    if (isVisual(mode)) progress.hasActed = true;
    if (string.sub(mode, 1, 1) === 'c') progress.hasCommandLine = true;
    if (isTyping(mode) && inserts) [progress.hasInserted, progress.isInsertSuspended] = [true, false];
    const isAtRest = isTyping(mode) ? !inserts : string.sub(mode, 1, 1) === 'n';
    return isAtRest && !progress.isInsertSuspended && isOperatorBusy() !== true ? progress : undefined;
  };

  const onIdle = (): void => {
    setOut();
    // An interrupt has thrown the keys away, or the command has failed before it began. A register waits for more.
    const isLost =
      !trip.progress && (isTypedForUser || trip.keys.length > 0) && trip.keys[trip.keys.length - 2] !== '"';
    if (!trip.isOver && !isScriptWaiting() && (resting() || (isLost && !trip.progress))) finish();
  };

  const onModeChanged = (): void => {
    const { hasKey } = trip;
    trip.hasKey = false;
    const progress = resting();
    if (!progress || progress.operator === '' || progress.ownKeys !== '' || progress.hasCommandLine) return;
    // Before 0.10, each callback shows as a visit to Normal mode.
    if (isUncertain(progress) || (!has.state && !hasKey)) return;
    if (!mayBeTypedAgain(progress) || !isKeyWaiting()) finish();
  };

  const onKey = (key: string, typed: string | undefined): void => {
    const [mode, previous] = [currentMode(), trip.lastKey];
    [trip.lastKey, trip.hasKey] = [key, true];
    setOut();
    if (trip.comeBack && !trip.progress && !isOperatorPending(mode)) {
      trip.keys.push(key);
      const kind = commandOf(trip.keys);
      if (kind !== undefined) trip.progress = newProgress('', kind === 'script');
      return;
    }
    const progress = resting();
    if (trip.progress && isOperatorPending(mode)) {
      if (key === ':' || isSpecialKey(key)) trip.progress.isScripted = true;
      if (key === ESCAPE) trip.progress.ownKeys = '';
    }
    if (trip.progress?.hasInserted && isTyping(mode) && key === CTRL_O) trip.progress.isInsertSuspended = true;
    if (!progress || isUncertain(progress)) return;
    // A script's own keys, such as those of `:normal`, are not typed, unless it asks for them.
    if (progress.operator === '' && progress.isScripted && (typed === '' || isScriptWaiting())) return;
    const whose = noteKeyAtRest(progress, key, previous);
    if (whose === 'again') trip.progress = newProgress('', false);
    else if (whose === 'next') finish();
  };

  const listener = vim.on_key((key, typed) => {
    if (trip.isOver) return;
    vim.schedule(() => unlessInterrupted(onIdle));
    unlessInterrupted(() => onKey(key, typed));
  });
  const on = (event: string, listen: () => void): void => {
    const callback = (): void => {
      unlessInterrupted(listen);
    };
    vim.api.nvim_create_autocmd(event, { group, desc: 'Return from a remote command', callback });
  };
  on('ModeChanged', onModeChanged);
  // From 0.13, `vim.on_key` does not hear of the last key of a motion that asks for it.
  if (has.safeState) on('SafeState', onIdle);
  on('ShellFilterPost', () => resting()?.ownKeys === '' && finish());
  on('TextYankPost', () => {
    const { regcontents = [], regtype, regname = '', operator = '' } = vim.v.event;
    const isEmpty = regtype === 'v' && table.concat(regcontents, '\n') === '';
    if (!trip.progress || isEmpty) return;
    trip.progress.hasActed = true;
    trip.yank ??= { operator, register: regname === '' ? '"' : regname };
  });
  setOut();
}
