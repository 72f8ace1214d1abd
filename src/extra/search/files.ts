// Lists the files under a directory.
import { pathItem } from '../../reflex/core/text/paths';
import { listUnignored } from '../git/commands';
import { BATCH_SIZE } from '../picker/match/batch';
import { inBackground, type Stop } from '../process/background';
import { startJob, type Command } from '../process/job';
import type { Picker } from '../source';
import { programOf, type Tool } from './tools';
import defer * as walker from './walk';

export function withoutDot(path: string): string {
  return string.sub(path, 1, 2) === './' ? string.sub(path, 3) : path;
}

/** Returns a function from the next names that a tool prints to their items. */
export function pathParser(): (names: string[]) => string[] {
  let previous: string | undefined;
  return (names) => {
    const items: string[] = [];
    for (const name of names) {
      // From git, a file in conflict comes once for each side.
      if (name !== previous) items.push(pathItem(withoutDot(name)));
      previous = name;
    }
    return items;
  };
}

function commandOf(tool: Tool, cwd: string): Command {
  if (tool === 'git') return listUnignored({ cwd });
  const own = tool === 'rg' ? ['--files', '--null', '--no-messages'] : ['--type=f', '--print0'];
  return { argv: [programOf(tool) ?? tool, ...own, '--color=never', '--path-separator=/'], cwd, separator: '\0' };
}

function listAlone(cwd: string, picker: Picker<string>): Stop {
  const parse = pathParser();
  return inBackground((pause) => {
    let waiting: string[] = [];
    walker.walk(cwd, [], pause, (paths) => {
      for (const path of paths) {
        if (waiting.push(path) < BATCH_SIZE) continue;
        picker.addItems(parse(waiting));
        waiting = [];
        pause();
      }
    });
    picker.addItems(parse(waiting));
    picker.finish();
  });
}

export function listFiles(tool: Tool, cwd: string, picker: Picker<string>): Stop {
  if (tool === 'fallback') return listAlone(cwd, picker);
  const parse = pathParser();
  let isEmpty = true;
  const stop: Stop = startJob(
    commandOf(tool, cwd),
    (names) => {
      isEmpty &&= names.length === 0;
      if (!picker.addItems(parse(names))) stop();
    },
    (status, stderr) =>
      isEmpty && status !== 0 && stderr !== '' ? picker.fail(`${tool}: ${stderr}`) : picker.finish(),
  );
  return stop;
}
