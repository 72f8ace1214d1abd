// Reads `builtin.adaptive`, which holds both options and overrides of the preset.
import { copyPreset } from '../preset/copy';
import {
  expected,
  isTable,
  readBoolean,
  readShare,
  record,
  type Reader,
  type Readers,
} from '../../reflex/config/readers';
import { readFunction } from '../preset/parse';
import { readColor, readStyle } from '../preset/parse-styles';
import { placeIn } from '../preset/problems';
import type { AdaptiveConfig, AdaptiveOptions, PresetConfig } from '../types';

const ACCENTS = 'normal insert replace visual select command terminal delete yank change format';
const PARTS = 'cursorline number sign fold selection cursor modemsg inactive';

function allOf<Value>(names: string, read: Reader<Value>): Reader<Record<string, Value>> {
  const readers: Record<string, Reader<Value>> = {};
  for (const [name] of string.gmatch(names, '%l+')) readers[name!] = read;
  return record(readers) as Reader<Record<string, Value>>;
}

const readFiletypes: Reader<string[]> = (value, place) => {
  const filetypes: string[] = [];
  for (const [index, filetype] of pairs(value as LuaTable<AnyNotNil, unknown>)) {
    if (typeof index !== 'number' || typeof filetype !== 'string') {
      expected('a list of filetypes')(value, place);
      return;
    }
    filetypes.push(filetype);
  }
  return filetypes;
};

const READERS: Readers<AdaptiveOptions> = {
  accents: allOf(ACCENTS, readColor),
  opacity: (value, place) => (isTable(value) ? allOf(ACCENTS, readShare) : readShare)(value, place),
  background: readColor,
  parts: allOf(PARTS, readBoolean),
  number_style: readStyle,
  ignore: (value, place) => (isTable(value) ? readFiletypes(value, place) : readFunction(value, place)),
};

const PRESET_FIELDS = 'name lazy priority skip skip_window init modes states static set_cursorline set_cursor';

export function splitConfig(config: AdaptiveConfig): { options: AdaptiveOptions; overrides: PresetConfig } {
  const options = copyPreset('adaptive', config) as Record<string, unknown>;
  const overrides: Record<string, unknown> = {};
  for (const [field] of string.gmatch(PRESET_FIELDS, '%S+')) {
    overrides[field!] = options[field!];
    options[field!] = undefined;
  }
  return { options: record(READERS)(options, placeIn('adaptive', '')) ?? {}, overrides };
}
