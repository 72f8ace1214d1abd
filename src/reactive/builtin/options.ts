// Reads the table of a builtin that has options, which also holds overrides of its preset.
import {
  expected,
  isTable,
  numberBetween,
  readBoolean,
  readShare,
  record,
  type Reader,
  type Readers,
} from '../../reflex/core/config/readers';
import { copyPreset } from '../preset/copy';
import { readFunction } from '../preset/parse';
import { readColor, readStyle } from '../preset/parse-styles';
import { placeIn } from '../preset/problems';
import type { AdaptiveOptions, DimOptions, GlowOptions, PresetConfig } from '../types';

const ACCENTS = 'normal insert replace visual select command terminal delete yank change format';
const PARTS = 'cursorline number sign fold selection cursor modemsg inactive';

function allOf<Value>(names: string, read: Reader<Value>): Reader<Record<string, Value>> {
  const readers: Record<string, Reader<Value>> = {};
  for (const [name] of string.gmatch(names, '%l+')) readers[name!] = read;
  return record(readers) as Reader<Record<string, Value>>;
}

function listOf(what: string): Reader<string[]> {
  return (value, place) => {
    let isList = isTable(value);
    for (const [index, name] of pairs(isTable(value) ? value : new LuaTable())) {
      isList &&= typeof index === 'number' && typeof name === 'string';
    }
    const read: Reader<string[]> = isList ? () => value as string[] : expected(`a list of ${what}`);
    return read(value, place);
  };
}

export interface OptionsOf {
  adaptive: AdaptiveOptions;
  dim: DimOptions;
  glow: GlowOptions;
}

const READERS: { [Name in keyof OptionsOf]: Readers<OptionsOf[Name]> } = {
  adaptive: {
    accents: allOf(ACCENTS, (value, place) => (value === false ? value : readColor(value, place))),
    opacity: (value, place) => (isTable(value) ? allOf(ACCENTS, readShare) : readShare)(value, place),
    background: readColor,
    parts: allOf(PARTS, readBoolean),
    number_style: readStyle,
    files_only: readBoolean,
    hide_inactive: readBoolean,
    ignore: (value, place) => (isTable(value) ? listOf('filetypes')(value, place) : readFunction(value, place)),
  },
  dim: {
    amount: readShare,
    keep: listOf('highlight groups'),
    diff: readBoolean,
    floats: readBoolean,
    unfocused: readBoolean,
  },
  glow: {
    duration: numberBetween(1, 60000, 'a number of milliseconds from 1 to 60000'),
    yank: readBoolean,
    put: readBoolean,
    undo: readBoolean,
    redo: readBoolean,
    format: readBoolean,
  },
};

const PRESET_FIELDS = 'name lazy priority skip skip_window init modes states static set_cursorline set_cursor';

export function splitConfig<Name extends keyof OptionsOf>(
  name: Name,
  config: object,
): { options: Partial<OptionsOf[Name]>; overrides: PresetConfig } {
  const options = copyPreset(name, config) as Record<string, unknown>;
  const overrides: Record<string, unknown> = {};
  for (const [field] of string.gmatch(PRESET_FIELDS, '%S+')) {
    overrides[field!] = options[field!];
    options[field!] = undefined;
  }
  return { options: record<OptionsOf[Name]>(READERS[name])(options, placeIn(name, '')) ?? {}, overrides };
}
