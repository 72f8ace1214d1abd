// Fills the part of each help file between its `*<module>-options*` tag and the next rule from the module's schema.
import type { Editor } from '../editor/editor';
import { read } from '../outputs';
import { fail } from '../project';

const WIDTH = 78;

/** Shown in place of defaults that would all be nil. */
const SAMPLES: Record<string, string[] | undefined> = {
  reflex: [
    "profile = 'flash',",
    "keys = { gw = { jump = 'word_start' } },",
    'reactive = { builtin = { adaptive = true, glow = true } },',
    'jump2d = { search_labels = true },',
    'jump = { hints = true },',
  ],
  reactive: [
    'builtin = {',
    '  adaptive = { opacity = 0.2, number_style = { bold = true } },',
    '  dim = { amount = 0.3 },',
    '  glow = { duration = 200 },',
    '},',
  ],
};

interface OptionEntry {
  path: string;
  type: string;
  default: string;
  doc: string;
}

const LIST_OPTIONS = `
  local entries = {}
  local function walk(fields, prefix)
    for name, option in pairs(fields) do
      if option.fields then
        walk(option.fields, prefix .. name .. '.')
      else
        local default = vim.inspect(option.default, { newline = ' ', indent = '' }):gsub('"', "'")
        local expected = require('reflex.core.config.schema').expectation(option):gsub('"', "'")
        table.insert(entries, { path = prefix .. name, type = expected, default = default, doc = option.doc })
      end
    end
  end
  walk(require(...).schema, '')
  return entries`;

function schemaPath(module: string): string {
  return module === 'reflex' ? 'reflex/setup/config' : `${module}/config`;
}

function wrap(text: string, indent: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

function describe(module: string, option: OptionEntry): string {
  const tag = `*${module}-config.${option.path}*`.padStart(WIDTH);
  const signature = wrap(`\`${option.path}\` (${option.type}; default \`${option.default}\`)`, '');
  return [tag, ...signature, ...wrap(option.doc, '    ')].join('\n');
}

/** A Lua table keeps no order. The schema's source has the most important first. */
function inSourceOrder(module: string, options: OptionEntry[]): OptionEntry[] {
  const source = read(`src/${schemaPath(module)}.ts`);
  const find = (from: number, name: string) => from + source.slice(from).search(new RegExp(String.raw`[\s{]${name}:`));
  const position = ({ path }: OptionEntry) => path.split('.').reduce(find, source.search(/const \w*[sS]chema\b/));
  // A name that is also a nested option's finds the same place.
  return options.toSorted((a, b) => position(a) - position(b) || a.path.length - b.path.length);
}

function fieldLines(options: OptionEntry[], prefix: string, indent: string): string[] {
  const own = options.filter(({ path }) => path.startsWith(prefix));
  const names = new Set(own.map(({ path }) => path.slice(prefix.length).split('.')[0] ?? ''));
  return [...names].flatMap((name) => {
    const leaf = own.find(({ path }) => path === prefix + name);
    if (leaf) return [`${indent}${name} = ${leaf.default},`];
    return [`${indent}${name} = {`, ...fieldLines(own, `${prefix}${name}.`, `${indent}  `), `${indent}},`];
  });
}

export async function withOptions(editor: Editor, module: string, help: string): Promise<string> {
  const section = new RegExp(String.raw`(\*${module}-options\*\n)[^]*?(?=^(={78}|-{78})$)`, 'm');
  if (!section.test(help)) fail(`doc/${module}.txt needs a *${module}-options* tag, and a rule after it.`);
  const options = inSourceOrder(
    module,
    await editor.lua<OptionEntry[]>(LIST_OPTIONS, schemaPath(module).replaceAll('/', '.')),
  );
  const sample = SAMPLES[module];
  const defaults = [
    sample ? 'No option has a default. A config to start from: >lua' : 'The whole default config: >lua',
    `  require('${module}').setup({`,
    ...(sample?.map((line) => `    ${line}`) ?? fieldLines(options, '', '    ')),
    '  })',
    '<',
  ];
  const entries = options.map((option) => describe(module, option));
  return help.replace(
    section,
    (_, heading: string) => `${heading}\n${defaults.join('\n')}\n${entries.join('\n\n')}\n\n`,
  );
}
