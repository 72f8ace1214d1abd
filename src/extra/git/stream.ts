import { startJob, type Command } from '../process/job';
import type { Item, Picker } from '../source';
import { verifyHead } from './commands';
import { exists, type Target } from './repository';

/** Returns the items that these records complete. */
export type RecordParser<T> = (this: void, records: string[], isLast: boolean) => T[];

function failure(status: number, stderr: string): string {
  return stderr === '' ? `git exited with status ${status}` : `git: ${string.gsub(stderr, '^fatal: ', '')[0]}`;
}

/** Feeds a picker from a git command, which is ended when the picker closes. */
export function streamItems<T extends Item>(
  picker: Picker<T>,
  target: Target,
  command: Command,
  read: RecordParser<T>,
): void {
  let isEmpty = true;
  const add = (items: T[]): void => {
    if (items.length === 0) return;
    isEmpty = false;
    if (!picker.addItems(items)) stop();
  };

  // Git's own account of a bad state differs by command, and is often no output or a page of usage.
  const explain = (status: number, stderr: string): void => {
    const conclude = (headStatus: number, headStderr: string): void => {
      if (headStatus === 1)
        picker.fail(`No commits yet in ${target.cwd}${stderr === '' ? '' : `; ${failure(status, stderr)}`}`);
      else if (headStatus !== 0) picker.fail(failure(headStatus, headStderr));
      else if (status !== 0) picker.fail(failure(status, stderr));
      else if (!exists(target.path)) picker.fail(`No such file or directory: ${target.path}`);
      else picker.finish();
    };
    stop = startJob(verifyHead(target), () => undefined, conclude);
  };

  let stop = startJob(
    command,
    (records, isLast) => add(read(records, isLast)),
    (status, stderr) => {
      if (isEmpty) explain(status, stderr);
      else if (status === 0) picker.finish();
      else picker.fail(failure(status, stderr));
    },
  );
  picker.onClose(() => stop());
}
