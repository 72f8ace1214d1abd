import { checkKeys } from '../reflex/input/mappings';
import type { Schema } from '../reflex/config/schema';
import type * as Public from './types';
import defer * as generate from './labels/generate';

type Whole<Section> = Required<NonNullable<Section>>;

/** A config with its defaults filled in. */
export interface Config extends Public.UserConfig {
  labels: string;
  view: Whole<Public.ViewConfig>;
  allowed_lines: Whole<Public.AllowedLines>;
  allowed_windows: Whole<Public.AllowedWindows>;
  match: Public.MatchConfig & { mode: Public.MatchMode; equivalents: string[] };
  hooks: Public.Hooks;
  mappings: Whole<Public.Mappings>;
  search_labels: boolean;
  silent: boolean;
}

const DEFAULT_LABELS = 'abcdefghijklmnopqrstuvwxyz';

function checkLabels(labels: string): string | undefined {
  if (labels === DEFAULT_LABELS) return undefined;
  return generate.findFault(labels);
}

function warnOfRepeat(labels: string): string | undefined {
  if (labels === DEFAULT_LABELS) return undefined;
  const [, repeated] = generate.labelKeys(labels);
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

export const schema: Schema<Config> = {
  spotter: {
    type: 'function',
    doc: 'Finds the spots in a line; see |jump2d-spotters|. Without one, |jump2d.default_spotter()| is used.',
  },
  labels: {
    type: 'string',
    default: DEFAULT_LABELS,
    check: checkLabels,
    warn: warnOfRepeat,
    doc: 'The characters that labels are made of, in order.',
  },
  label_order: {
    type: 'string',
    values: ['even', 'nearest'],
    doc: 'Which spots get the shortest labels; see |jump2d-labels|. When unset, each mode chooses.',
  },
  view: {
    fields: {
      dim: flag(false, 'Dim the lines that have a spot.'),
      n_steps_ahead: {
        type: 'number',
        default: 0,
        check: (steps) => (steps >= 0 ? undefined : 'should not be negative'),
        doc: 'How many keys of a label to show after its next one.',
      },
    },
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
  allowed_windows: {
    fields: {
      current: flag(true, 'Use the current window.'),
      not_current: flag(true, 'Use the other windows of the tab page.'),
    },
  },
  match: {
    fields: {
      mode: {
        type: 'string',
        values: ['literal', 'regex', 'fuzzy'],
        default: 'literal',
        doc: 'How the query of `search`, `remote` and `query` is read; see |jump2d-matching|.',
      },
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
  hooks: {
    fields: {
      before_start: {
        type: 'function',
        doc: 'Called before spots are looked for. It may change the table given to |jump2d.start()|, or call |jump2d.stop()|.',
      },
      after_jump: { type: 'function', doc: 'Called after a jump that was not cancelled.' },
    },
  },
  action: { type: 'function', doc: 'Called with the chosen spot, in place of the jump; see |jump2d-action|.' },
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
  silent: flag(false, 'Show no prompt, reminder or notice. Errors are still shown.'),
};
