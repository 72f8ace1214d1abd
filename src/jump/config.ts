// The options.
import { caseOption, scriptsOption } from '../reflex/core/config/matching';
import type { Option, Schema } from '../reflex/core/config/schema';
import { settingsOf, withBufferConfig } from '../reflex/core/config/settings';
import { checkKeys } from '../reflex/core/input/mappings';
import { showFailure } from '../reflex/core/message/notify';
import type { Config } from './types';
import defer * as errors from '../reflex/core/errors';

function key(keys: string, doc: string): Option<string> {
  return { type: 'string', default: keys, check: checkKeys, doc };
}

function delay(milliseconds: number, doc: string): Option<number> {
  return {
    type: 'number',
    default: milliseconds,
    check: (value) => (value >= 0 ? undefined : 'should be 0 or more'),
    doc,
  };
}

export const schema: Schema<Config> = {
  mappings: {
    fields: {
      forward: key('f', 'Jumps to the next occurrence of a character. For any mapping, an empty string maps no key.'),
      backward: key('F', 'Jumps to the previous occurrence.'),
      forward_till: key('t', 'Jumps to just before the next occurrence.'),
      backward_till: key('T', 'Jumps to just after the previous occurrence.'),
      repeat_jump: key(';', 'Repeats the latest jump.'),
      repeat_jump_back: key(
        ',',
        'Repeats the latest jump in the opposite direction. Unless you name it here, the comma is left alone when it is mapped already or is a leader key.',
      ),
    },
  },
  delay: {
    fields: {
      highlight: delay(250, 'Milliseconds from a jump until the occurrences of its target are highlighted.'),
      idle_stop: delay(10000000, 'Milliseconds from a jump until jumping stops by itself.'),
    },
  },
  multiline: { type: 'boolean', default: true, doc: "Whether a jump may leave the cursor's line." },
  case: caseOption('auto', 'in a target'),
  repeat_with: {
    type: 'string',
    values: ['any', 'same', 'none'],
    default: 'any',
    doc: 'Which of `f`, `F`, `t` and `T` take no character right after a jump, and repeat it; see |jump-repeating|.',
  },
  highlight: {
    type: 'string',
    values: ['all', 'ahead', 'none'],
    default: 'all',
    doc: 'Which occurrences of the target are highlighted after a jump: all, in `MiniJump`; those that `;` leads to, as blocks in `JumpTarget`; or none.',
  },
  hints: {
    type: 'boolean',
    default: false,
    doc: 'Whether to mark the best target in each word while a jump waits for one. See |jump-hints|.',
  },
  labels: {
    type: ['boolean', 'string'],
    default: false,
    doc: 'Whether further targets in view get labels, which act as counts; see |jump-labels|. A string gives their keys.',
  },
  match: {
    fields: {
      scripts: scriptsOption(
        "Any of `'pinyin'` and `'kana'`: a letter also finds the characters whose sound it begins, as `z` finds 中.",
      ),
    },
  },
  silent: { type: 'boolean', default: false, doc: 'Whether to show errors only, and no reminder to type a target.' },
};

const settings = settingsOf<Config>('jump');

/** The options for this buffer. Bad ones do not throw, or the target that follows would run as a command. */
export function currentConfig(): Config {
  const [ok, result] = errors.tryCall(() => withBufferConfig('jump', schema, settings.config));
  if (ok) return result;
  showFailure('jump', result);
  return settings.config;
}
