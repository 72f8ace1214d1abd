// The options.
import { caseOption, scriptsOption } from '../reflex/core/config/matching';
import type { Option, Schema } from '../reflex/core/config/schema';
import { settingsOf } from '../reflex/core/config/settings';
import { checkKeys } from '../reflex/core/input/mappings';
import { characters } from '../reflex/core/text/utf8';
import defer * as Public from './types';

const DEFAULT_LABELS = 'abcdefghijklmnopqrstuvwxyz';
const SAFE_LABELS = 'sfnut/SFNLHMUGTZ?';

function checkLabels(labels: string): string | undefined {
  for (const key of characters(labels)) {
    const byte = string.byte(key, 1);
    if (key.length === 1 && (byte < 32 || byte > 126)) return `should be printable, which byte ${byte} is not`;
  }
  return labels === '' ? 'should not be empty' : undefined;
}

/** The keys of the `labels` option, each once, and the first that it repeats. */
export function labelKeys(labels: string): LuaMultiReturn<[keys: string[], repeated: string | undefined]> {
  const keys: string[] = [];
  const seen = new LuaSet<string>();
  let repeated: string | undefined;
  for (const key of characters(labels)) {
    if (seen.has(key)) repeated ??= key;
    else keys.push(key);
    seen.add(key);
  }
  return $multi(keys, repeated);
}

type Whole<Section> = Required<NonNullable<Section>>;

type Defaulted =
  | 'labels'
  | 'safe_labels'
  | 'direction'
  | 'land'
  | 'inclusive'
  | 'autojump'
  | 'on_cancel'
  | 'first_match'
  | 'dot_repeat'
  | 'min_length'
  | 'long_labels_from'
  | 'repeat_keys'
  | 'paste'
  | 'silent';

/** The options of one jump, with their defaults filled in. */
export interface JumpOptions extends Omit<Public.JumpConfig, Defaulted>, Whole<Pick<Public.JumpConfig, Defaulted>> {
  view: Whole<Public.ViewConfig>;
  allowed_lines: Whole<Public.AllowedLines>;
  allowed_windows: Whole<Public.AllowedWindows>;
  match: Public.MatchConfig & Whole<Omit<Public.MatchConfig, 'accents'>>;
  keys: Whole<Public.Keys>;
  hooks: Public.Hooks;
}

interface Config extends JumpOptions {
  modes?: Public.UserConfig['modes'];
  mappings: Whole<Public.Mappings>;
  search_labels: boolean;
}

function warnOfRepeat(labels: string): string | undefined {
  const [, repeated] = labelKeys(labels);
  return repeated === undefined ? undefined : `repeats "${repeated}", which is used once`;
}

function checkStrings(list: unknown[]): string | undefined {
  for (const [key, entry] of pairs(list)) {
    if (type(key) !== 'number' || typeof entry !== 'string') return 'should be a list of strings';
  }
  return undefined;
}

function flag(value: boolean, doc: string): { type: 'boolean'; default: boolean; doc: string } {
  return { type: 'boolean', default: value, doc };
}

function count(usual: number, doc: string): Option<number> {
  return { type: 'number', default: usual, check: (value) => (value >= 0 ? undefined : 'should not be negative'), doc };
}

/** The first of the values is the default. */
function choice<Value extends string>(values: Value[], doc: string): Option<Value> {
  return { type: 'string', values, default: values[0], doc };
}

function keys(usual: string, doc: string): Option<string | string[]> {
  return {
    type: ['string', 'table'],
    default: usual,
    check: (given) => (typeof given === 'string' ? undefined : checkStrings(given)),
    doc,
  };
}

