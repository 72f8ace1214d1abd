// Which keys make up one Normal-mode command, as `vim.on_key` sees them: after mappings, and after `x` has become `dl`.
import { isSpecialKey } from '../../reflex/input/keycodes';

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
