// The :Pick command, where no other plugin has made one.
import { nearest } from '../../reflex/core/config/nearest';
import type { Option } from '../../reflex/core/config/schema';
import { tryCall } from '../../reflex/core/errors';
import { showFailure, throwError } from '../../reflex/core/message/notify';
import { commonOptions, loadSource, openSource } from '../backends/open';
import { settings } from '../config';
import type { Item } from '../source';
import type { Pickers } from '../types/api';
import { parseArguments } from './arguments';

/** Users may add pickers of their own to the table. */
type Registry = Record<string, ((this: void, localOptions: object) => unknown) | undefined>;

const PATH_OPTIONS: Record<string, string> = { path: 'file', cwd: 'dir' };
const NEED_A_SCOPE = ['list', 'lsp'];

/** Only a whole value is expanded, and never as a command or a wildcard: other text stays as it is. */
function expand(text: string): string {
  const [name] = string.gsub(text, ':[phtre~.]', '');
  if (!['%', '#', '<cword>', '<cWORD>', '<cfile>'].includes(name)) return text;
  const [isThere, value] = pcall(() => vim.fn.expand(text));
  if (!isThere || value === '') error(`\`${text}\` stands for nothing here`, 0);
  return value;
}

/** None for a picker that the user has added. */
function optionsOf(picker: string): Record<string, Option | undefined> {
  const [isOurs, file] = pcall(() => loadSource(picker));
  return (isOurs ? { ...commonOptions, ...(file.options ?? {}) } : {}) as Record<string, Option>;
}

function open(pickers: Pickers, names: string[], line: string): void {
  const [name = '', rest = ''] = string.match(line, '^%s*(%S*)(.*)');
  const picker = (pickers as unknown as Registry)[name];
  if (!picker) throwError('extra', `no picker \`${name}\`; did you mean \`${nearest(name, names) ?? ''}\`?`);
  const options = optionsOf(name);
  const takesText = (option: string) => options[option]?.type === 'string';
  const [isValid, localOptions] = pcall(() => parseArguments(rest, expand, takesText));
  if (!isValid) throwError('extra', `:Pick ${name}: ${localOptions}`);
  picker(localOptions);
}

function listPickers(pickers: Pickers, names: string[]): void {
  const withScopes = (name: string) =>
    optionsOf(name).scope!.values!.map((scope) => `${name} scope=${tostring(scope)}`);
  const items = names.flatMap((name) => (NEED_A_SCOPE.includes(name) ? withScopes(name) : [name]));
  table.sort(items);
  const choose = (line: Item) => open(pickers, names, line as string);
  openSource(() => ({ name: 'Pickers', items, choose, isOneOff: true }), undefined, settings.config.picker.backend);
}

export function run(pickers: Pickers, names: string[], { args, range, line1 }: CommandCall): void {
  // `:` has ended Visual mode, whose text a grep takes.
  if (range > 0 && line1 === vim.fn.line("'<") && vim.startswith(args, 'grep')) vim.cmd('normal! gv');
  const [ok, problem] = tryCall(() => (args === '' ? listPickers(pickers, names) : open(pickers, names, args)));
  // A mistake in a typed command deserves a message, not a stack trace.
  if (!ok) showFailure('extra', problem);
}

function quoted(text: string): string {
  return `'${string.gsub(text, "[\\' ]", '\\%0')[0]}'`;
}

function valuesOf(name: string, option: Option, typed: string): string[] {
  if (option.type === 'boolean') return ['false', 'true'].filter((value) => vim.startswith(value, typed));
  const lead = string.gsub(string.gsub(typed, `^['"](.-)['"]?$`, '%1')[0], '\\(.)', '%1')[0];
  const pathKind = PATH_OPTIONS[name];
  // Completing a path expands it, which would run what stands in backticks.
  if (pathKind !== undefined && !lead.includes('`'))
    return vim.fn.getcompletion(lead, pathKind).map((path) => quoted(path));
  const values = (option.values ?? []).map((value) => tostring(value));
  return values.filter((value) => vim.startswith(value, lead)).map((value) => quoted(value));
}

function candidates(pickers: string[], lead: string, line: string): string[] {
  const [picker, earlier = ''] = string.match(string.sub(line, 1, line.length - lead.length), 'Pi?c?k?%s+(%S+)(.*)');
  if (picker === undefined) return pickers.filter((name) => vim.startswith(name, lead));
  const options = optionsOf(picker);
  const [name, typed = ''] = string.match(lead, '^([%w_]+)=(.*)');
  if (name !== undefined) {
    const option = options[name];
    return option ? valuesOf(name, option, typed).map((value) => `${name}=${value}`) : [];
  }
  // A function cannot be written as data.
  const names = vim.tbl_keys(options).filter((key) => options[key]?.type !== 'function');
  return names.map((key) => `${key}=`).filter((key) => vim.startswith(key, lead) && !earlier.includes(` ${key}`));
}

/** `line` is the Command line up to the cursor, and ends with `lead`. */
export function complete(pickers: string[], lead: string, line: string): string[] {
  const found = candidates(pickers, lead, line);
  table.sort(found);
  return found;
}
