// Searches the files under a directory. The pattern is one argument of the tool, and no shell sees it.
import type { Schema } from '../../reflex/core/config/schema';
import { joinPath } from '../../reflex/core/text/paths';
import { contains } from '../../reflex/core/text/pattern';
import { characterLength, cutAt } from '../../reflex/core/text/utf8';
import { grep } from '../git/commands';
import { linesOnDisk } from '../items/files';
import { dimBars, lineAround, matchIn, positionText } from '../items/places';
import type { WithDefaults } from '../options';
import { batchOf } from '../picker/match/batch';
import { toUtf8, withoutMark } from '../picker/preview/decode';
import { inBackground, type Stop } from '../process/background';
import { startJob, type Command } from '../process/job';
import { withoutReturn } from '../process/records';
import type { Batch, Picker, Source, TableItem } from '../source';
import type { GrepLiveOptions, Own } from '../types/pickers';
import { withoutDot } from './files';
import { gitPattern, isCaseIgnored, vimPattern, type Pattern } from './pattern';
import { pathFilter, scopeFlags, scopeOptions, scopeSwitches, type Scope } from './scope';
import defer * as walker from './walk';

export const GREP_TOOLS: NonNullable<GrepLiveOptions['tool']>[] = ['rg', 'git', 'fallback'];

export const grepOptions: Schema<WithDefaults<Own<GrepLiveOptions>, 'globs' | 'method'>> = {
  ...scopeOptions,
  method: { type: 'string', default: 'regex', values: ['regex', 'plain'] },
  tool: { type: 'string', values: GREP_TOOLS },
};

export interface Search extends Scope, Pattern {}

/** Of all the matches together. With their copies for matching, they take a few times that in memory. */
const MOST_MEGABYTES = 64;
/** ripgrep holds all the matches of a file in memory before it prints any. */
const MOST_IN_A_FILE = 500_000;
const MOST_LINE_BYTES = 8000;

/** A user's config may choose files and patterns, but not the shape of the output. */
const RIPGREP = (
  '--null --line-number --column --with-filename --no-heading --no-trim --no-stats --no-json --color=never ' +
  '--context=0 --after-context=0 --before-context=0 --path-separator=/ --no-messages --crlf ' +
  `--max-count=${MOST_IN_A_FILE + 1} --max-columns=${MOST_LINE_BYTES} --max-columns-preview`
).split(' ');

function commandOf(search: Search): Command {
  const { tool, pattern, method, cwd, ignored } = search;
  if (tool === 'git') {
    const flags = [method === 'plain' ? '-F' : '-E', isCaseIgnored(search) ? '-i' : '--no-ignore-case'];
    return grep({ cwd }, [`--${ignored ? 'no-' : ''}exclude-standard`, ...flags, '-e', gitPattern(search)]);
  }
  const flags = [method === 'plain' ? '-F' : '--no-fixed-strings', isCaseIgnored(search) ? '-i' : '-s'];
  return { argv: ['rg', ...RIPGREP, ...flags, ...scopeFlags(search), '-e', pattern, '.'], cwd };
}

/** The lines found, in lists side by side: a table for each would be millions. */
interface Found {
  paths: string[];
  texts: string[];
}

function addLine({ paths, texts }: Found, path: string, lnum: number, col: number, line: string): void {
  paths.push(path);
  texts.push(`${positionText(path, lnum, col)}│${lineAround(line, col)}`);
}

function toItemOf(paths: string[]): Batch<TableItem>['toItem'] {
  return (text, offset) => {
    const path = paths[offset]!;
    const [lnum, col] = string.match(text, '^│(%d+)│(%d+)', path.length + 1);
    return { text, path, lnum: tonumber(lnum), col: tonumber(col) };
  };
}

/** Returns a function that hands lines to the picker, and says whether more are wanted. */
function deliverer(picker: Picker<TableItem>): (found: Found) => boolean {
  let [bytes, latestPath, inFile] = [0, '', 0];
  return ({ paths, texts }) => {
    if (texts.length === 0) return true;
    const batch = batchOf(texts, toItemOf(paths));
    bytes += batch.text.length;
    for (const path of paths)
      if (inFile <= MOST_IN_A_FILE) [latestPath, inFile] = [path, path === latestPath ? inFile + 1 : 1];
    if (bytes <= MOST_MEGABYTES * 1e6 && inFile <= MOST_IN_A_FILE) return picker.addBatch(batch);
    picker.cutShort(`a search stops at ${MOST_MEGABYTES} MB of matches, or at ${MOST_IN_A_FILE} in one file`);
    return false;
  };
}

