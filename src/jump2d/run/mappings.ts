// What the mappings and :Jump2d run.
import { unlessInterrupted } from '../../reflex/input/interrupt';
import { keycodes } from '../../reflex/input/keycodes';
import { motionKeys, runMotion, type Motion } from '../../reflex/input/motion';
import { isOperatorPending } from '../../reflex/mode';
import { showError } from '../../reflex/notify';
import { builtinOptions, type ModeName } from '../builtins';
import type { StartOptions } from '../types';
import { decide, guarded, jumpMotion, latestRequest, newJump, type Decision } from './launch';

/** A builtin's name; `resume`; or `configured`, for the jump that the config describes. */
type Name = ModeName | 'resume' | 'configured';

function decideByName(name: Name, own: StartOptions | undefined, query: string | undefined): Decision | undefined {
  const builtin = name === 'resume' || name === 'configured' ? undefined : builtinOptions[name];
  const options = own ? vim.tbl_deep_extend('force', builtin ?? {}, own) : builtin;
  const request = name === 'resume' ? latestRequest() : { options, query };
  return request && guarded(() => decide(newJump(request), request));
}

/** When `.` repeats it, it asks again with the same query. `own` is laid over the builtin's options. */
export function motionFor(name: Name, own?: StartOptions): Motion<Decision> {
  let query: string | undefined;
  return jumpMotion((isRepeat) => {
    // The text to insert, or the filter, is already waiting, and would be read as labels.
    const hasText = isRepeat && (vim.v.operator === 'c' || vim.v.operator === '!');
    if (hasText) vim.fn.inputsave();
    const decision = decideByName(name, own, query);
    if (hasText) unlessInterrupted(vim.fn.inputrestore);
    // A mode that has its query from a hook asks for it again, as in mini.jump2d.
    if (!isRepeat && !decision?.jump.mode.hooks?.before_start) query = decision?.jump.query;
    return decision;
  });
}

/** @public Called by the keys of `forName`. */
export function run(name: Name): void {
  runMotion(motionFor(name));
}

/** @public The keys that an <expr> mapping types. */
export function forName(name: Name): string {
  return isOperatorPending()
    ? motionKeys(motionFor(name))
    : keycodes(`<Cmd>lua require'jump2d.run.mappings'.run('${name}')<CR>`);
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
  else showError('jump2d', `There is no mode "${argument}". The modes are: ${names.join(', ')}.`);
}

export function complete(lead: string, names: string[]): string[] {
  return names.filter((name) => vim.startswith(name, lead));
}
