// What the two visit pickers need of mini.visits.
import type { Option } from '../../../reflex/core/config/schema';
import { showWarning } from '../../../reflex/core/message/notify';
import { fullPath } from '../../../reflex/core/text/paths';
import { checkDirectory } from '../../options';
import type { Visit } from '../../types/pickers';

export type VisitFilter = string | ((this: void, visit: Visit) => boolean);
type VisitSort = (this: void, visits: Visit[]) => Visit[];

interface MiniVisits {
  list_paths: (this: void, cwd: string | undefined, options: { filter: VisitFilter; sort: VisitSort }) => string[];
  list_labels: (this: void, path: string, cwd: string | undefined, options: { filter: VisitFilter }) => string[];
  gen_sort: { default: (this: void, options: { recency_weight: number }) => VisitSort };
}

export const cwdOption: Option<string> = {
  type: 'string',
  check: (cwd) => (cwd === '' ? undefined : checkDirectory(cwd)),
};

export function everyVisit(): boolean {
  return true;
}

export function loadMiniVisits(picker: string): MiniVisits | undefined {
  // By a variable, or the compiler would look for the module among our own.
  const load: (name: string) => unknown = require;
  const [found, visits] = pcall(load, 'mini.visits');
  if (found) return visits as MiniVisits;
  showWarning('extra', `The ${picker} picker needs mini.visits, which is not installed`);
  return undefined;
}

/** What the title calls the visits of `cwd`, and the directory that their paths are shown from. */
export function visitScope(cwd: string | undefined): { label: string; directory: string } {
  const directory = cwd === undefined || cwd === '' ? vim.fn.getcwd() : fullPath(cwd);
  return { label: cwd === '' ? 'all' : 'cwd', directory };
}
