// What the mappings and :Jump2d run. The Lua names of these functions are spelt out in keys, which `.` replays.
import { unlessInterrupted } from '../reflex/interrupt';
import { FAILING_MOTION } from '../reflex/motion';
import { isOperatorPending } from '../reflex/mode';
import { keycodes } from '../reflex/input';
import { report } from '../reflex/message';
import { builtinOptions, type ModeName } from './builtins';
import { conclude, decide, guarded, landDeferred, latestRequest, type Decision } from './launch';

/** A builtin's name; `resume`; or `configured`, for the jump that the config describes. */
type Name = ModeName | 'resume' | 'configured';

function decideByName(name: Name, query?: string): Decision | undefined {
  const options = name === 'resume' || name === 'configured' ? undefined : builtinOptions[name];
  const request = name === 'resume' ? latestRequest() : { options, query };
  return request && guarded(() => decide(request));
}

export function run(name: Name): void {
  conclude(decideByName(name));
}

/** The motion after an operator: it lands where the mapping decided, and asks again when `.` repeats it. */
export function motion(name: Name, query?: string): void {
  if (landDeferred()) return;
  // When `.` repeats these, the text to insert or the filter is already waiting, and would be read as labels.
  const hasText = vim.v.operator === 'c' || vim.v.operator === '!';
  if (hasText) vim.fn.inputsave();
  const decision = decideByName(name, query);
  if (hasText) unlessInterrupted(vim.fn.inputrestore);
  conclude(decision);
}

/** A Lua string in which nothing can be taken for a key's name or for code. */
function quoted(text: string): string {
  const [escaped] = string.gsub(text, '%W', (byte) => string.format('\\%03d', string.byte(byte, 1)));
  return `'${escaped}'`;
}

function call(code: string): string {
  return `<Cmd>lua require'jump2d.keys'.${code}<CR>`;
}

/** The keys that an <expr> mapping types. A motion cannot be called off once it runs, so the choice comes first. */
export function forName(name: Name): string {
  if (!isOperatorPending()) return keycodes(call(`run('${name}')`));
  const decision = decideByName(name);
  if (!decision) return FAILING_MOTION;
  const { mode, query } = decision.jump;
  // A mode that has its query from a hook asks for it again, as in mini.jump2d.
  const repeated = query === undefined || mode.hooks?.before_start ? 'nil' : quoted(query);
  return keycodes((mode.dropsOperator ? '<Esc>' : '') + call(`motion('${name}', ${repeated})`));
}

/** The keys for `mappings.start_jumping`. */
export function forMainKey(keys: string): string {
  const typed = keycodes(keys);
  const windowUsesEnter = vim.bo.buftype === 'quickfix' || unlessInterrupted(vim.fn.getcmdwintype) !== '';
  const isBuiltIn = typed === '\r' && windowUsesEnter && !isOperatorPending();
  return isBuiltIn ? typed : forName('configured');
}

export function command(argument: string, names: string[]): void {
  const [name] = string.gsub(vim.trim(argument), '%-', '_');
  if (name === '') run('configured');
  else if (names.includes(name)) run(name as Name);
  else report('jump2d', `There is no mode "${argument}". The modes are: ${names.join(', ')}.`);
}

export function complete(lead: string, names: string[]): string[] {
  return names.filter((name) => vim.startswith(name, lead));
}
