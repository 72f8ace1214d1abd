// Puts keys together into commands. Some commands wait for a further key, with no event and no redraw.
import { isOperatorPending, isVisual } from '../../reflex/core/mode';
import { find } from '../../reflex/core/text/pattern';

/** A new one for each command, so that two of the same kind can be told apart. An operator stands for its motion. */
export interface Command {
  keys: string;
}

const TAKES_A_KEY = 'fFtTmrqgzZ@[]\'`"\x17\x1c';
const OPERATOR_WAITS_ON = "fFtTiagz[]'`0123456789";

const typed = {
  /** The start of a command that waits for another key. */
  prefix: undefined as string | undefined,
  command: undefined as Command | undefined,
  /** Since a mapping's function or command began, any key may be one that it reads for itself. */
  isInMapping: false,
  isInMacro: false,
};

export function latestCommand(): Command | undefined {
  return typed.command;
}

export function noteCommand(keys: string | undefined): void {
  typed.command = keys === undefined ? undefined : { keys };
}

/** Neovim 0.7 forgets a macro at its last key. */
export function isInMacro(): boolean {
  return typed.isInMacro || vim.fn.reg_executing() !== '';
}

/** For when Neovim is waiting for a new command. */
export function forgetKeys(): void {
  typed.prefix = undefined;
  typed.isInMapping = false;
}

function isAmong(keys: string, key: string): boolean {
  return key.length === 1 && find(keys, key, 1, true)[0] !== undefined;
}

function finish(prefix: string, key: string): void {
  const keys = prefix + key;
  typed.prefix = prefix === 'g' && isAmong("r'`", key) ? keys : undefined;
  if (prefix === '@') {
    typed.isInMacro = true;
    vim.schedule(() => (typed.isInMacro = false));
  }
  if (prefix !== 'operator') noteCommand(keys);
}

/** Returns what Neovim will now wait for unseen: the character of `r`, or the rest of an operator's motion. */
export function readKey(key: string, mode: string): 'replacement' | 'motion' | undefined {
  if (typed.prefix !== undefined) {
    finish(typed.prefix, key);
  } else if (string.byte(key) === 0x80) {
    // `<Cmd>` and a Lua mapping; other special keys, and those that Neovim sends itself, change nothing here.
    if (string.match(key, `^.${string.char(253)}[gh]$`)[0] === undefined) return undefined;
    typed.isInMapping = true;
    if (!isOperatorPending(mode)) typed.command = undefined;
  } else if (isOperatorPending(mode)) {
    noteCommand(vim.v.operator);
    if (!isAmong(OPERATOR_WAITS_ON, key)) return undefined;
    if (tonumber(key) === undefined) typed.prefix = 'operator';
    return typed.isInMapping ? undefined : 'motion';
  } else if (string.sub(mode, 1, 1) === 'n' || isVisual(mode)) {
    noteCommand(key);
    if (isAmong(TAKES_A_KEY, key) && (key !== 'q' || vim.fn.reg_recording() === '')) typed.prefix = key;
    if (isAmong('ia', key) && isVisual(mode)) typed.prefix = key;
    if (key === 'r' && !isVisual(mode) && !typed.isInMapping) return 'replacement';
  } else {
    typed.command = undefined;
  }
  return undefined;
}
