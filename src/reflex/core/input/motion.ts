// Motions that may wait for keys, and may fail as a built-in motion does: the operator is dropped, a macro ends, and
// the text, the registers and `.` stay.
import { has } from '../compat';
import { despiteInterrupt, unlessInterrupted } from '../errors';
import { ESCAPE, keycodes } from '../keys';
import { showWarning, type ModuleName } from '../message/notify';
import { isOperatorPending } from '../mode';
import { fateOf, pendingOperator, typeCommand, type PendingOperator } from './operator';

const UNDEFINED_VARIABLE = 'reflex_motion_failed';
/** `.` needs only the latest, but a function puts back the `.` that it found. */
const MOST_REPEATABLE = 100;

/** Whether the cursor has moved; or work to be done once the operator has been dropped, with no failure. */
export type Outcome = boolean | ((this: void) => void);

export interface Motion<Choice> {
  module: ModuleName;
  /** May wait for keys, and changes nothing. `isRepeat` is true under `.`. Returns nil to fail. */
  choose: (this: void, isRepeat: boolean) => Choice | undefined;
  move: (this: void, choice: Choice, operator: PendingOperator | undefined) => Outcome;
  /** For a motion that acts elsewhere, and so does not mind what became of the operator's start. */
  isRemote?: (this: void, choice: Choice) => boolean;
}

/** Keys cannot hold a function, so they hold its number. */
const known = {
  lastId: 0,
  /** Its keys are about to run. */
  fresh: undefined as ((this: void, isRepeat: boolean) => Outcome) | undefined,
  repeatable: new LuaMap<number, (this: void, isRepeat: boolean) => Outcome>(),
  repeatableIds: [] as number[],
  afterDrop: undefined as ((this: void) => void) | undefined,
};

/** Beeps, and ends the macro or mapping that is running: so does an unknown `:wincmd`. */
function endMacro(): void {
  despiteInterrupt(() => vim.cmd('wincmd ?'));
}

/** Runs `work` as the next command, after `keys`. */
export function runNext(work: () => void, keys = '', flags = 'in'): void {
  known.afterDrop = work;
  vim.api.nvim_feedkeys(keycodes(`${keys}<Cmd>lua require'reflex.core.input.motion'.runWork()<CR>`), flags, false);
}

/** @public Called by the keys of `runNext`. */
export function runWork(): void {
  const work = known.afterDrop;
  known.afterDrop = undefined;
  if (work) unlessInterrupted(work);
}

/** Cancels the command line of `motionKeys`, and the operator with it. An error would not, under `:silent!`. */
function dropByRefusal(work: (() => void) | undefined): void {
  const { errmsg } = vim.v;
  vim.schedule(() => {
    if (vim.v.errmsg.includes(UNDEFINED_VARIABLE)) vim.v.errmsg = errmsg;
  });
  if (work) runNext(work);
  else endMacro();
  vim.api.nvim_feedkeys(ESCAPE, 'in', false);
}

/** In a user's own mapping, only an error drops the operator. No call into Vimscript may follow, as it would undo that. */
function dropByError(work: (() => void) | undefined): void {
  const { errmsg } = vim.v;
  // A second message with no redraw before it would ask for Enter.
  despiteInterrupt(() => vim.cmd('redraw'));
  endMacro();
  // The error spares only typed keys. These also answer the "Press ENTER" that it brings when 'cmdheight' is 0.
  if (work || vim.o.cmdheight === 0) runNext(work ?? (() => vim.cmd('redraw')), '', 'int');
  if (has.errorEcho) vim.api.nvim_echo([['']], false, { err: true });
  else vim.api.nvim_err_writeln('');
  vim.v.errmsg = errmsg;
}

function chooseAndMove<Choice>(motion: Motion<Choice>, isRepeat: boolean, earlier?: Choice): Outcome {
  const operator = pendingOperator();
  const choice = earlier ?? motion.choose(isRepeat);
  if (choice === undefined) return false;
  const fate = operator && !motion.isRemote?.(choice) ? fateOf(operator) : 'intact';
  if (!operator || fate === 'intact') return motion.move(choice, operator);
  // Under `.`, the text of a change is waiting ahead of any keys that we could type.
  if (fate === 'stale' && !isRepeat)
    return () => typeCommand(operator.keys + operator.force + motionKeys(motion, choice));
  showWarning(motion.module, `The operator was dropped, as ${fate === 'left' ? 'the window' : 'its text'} changed.`);
  return false;
}

/** The keys of a motion, for an <expr> mapping to return. `.` replays them. With `choice`, the first run asks nothing. */
export function motionKeys<Choice>(motion: Motion<Choice>, choice?: Choice): string {
  known.fresh = (isRepeat) => chooseAndMove(motion, isRepeat, isRepeat ? undefined : choice);
  const move = `v:lua.require'reflex.core.input.motion'.runById(${++known.lastId})`;
  // The silent error skips the `endif`. Neovim asks for another line, and `dropByRefusal` refuses.
  return keycodes(`<Cmd>if ${move} | silent! elseif ${UNDEFINED_VARIABLE} + 0 | endif<CR>`);
}

/** @public Called by the keys of `motionKeys`. Whether the operator may go ahead. */
export function runById(id: number): boolean {
  const fresh = id === known.lastId ? known.fresh : undefined;
  if (fresh) known.fresh = undefined;
  const run = fresh ?? known.repeatable.get(id);
  const isChange = isOperatorPending() && (vim.v.operator !== 'y' || vim.o.cpoptions.includes('y'));
  const outcome = unlessInterrupted(() => run?.(!fresh)) ?? false;
  if (outcome !== true) dropByRefusal(outcome === false ? undefined : outcome);
  else if (fresh && isChange) keepForRepeat(id, fresh);
  return outcome === true;
}

function keepForRepeat(id: number, run: (isRepeat: boolean) => Outcome): void {
  known.repeatable.set(id, run);
  if (known.repeatableIds.push(id) > MOST_REPEATABLE)
    known.repeatable.delete(table.remove(known.repeatableIds, 1) as number);
}

/** Runs a motion at once, for a public function or a command. */
export function runMotion<Choice>(motion: Motion<Choice>): void {
  const hasOperator = isOperatorPending();
  const outcome = unlessInterrupted(() => chooseAndMove(motion, false)) ?? false;
  if (outcome === true) return;
  if (hasOperator) dropByError(outcome === false ? undefined : outcome);
  else if (outcome === false) endMacro();
  else outcome();
}
