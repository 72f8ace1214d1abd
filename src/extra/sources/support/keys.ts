// Choices that act as if typed. Their keys go ahead of any that are waiting, and are never remapped.
import { keycodes } from '../../../reflex/core/keys';
import { currentMode, isOperatorPending } from '../../../reflex/core/mode';

/** A mode by the letter of its `:map` command. */
export type MapMode = 'n' | 'x' | 's' | 'o' | 'i' | 'c' | 't';

const MAP_MODES: Record<string, MapMode> = {
  v: 'x',
  V: 'x',
  '\x16': 'x',
  s: 's',
  S: 's',
  '\x13': 's',
  i: 'i',
  R: 'i',
  c: 'c',
  t: 't',
};

export function currentMapMode(): MapMode {
  return isOperatorPending() ? 'o' : (MAP_MODES[string.sub(currentMode(), 1, 1)] ?? 'n');
}

/** `keys` are in `<>` notation. */
export function press(keys: string): void {
  vim.api.nvim_feedkeys(keycodes(keys), 'in', false);
}

/** The keys that reach Normal mode from this one. */
export function toNormalMode(): string {
  return currentMapMode() === 'n' ? '' : '<C-\\><C-n>';
}

/** The keys that put exactly `text` in the Command line. */
function literally(text: string): string {
  const [named] = string.gsub(text, '[<\\]', { '<': '<lt>', '\\': '<Bslash>' });
  const [quoted] = string.gsub(named, '%c', (control) => string.format('<C-v>%03d', string.byte(control)));
  return quoted;
}

/** Leaves `command` in the Command line, for the user to finish. */
export function offerCommand(command: string): void {
  press(`${toNormalMode()}:${literally(command)}`);
}

/** Runs `command` from the Command line, so that its output, prompts and errors are the usual ones. */
export function runCommand(command: string): void {
  vim.fn.histadd(':', command);
  press(`${toNormalMode()}:${literally(command)}<CR>`);
}
