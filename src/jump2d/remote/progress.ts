// What has been seen of a remote command since it was last typed. Its keys are as `vim.on_key` sees them: after
// mappings, and after `x` has become `dl`.
import { has } from '../../reflex/core/compat';
import { isSpecialKey } from '../../reflex/core/keys';

/** These take one more key: a second letter, a character, a mark or a register. */
const TAKE_A_KEY = "gzZ[]fFtTrm'`@q\x17\x1c";
/** These only type another command. */
const STAND_FOR_OTHERS = 'xXDCsSY&.';

/** The kind of command that the keys spell; nil while more are to come. A script may run any number of others. */
export function commandOf(keys: string[]): 'builtin' | 'script' | undefined {
  const isIn = (set: string, key: string) => key.length === 1 && set.includes(key);
  let [index, hasCount] = [0, false];
  for (; index < keys.length; index++) {
    const key = keys[index]!;
    hasCount = isIn(hasCount ? '0123456789' : '123456789', key);
    if (key === '"') index++;
    else if (!hasCount && !isIn(STAND_FOR_OTHERS, key)) break;
  }
  const [name, second] = [keys[index], keys[index + 1]];
  if (name === undefined) return undefined;
  const length = !isIn(TAKE_A_KEY, name) ? 1 : name === 'g' && isIn("r'`", second ?? '') ? 3 : 2;
  if (keys.length < index + length) return undefined;
  return name === ':' || name === '@' || isSpecialKey(name) ? 'script' : 'builtin';
}

export interface Progress {
  /** Empty for a command that has none, or none yet. */
  operator: string;
  /** It is a mapping, or its motion is. That may pass through Normal mode, or drop the operator and type it again. */
  isScripted: boolean;
  /** How much of the operator's name has been typed again. */
  retyped: string;
  /** It has selected or taken some text, and so was not dropped. */
  hasActed: boolean;
  /** The Normal-mode keys that it has yet to type itself. */
  ownKeys: string;
  /** A Command line has opened. Its command runs after the mode has changed back. */
  hasCommandLine: boolean;
  hasInserted: boolean;
  /** Its Insert mode was left by CTRL-O, and will go on. */
  isInsertSuspended: boolean;
}

/** An operator runs a filter by typing `:` and a command, and `gq` then moves to the last line. */
function ownKeysOf(operator: string): string {
  const isSet = (option: string) => vim.api.nvim_eval(`&${option}`) !== '';
  if (operator === 'gq') return isSet('formatprg') && !isSet('formatexpr') ? ":']" : '';
  return operator === '!' || (operator === '=' && isSet('equalprg')) ? ':' : '';
}

export function newProgress(operator: string, isScripted: boolean): Progress {
  const unseen = { hasActed: false, hasCommandLine: false, hasInserted: false, isInsertSuspended: false };
  return { operator, isScripted, retyped: '', ownKeys: ownKeysOf(operator), ...unseen };
}

/** Before 0.10, nothing tells a script's visit to Normal mode from the end. */
export function isUncertain({ isScripted, operator }: Progress): boolean {
  return !has.state && (isScripted || operator === 'g@');
}

export function mayBeTypedAgain({ operator, isScripted, hasActed }: Progress): boolean {
  return operator !== '' && isScripted && !hasActed;
}

/** What may come before an operator that a plugin types again, as mini.clue does: a way out, a step back, a count. */
function isLeadIn(key: string, previous: string): boolean {
  return isSpecialKey(key) || previous === '"' || string.match(key, '^[%d"l\x1b\x1c\x0e]')[0] !== undefined;
}

/** Notes a key that is read while the command is at rest: it is still the command's, begins it anew, or is the user's next. */
export function noteKeyAtRest(progress: Progress, key: string, previous: string): 'own' | 'again' | 'next' {
  const retyped = progress.retyped + key;
  if (key === string.sub(progress.ownKeys, 1, 1)) progress.ownKeys = string.sub(progress.ownKeys, 2);
  else if (!mayBeTypedAgain(progress)) return 'next';
  else if (progress.retyped === '' && isLeadIn(key, previous)) return 'own';
  else if (retyped === progress.operator) return 'again';
  else if (vim.startswith(progress.operator, retyped)) progress.retyped = retyped;
  else return 'next';
  return 'own';
}