function lineText(bytes: string): string {
  return toUtf8(withoutMark(bytes));
}

/** Returns a function from the next lines that a tool prints to the matches in them. */
function matchParser(isWanted: (path: string) => boolean): (records: string[]) => Found {
  /** The start of a file's name that has a line break in it. */
  let pending = '';
  let [latestPath, isLatestWanted] = ['', false];
  return (records) => {
    const found: Found = { paths: [], texts: [] };
    for (const record of records) {
      const [name, lnum, col, bytes] = string.match(record, '^(%Z*)%z(%d+)[%z:](%d+)[%z:](.*)');
      if (name === undefined) {
        pending = contains(record, '%z') || contains(record, 'binary file') ? '' : `${pending}${record}\n`;
        continue;
      }
      const path = withoutDot(pending + name);
      pending = '';
      if (path !== latestPath) [latestPath, isLatestWanted] = [path, isWanted(path)];
      if (!isLatestWanted) continue;
      // The tool counts the bytes of the file, and the editor those of UTF-8.
      const line = lineText(bytes!.length > MOST_LINE_BYTES ? cutAt(bytes!, MOST_LINE_BYTES) : bytes!);
      const isSame = vim.startswith(bytes!, line);
      const column = isSame ? tonumber(col)! : lineText(string.sub(bytes!, 1, tonumber(col)! - 1)).length + 1;
      addLine(found, path, tonumber(lnum)!, column, withoutReturn(line));
    }
    return found;
  };
}

function searchAlone(search: Search, picker: Picker<TableItem>): Stop {
  const [isValid, regex] = pcall(() => vim.regex(vimPattern(search)));
  if (!isValid) {
    picker.showProblem(string.match(regex, 'E%d+:.*')[0] ?? regex);
    return () => undefined;
  }
  const [isWanted, deliver] = [pathFilter(search), deliverer(picker)];
  return inBackground((pause) => {
    let wantsMore = true as boolean;
    walker.walk(search, pause, (paths) => {
      for (const path of paths) {
        if (!wantsMore || !isWanted(path)) continue;
        const found: Found = { paths: [], texts: [] };
        for (const [lnum, line] of ipairs(linesOnDisk(joinPath(search.cwd, path)))) {
          const [from] = regex.match_str(line);
          if (from !== undefined) addLine(found, path, lnum, from + 1, line);
          pause();
        }
        wantsMore = deliver(found);
      }
    });
    picker.finish();
  });
}

export function searchFiles(search: Search, picker: Picker<TableItem>): Stop {
  if (search.tool === 'fallback') return searchAlone(search, picker);
  const [parse, deliver] = [matchParser(pathFilter(search)), deliverer(picker)];
  let isEmpty = true;
  const stop: Stop = startJob(
    { ...commandOf(search), mostRecordBytes: 2 * MOST_LINE_BYTES },
    (records) => {
      isEmpty &&= records.length === 0;
      if (!deliver(parse(records))) stop();
    },
    (status, stderr) => {
      // The status of a search that finds nothing is 1.
      if (!isEmpty || status === 0 || status === 1 || stderr === '') picker.finish();
      else picker.showProblem(`${search.tool}: ${string.gsub(stderr, '^%l+: ', '')[0]}`);
    },
  );
  return stop;
}

/** The tools tell only where a match starts. Neovim's regex finds its end, or else it counts as one character. */
function matchLength(search: Search, line: string, start: number): number {
  const [isValid, found] = pcall(() => vim.fn.matchstrpos(line, vimPattern(search), start, 1));
  return isValid && found[1] === start ? found[2] - start : characterLength(line, start + 1);
}

/** What the sources of both greps have alike. */
export function grepSource(search: Search): Omit<Source<TableItem>, 'name'> {
  return {
    cwd: search.cwd,
    hasFileIcons: true,
    switches: scopeSwitches(search),
    spans: ({ text }) => dimBars(text, 3),
    parts: ({ text, path = '', lnum = 1, col = 1 }) => {
      const textFrom = `${positionText(path, lnum, col)}│`.length;
      const line = string.sub(text, textFrom + 1);
      const start = matchIn(line, col);
      const match =
        start === undefined ? undefined : { from: textFrom + start, length: matchLength(search, line, start) };
      return { pathTo: path.length, lnum, textFrom, match };
    },
  };
}
