import type { Option, Schema } from '../reflex/core/config/schema';
import type { Builtins, UserConfig } from './types';

interface Config extends UserConfig {
  builtin: Builtins;
}

function builtin<Value>(doc: string): Option<Value> {
  return { type: ['boolean', 'table'], doc };
}

function checkConfigs(configs: object): string | undefined {
  for (const [name, value] of pairs(configs as LuaTable)) {
    if (typeof name !== 'string') return 'should have the names of presets as its keys';
    if (typeof value !== 'boolean' && type(value) !== 'table') {
      return `should hold a boolean or table for "${name}", not ${type(value)}`;
    }
  }
  return undefined;
}

function checkNames(names: string | string[]): string | undefined {
  if (typeof names === 'string') return undefined;
  for (const [index, name] of pairs(names as unknown as LuaTable)) {
    if (typeof index !== 'number' || typeof name !== 'string') return 'should be a name or a list of names';
  }
  return undefined;
}

export const schema: Schema<Config> = {
  builtin: {
    fields: {
      adaptive: builtin('Tints taken from the colour scheme. A table holds overrides and |reactive-adaptive| options.'),
      cursorline: builtin('Fixed colours for the cursor line and the selection. A table holds overrides.'),
      cursor: builtin('Fixed colours for the cursor. A table holds overrides.'),
      dim: builtin('Fades the text of inactive windows. A table holds overrides and |reactive-dim| options.'),
      glow: builtin('Shows what an operation touched. A table holds overrides and |reactive-glow| options.'),
      modemsg: builtin("Fixed colours for the message of 'showmode'. A table holds overrides."),
    },
  },
  configs: {
    type: 'table',
    check: checkConfigs,
    doc:
      'By preset name: `true` enables, `false` disables, and a table is merged over the preset. ' +
      'The preset may be added before or after.',
  },
  load: {
    type: ['string', 'table'],
    check: checkNames,
    doc: 'One or more names to pass to |reactive.load_preset()|.',
  },
};
