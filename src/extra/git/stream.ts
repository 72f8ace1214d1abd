import type { Item, Picker } from '../source';
import { startJob, type Command } from '../sources/support/job';
import { verifyHead } from './commands';
import { exists, type Target } from './repository';

/** Gives the items that these records complete. */
export type Reader<T> = (this: void, records: string[], isLast: boolean) => T[];

function failure(status: number, complaint: string): string {
  return complaint === '' ? `git exited with status ${status}` : `git: ${string.gsub(complaint, '^fatal: ', '')[0]}`;
}

/** Feeds a picker from a git command, which is ended when the picker closes. */
export function streamItems<T extends Item>(
  picker: Picker<T>,
  target: Target,
  command: Command,
  read: Reader<T>,
): void {
  let isEmpty = true;
  const add = (items: T[]): void => {
    if (items.length === 0) return;
    isEmpty = false;
    picker.addItems(items);
  };

  // Git's own account of a bad state differs by command, and is often no output or a page of usage.
  const explain = (status: number, complaint: string): void => {
    const conclude = (headStatus: number, headComplaint: string): void => {
      if (headStatus === 1)
        picker.fail(`No commits yet in ${target.root}${complaint === '' ? '' : `; ${failure(status, complaint)}`}`);
      else if (headStatus !== 0) picker.fail(failure(headStatus, headComplaint));
      else if (status !== 0) picker.fail(failure(status, complaint));
      else if (!exists(target.path)) picker.fail(`No such file or directory: ${target.path}`);
      else picker.finish();
    };
    stop = startJob(verifyHead(target.root), () => undefined, conclude);
  };

  let stop = startJob(
    command,
    (records, isLast) => add(read(records, isLast)),
    (status, complaint) => {
      if (isEmpty) explain(status, complaint);
      else if (status === 0) picker.finish();
      else picker.fail(failure(status, complaint));
    },
  );
  picker.onClose(() => stop());
}
