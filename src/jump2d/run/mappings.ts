// What the mappings and :Jump2d run.
import { unlessInterrupted } from '../../reflex/core/errors';
import { motionKeys, runMotion, type Motion } from '../../reflex/core/input/motion';
import { keycodes } from '../../reflex/core/keys';
import { showError } from '../../reflex/core/message/notify';
import { isOperatorPending } from '../../reflex/core/mode';
import { builtinOptions, type ModeName } from '../builtins';
import { isAhead } from '../labels/assign';
import { findMatches } from '../match/query';
import type { Request } from '../mode';
import type { StartOptions } from '../types';
import { decide, guarded, jumpMotion, latestRequest, newJump, type Decision } from './launch';

/** A builtin's name; `resume`; or `configured`, for the jump that the config describes. */
type Name = ModeName | 'resume' | 'configured';

function decideByName(
  name: Name,
  own: StartOptions | undefined,
  repeat: Omit<Request, 'options'>,
): Decision | undefined {
  const builtin = name === 'resume' || name === 'configured' ? undefined : builtinOptions[name];
  const options = own ? vim.tbl_deep_extend('force', builtin ?? {}, own) : builtin;
  const request = name === 'resume' ? latestRequest() : { options, ...repeat };
  return request && guarded(() => decide(newJump({ ...request, isRepeat: repeat.isRepeat }), request));
}

/** Which way the chosen match lies, and how many matches away. */
function routeOf({ jump, spot }: Decision): { direction: 'forward' | 'backward'; count: number } | undefined {
  const find = jump.options.dot_repeat === 'same' && jump.operator ? jump.mode.finder?.(jump) : undefined;
  const side = find && findMatches(jump, find).filter((match) => isAhead(match) === isAhead(spot));
  const index = side?.findIndex(({ line, at }) => line.number === spot.line.number && at === spot.at) ?? -1;
  if (!side || index < 0) return undefined;
  return isAhead(spot)
    ? { direction: 'forward', count: index + 1 }
    : { direction: 'backward', count: side.length - index };
}

/** When `.` repeats it, it has the same query. `own` is laid over the builtin's options. */
export function motionFor(name: Name, own?: StartOptions): Motion<Decision> {
  let query: string | undefined;
  let route: ReturnType<typeof routeOf>;
  return jumpMotion((isRepeat) => {
    // The text to insert, or the filter, is already waiting, and would be read as labels.
    const hasText = isRepeat && (vim.v.operator === 'c' || vim.v.operator === '!');
    if (hasText) vim.fn.inputsave();
    const options = route ? { ...own, direction: route.direction } : own;
    const decision = decideByName(name, options, { query, count: route?.count, isRepeat });
    if (hasText) unlessInterrupted(vim.fn.inputrestore);
    // A mode that has its query from a hook asks for it again, as in mini.jump2d.
    if (!isRepeat && decision && !decision.jump.mode.hooks?.before_start)
      [query, route] = [decision.jump.query, routeOf(decision)];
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
