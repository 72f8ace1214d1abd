// Lists the files under a directory.
import { uv } from '../../reflex/core/compat';
import { joinPath, pathItem } from '../../reflex/core/text/paths';
import { listWorkTree } from '../git/commands';
import { exists } from '../git/repository';
import { BATCH_SIZE } from '../picker/match/batch';
import { inBackground, type Stop } from '../process/background';
import { startJob, type OnExit } from '../process/job';
import type { Picker } from '../source';
import { pathFilter, scopeFlags, type Scope } from './scope';
import { programOf } from './tools';
import defer * as walker from './walk';

/** Told the next names, as the tool prints them. */
type OnNames = (this: void, names: string[]) => void;

export function withoutDot(path: string): string {
  return string.sub(path, 1, 2) === './' ? string.sub(path, 3) : path;
}

/** Returns a function from the next names that a tool prints to their items. */
export function pathParser(isWanted?: (path: string) => boolean): (names: string[]) => string[] {
  let previous: string | undefined;
  return (names) => {
    const items: string[] = [];
    for (const name of names) {
      // From git, a file in conflict comes once for each side.
      const path = withoutDot(name);
      if (name !== previous && (!isWanted || isWanted(path))) items.push(pathItem(path));
      previous = name;
    }
    return items;
  };
}

/** The order must not depend on timing: on threads, or on whether fd is done in time to sort its first thousand. */
const FLAGS = {
  rg: ['--files', '--null', '--no-messages', '--sort=path'],
  fd: ['--type=f', '--print0', '--threads=1', '--max-buffer-time=60000'],
};

function listAlone(scope: Scope, onNames: OnNames, onExit: OnExit): Stop {
  return inBackground((pause) => {
    let waiting: string[] = [];
    walker.walk(scope, pause, (paths) => {
      for (const path of paths) {
        if (waiting.push(path) < BATCH_SIZE) continue;
        onNames(waiting);
        waiting = [];
        pause();
      }
    });
    onNames(waiting);
    onExit(0, '');
  });
}

/** Git also names files that are deleted, and does not look into a submodule. */
function listByGit({ cwd, ignored }: Scope, onNames: OnNames, onExit: OnExit): Stop {
  const folders: string[] = [];
  const list = (folder: string): Stop => {
    const sortOut: OnNames = (names) => {
      const files: string[] = [];
      for (const name of names) {
        const path = folder + name;
        const kind = uv.fs_lstat(joinPath(cwd, path))?.type;
        if (kind === 'file') files.push(path);
        if (kind === 'directory' && exists(joinPath(cwd, `${path}/.git`))) folders.push(joinPath(path, ''));
      }
      onNames(files);
    };
    return startJob(listWorkTree({ cwd: joinPath(cwd, folder) }, ignored), sortOut, (status, stderr) => {
      if (folders.length === 0) onExit(status, stderr);
      else stop = list(folders.shift()!);
    });
  };
  let stop = list('');
  return () => stop();
}

function listNames(scope: Scope, onNames: OnNames, onExit: OnExit): Stop {
  const { tool, cwd } = scope;
  if (tool === 'fallback') return listAlone(scope, onNames, onExit);
  if (tool === 'git') return listByGit(scope, onNames, onExit);
  const argv = [programOf(tool) ?? tool, ...FLAGS[tool], ...scopeFlags(scope), '--color=never', '--path-separator=/'];
  return startJob({ argv, cwd, separator: '\0' }, onNames, onExit);
}

export function listFiles(scope: Scope, picker: Pick<Picker<string>, 'addItems' | 'finish' | 'fail'>): Stop {
  const parse = pathParser(pathFilter(scope));
  let isEmpty = true;
  const stop: Stop = listNames(
    scope,
    (names) => {
      isEmpty &&= names.length === 0;
      if (!picker.addItems(parse(names))) vim.schedule(() => stop());
    },
    (status, stderr) =>
      isEmpty && status !== 0 && stderr !== '' ? picker.fail(`${scope.tool}: ${stderr}`) : picker.finish(),
  );
  return stop;
}