export const jumpSchema: Schema<JumpOptions> = {
  labels: {
    type: 'string',
    default: DEFAULT_LABELS,
    check: checkLabels,
    warn: warnOfRepeat,
    doc: 'The characters that labels are made of, in order.',
  },
  view: {
    fields: {
      label_position: choice(
        ['start', 'before', 'after'],
        'Where a label is drawn: on its spot, just before it, or just after the match of a query. Other spots have nothing for it to come after.',
      ),
      backdrop: flag(false, 'Dim the text that the jump can reach.'),
      preview: choice(
        ['all', 'word_edges'],
        'Which matches of `two_characters` are shown before the second character: all, or those at either end of a word.',
      ),
      uppercase: flag(false, 'Show labels in capitals. They are still typed in lower case.'),
      dim: flag(false, 'Dim the lines that have a spot.'),
      n_steps_ahead: count(0, 'How many keys of a label to show after its next one.'),
    },
  },
  direction: choice(
    ['both', 'forward', 'backward'],
    'Which side of the cursor has spots, on its own line too. Other windows are not affected.',
  ),
  land: choice(
    ['start', 'end', 'till'],
    'Where the cursor lands: on the first or the last character of the match, or short of it as |t| and |T| do.',
  ),
  inclusive: flag(false, 'A forward operator also takes the character that it lands on.'),
  autojump: {
    type: ['boolean', 'string'],
    values: [false, 'lone', 'nearest', 'safe'],
    default: false,
    doc: 'When to jump without waiting for a label; see |jump2d-autojump|.',
  },
  on_cancel: choice(
    ['stay', 'return'],
    'What <Esc> does: it only removes the labels, or it also ends Visual mode and undoes an automatic jump.',
  ),
  first_match: choice(
    ['nearest', 'next'],
    'The match of `search` that <CR> takes at first: the nearest, or the next after the cursor, as in |/|.',
  ),
  dot_repeat: choice(
    ['ask', 'same'],
    'Whether |.| shows the labels of the query again, or goes as many matches the same way as before.',
  ),
  min_length: count(1, 'Labels and automatic jumps wait for so many characters of a query.'),
  long_labels_from: count(
    1,
    'In `search`, labels of several keys wait for so many characters. Until then only the nearest matches have a label.',
  ),
  match: {
    fields: {
      mode: choice(
        ['literal', 'regex', 'fuzzy'],
        'How the query of `search`, `remote` and `query` is read; see |jump2d-matching|.',
      ),
      case: caseOption('auto', 'in a query'),
      at_cursor: flag(
        true,
        'Whether `search`, `remote` and `two_characters` find a match at the cursor, or on its line under |V| and |o_V|.',
      ),
      within_runs: flag(
        true,
        'Whether `two_characters` finds `--` all along a row of dashes, and not only at its start.',
      ),
      within_words: flag(true, "Whether a match may begin in the middle of a word, as 'iskeyword' has them."),
      scripts: scriptsOption("Any of `'pinyin'` and `'kana'`, to find them by sound; see |jump2d-sounds|."),
      accents: {
        type: 'boolean',
        doc: 'Whether a plain character also finds its accented and wide forms. When unset, each mode chooses.',
      },
      equivalents: {
        type: 'table',
        default: [],
        check: checkStrings,
        doc: "Strings whose characters all find each other, such as `{ '([{', ')]}' }`.",
      },
    },
  },
  keys: {
    fields: {
      next: keys('<C-n>', "Steps to the next match. Each of these is a key or a list of keys, and `''` is none."),
      previous: keys('<C-p>', 'Steps to the previous match.'),
      accept: keys('<CR>', 'Takes the current match.'),
      grow: keys(';', 'In `treesitter`, selects the enclosing node.'),
      shrink: keys(',', 'In `treesitter`, selects the enclosed node.'),
    },
  },
  repeat_keys: flag(false, 'After a jump, `;` and `,` go on through its matches until the next `f`.'),
  allowed_windows: {
    fields: {
      current: flag(true, 'Use the current window.'),
      not_current: flag(true, 'Use the other windows of the tab page.'),
    },
  },
  window_filter: {
    type: 'function',
    doc: "Called with a window's id; the window takes part if the result is true. It replaces the rule that leaves out hovers.",
  },
  allowed_lines: {
    fields: {
      blank: flag(true, 'Give each blank line one spot. The spotter is never asked about such a line.'),
      cursor_before: flag(true, "Use the lines above each window's cursor."),
      cursor_at: flag(true, "Use the line of each window's cursor."),
      cursor_after: flag(true, "Use the lines below each window's cursor."),
      fold: flag(true, 'Give each closed fold one spot. The spotter is never asked about its lines.'),
    },
  },
  label_order: {
    type: 'string',
    values: ['even', 'nearest', 'beeline'],
    doc: 'Which spots get the shortest labels; see |jump2d-labels|. When unset, each mode chooses.',
  },
  safe_labels: {
    type: 'string',
    default: SAFE_LABELS,
    check: checkLabels,
    doc: 'The first keys of the labels that stay after an automatic jump.',
  },
  query: { type: ['string', 'function'], doc: 'The text that a query starts with, or a function that returns it.' },
  input: { type: 'string', doc: 'Keys that `remote` types on arrival; see |jump2d-remote-input|.' },
  paste: flag(false, 'Put what a remote yank or delete took, once the cursor is back; see |jump2d-paste|.'),
  spotter: {
    type: 'function',
    doc: 'Finds the spots in a line; see |jump2d-spotters|. Without one, |jump2d.default_spotter()| is used.',
  },
  targets: { type: 'function', doc: 'Returns the places to label, in place of a spotter; see |jump2d-targets|.' },
  action: { type: 'function', doc: 'Called with the chosen spot, in place of the jump; see |jump2d-action|.' },
  hooks: {
    fields: {
      before_start: {
        type: 'function',
        doc: 'Called before spots are looked for. It may change the table given to |jump2d.start()|, or call |jump2d.stop()|.',
      },
      after_jump: { type: 'function', doc: 'Called after a jump that was not cancelled.' },
    },
  },
  silent: flag(false, 'Show no prompt, reminder or notice. Errors are still shown.'),
};

const byMode: Record<string, Option> = {};
for (const name of $keys<Public.BuiltinOptions>()) byMode[name] = { type: 'table', shape: jumpSchema };

export const schema = {
  mappings: {
    fields: {
      start_jumping: {
        type: 'string',
        default: '<CR>',
        check: checkKeys,
        doc: "Starts a jump in Normal, Visual and Operator-pending mode. `''` maps nothing.",
      },
    },
  },
  search_labels: flag(false, 'Label the matches of `/` and `?`; see |jump2d-search-labels|.'),
  modes: {
    type: 'table',
    shape: byMode,
    doc: 'Any of the other options for one mode, by its name; see |jump2d-modes|.',
  },
} as Schema<Config>;
for (const [name, entry] of pairs(jumpSchema)) (schema as Record<string, unknown>)[name] = entry;

export const settings = settingsOf<Public.UserConfig>('jump2d');

export type Options = Config &
  Pick<Public.StartOptions, 'hl_group' | 'hl_group_ahead' | 'hl_group_dim' | 'hl_group_unique'>;
