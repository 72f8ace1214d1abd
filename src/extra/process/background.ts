// Long work of our own, done a slice at a time, so that the picker shows at once and takes keys meanwhile.
import { uv } from '../../reflex/core/compat';
import { attempt } from '../attempt';

export type Stop = (this: void) => void;

const SLICE_NS = 8e6;

/** The first slice runs now. `work` calls `pause` often, and is dropped at one of those calls once it is stopped. */
export function inBackground(work: (pause: () => void) => void): Stop {
  let deadline = 0;
  let isStopped = false;
  const pause = (): void => {
    if (uv.hrtime() > deadline) coroutine.yield();
  };
  const thread = coroutine.create(() => work(pause));
  const runSlice = (): void => {
    if (isStopped) return;
    deadline = uv.hrtime() + SLICE_NS;
    const [ok, problem] = coroutine.resume(thread);
    if (!ok) error(problem, 0);
    if (coroutine.status(thread) !== 'dead') vim.defer_fn(() => attempt(runSlice), 0);
  };
  runSlice();
  return () => {
    isStopped = true;
  };
}
