// The options.
import { caseOption, caseRules, type CaseRules } from '../reflex/core/config/case';
import { defaults, type Schema } from '../reflex/core/config/schema';
import type { PickerConfig } from './types/api';
import type { Textobjects } from './types/textobjects';
import type { Highlighters } from './types/words';

export interface Config {
  picker: Required<PickerConfig>;
  textobjects: Textobjects;
  highlighters: Highlighters;
}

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

export const settings = {
  /** The config in use. */
  config: defaults(schema),
};

export function pickerCaseRules(): CaseRules {
  return caseRules(settings.config.picker.case);
}
