// Prints in the help the profiles, and our names for the options of their plugins.
import type { Editor } from '../editor/editor';

const WIDTH = 78;

function name(key: string): string {
  return /^\w+$/.test(key) ? key : `['${key}']`;
}

/** A table goes on one line if it fits after `column`. */
function toLua(value: unknown, indent: string, column: number): string {
  if (typeof value === 'string') return `'${value.replaceAll('\t', String.raw`\t`)}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `{ ${value.map((each) => toLua(each, '', 0)).join(', ')} }`;
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  const fields = (inner: string, from: number) =>
    entries.map(([key, each]) => `${name(key)} = ${toLua(each, inner, from + name(key).length + 3)}`);
  const flat = `{ ${fields('', -Infinity).join(', ')} }`;
  if (column + flat.length < WIDTH) return flat;
  const inner = `${indent}  `;
  return ['{', ...fields(inner, inner.length).map((field) => `${inner}${field},`), `${indent}}`].join('\n');
}

export async function withProfiles(editor: Editor, help: string): Promise<string> {
  const profiles = await editor.lua<Record<string, object>>(
    "return vim.tbl_map(function(make) return make() end, require('reflex.setup.profiles').PROFILES)",
  );
  const printed = Object.keys(profiles)
    .sort()
    .map((key) => `The profile ${key} ~\n>lua\n  require('reflex').setup(${toLua(profiles[key], '  ', WIDTH)})\n<\n`);
  return help.replace(/(?<=\*reflex-profile-options\*\n)[^]*?(?=^={78}$)/m, () => printed.join(''));
}

export async function withTranslations(editor: Editor, help: string): Promise<string> {
  const plugins = await editor.lua<Record<string, [string, string][]>>(
    "return require('reflex.setup.translations').TRANSLATIONS",
  );
  const row = ([theirs, ours]: [string, string]) => `  ${`\`${theirs}\``.padEnd(32)}\`${ours}\`\n`;
  const printed = Object.entries(plugins)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([plugin, rows]) => `Options of ${plugin} ~\n${rows.map(row).join('')}\n`);
  return help.replace(/^Options of flash\.nvim ~\n[^]*?(?=^ +\*reflex-profile-options\*)/m, () => printed.join(''));
}
