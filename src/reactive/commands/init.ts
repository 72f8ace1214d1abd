// What the commands do.
import { has } from '../../reflex/core/compat';
import { showError } from '../../reflex/core/message/notify';
import { isEnabled, isRegistered, registeredNames, setEnabled } from '../preset/registry';
import { isRunning, loadPresets, refresh, start, stop } from '../runtime/lifecycle';
import defer * as configure from '../runtime/setup';
import defer * as inspect from './inspect';

export { start, stop };

/** These can be tried without a line in the config. */
const OPT_IN = ['dim', 'glow'];

interface Subcommand {
  run: (this: void, argument: string) => void;
  /** What may follow the subcommand and the text `typed`. */
  choices?: (this: void, typed: string) => string[];
}

function switchAll(enabled: boolean): void {
  for (const name of registeredNames()) setEnabled(name, enabled);
  refresh();
}

/** A subcommand that gives one preset the state that `decide` returns. */
function switchOne(decide: (name: string) => boolean): Subcommand {
  const run = (name: string): void => {
    if (name === 'dim' && decide(name) && !has.windowNamespaces)
      showError('reactive', '`dim` needs Neovim 0.10 or later');
    else if (!isRegistered(name) && decide(name) && OPT_IN.includes(name))
      configure.setup({ builtin: { [name]: true } });
    else if (!isRegistered(name)) {
      const names = registeredNames();
      const known = names.length === 0 ? 'there are none' : `the presets are: ${names.join(', ')}`;
      showError('reactive', `${name === '' ? 'name a preset' : `no preset "${name}"`}; ${known}`);
      return;
    } else setEnabled(name, decide(name));
    refresh();
  };
  return { run, choices: () => registeredNames().filter((name) => decide(name) !== isEnabled(name)) };
}

const SUBCOMMANDS: Record<string, Subcommand> = {
  enable: switchOne(() => true),
  disable: switchOne(() => false),
  toggle: switchOne((name) => !isEnabled(name)),
  enable_all: { run: () => switchAll(true) },
  disable_all: { run: () => switchAll(false) },
  list: { run: () => inspect.list() },
  inspect: { run: (argument) => inspect.inspect(argument), choices: (typed) => inspect.choices(typed) },
};

function subcommandNames(): string[] {
  return vim.tbl_keys(SUBCOMMANDS).sort();
}

/** A preset's name may hold spaces, so all that follows the subcommand is one argument. */
export function run(line: string): void {
  loadPresets();
  const [name, argument] = string.match(line, '^%s*(%S*)%s*(.-)%s*$');
  const subcommand = SUBCOMMANDS[name!];
  if (subcommand !== undefined) {
    subcommand.run(argument!);
    return;
  }
  const problem = name === '' ? 'name a subcommand' : `no subcommand "${name!}"`;
  showError('reactive', `${problem}; the subcommands are: ${subcommandNames().join(', ')}`);
}

/** `line` ends at the cursor, and `lead` is its last word. */
export function complete(lead: string, line: string): string[] {
  loadPresets();
  const [name, typed = ''] = string.match(line, 'Rea%a*%s+(%S+)%s+(.*)$');
  if (name === undefined) return subcommandNames().filter((choice) => choice.startsWith(lead));
  const matches = (SUBCOMMANDS[name]?.choices?.(typed) ?? []).filter((choice) => choice.startsWith(typed));
  return matches.map((choice) => string.sub(choice, typed.length - lead.length + 1)).sort();
}

/**
 * Configs for reactive.nvim may call this to create the commands, which exist already.
 * @public
 */
export function init(): void {
  return undefined;
}

export function toggle(): void {
  if (isRunning()) stop();
  else start();
}
