// The options.
import { caseOption, caseRules, type CaseRules } from '../reflex/core/config/matching';
import type { Option, Schema } from '../reflex/core/config/schema';
import { settingsOf } from '../reflex/core/config/settings';
import type { CustomKey, PickerConfig, PickerMappings, PickerWindow } from './types/api';
import type { Textobjects } from './types/textobjects';
import type { Highlighters } from './types/words';

export interface Config {
  picker: Required<PickerConfig>;
  textobjects: Textobjects;
  highlighters: Highlighters;
}

function areKeys(given: unknown): boolean {
  if (type(given) !== 'table') return typeof given === 'string';
  for (const [index, key] of pairs(given as LuaTable))
    if (typeof index !== 'number' || typeof key !== 'string') return false;
  return true;
}

export const mappingsOption: Option<PickerMappings> = {
  type: 'table',
  check: (mappings) => {
    for (const [name, given] of pairs(mappings)) {
      const { char, func } = (type(given) === 'table' ? given : {}) as Partial<CustomKey>;
      if (!areKeys(given) && (!areKeys(char) || !vim.is_callable(func)))
        return `should give \`${tostring(name)}\` a key, a list of keys, or a table with \`char\` and \`func\``;
    }
    return undefined;
  },
};

export const windowFields: Schema<PickerWindow> = {
  config: { type: ['table', 'function'] },
  prompt_prefix: { type: 'string' },
  prompt_caret: { type: 'string' },
};

export const schema: Schema<Config> = {
  picker: {
    fields: {
      backend: {
        type: 'string',
        default: 'auto',
        values: ['auto', 'builtin', 'mini', 'select'],
        doc: 'The UI that shows the pickers. See |extra-backends|.',
      },
      case: caseOption('smart', 'in each word of a query of the built-in picker, and in grep'),
      side_preview: {
        type: 'boolean',
        default: true,
        doc: 'Whether the built-in picker opens with the preview beside the list, where there is room.',
      },
      mappings: {
        type: 'table',
        check: mappingsOption.check,
        default: {},
        doc: 'The keys of the built-in picker, as `mappings` in |extra-opts|, which comes on top for one call.',
      },
      window: {
        type: 'table',
        shape: windowFields,
        default: {},
        doc: 'The window of the built-in picker, as `window` in |extra-opts|, which comes on top for one call.',
      },
    },
  },
  textobjects: {
    type: 'table',
    default: {},
    doc: 'Textobjects to map without mini.ai, by the key typed after `a` or `i`. See |extra.gen_ai_spec|.',
  },
  highlighters: {
    type: 'table',
    default: {},
    doc: 'Highlighters to run without mini.hipatterns, by name. See |extra.gen_highlighter|.',
  },
};

export const settings = settingsOf<Config>('extra');

export function pickerCaseRules(): CaseRules {
  return caseRules(settings.config.picker.case);
}
