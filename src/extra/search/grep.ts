// Searches the files under a directory. The pattern is one argument of the tool, and no shell sees it.
import { ignoresCase } from '../../reflex/core/config/case';
import type { Schema } from '../../reflex/core/config/schema';
import { joinPath } from '../../reflex/core/text/paths';
import { contains } from '../../reflex/core/text/pattern';
import { pickerCaseRules } from '../config';
import { grep } from '../git/commands';
import { workTreeOf } from '../git/repository';
import { linesOnDisk } from '../items/files';
import { dimBars, lineStart, positionText } from '../items/places';
import { checkNames, type WithDefaults } from '../options';
import { batchOf } from '../picker/match/batch';
import { toUtf8, withoutMark } from '../picker/preview/decode';
import { inBackground, type Stop } from '../process/background';
import { startJob, type Command } from '../process/job';
import { withoutReturn } from '../process/records';
import type { Batch, Picker, Span, TableItem } from '../source';
import type { GrepLiveOptions } from '../types/pickers';
import { withoutDot } from './files';
import defer * as walker from './walk';

export const GREP_TOOLS: NonNullable<GrepLiveOptions['tool']>[] = ['rg', 'git', 'fallback'];

export const grepOptions: Schema<WithDefaults<GrepLiveOptions, 'globs' | 'method'>> = {
  globs: { type: 'table', default: [], check: checkNames },
  method: { type: 'string', default: 'regex', values: ['regex', 'plain'] },
  tool: { type: 'string', values: GREP_TOOLS },
};

export interface Search extends Required<GrepLiveOptions> {
  pattern: string;
  cwd: string;
}

/** A user's config may choose files and patterns, but not the shape of the output. */
const RIPGREP = (
  '--null --line-number --column --with-filename --no-heading --no-trim --no-stats --context=0 --color=never ' +
  '--path-separator=/ --no-messages --crlf --max-columns=1000 --max-columns-preview'
).split(' ');

/** The capital in an escape such as `\S` is no letter to look for. */
function isCaseIgnored({ pattern, method }: Search): boolean {
  return ignoresCase(method === 'plain' ? pattern : string.gsub(pattern, '\\.', '')[0], pickerCaseRules());
}

function commandOf(search: Search): Command {
  const { tool, pattern, method, globs, cwd } = search;
  if (tool === 'git') {
    const scope = workTreeOf(cwd) === undefined ? ['--no-index', '--exclude-standard'] : ['--untracked'];
    const flags = [method === 'plain' ? '-F' : '-E', isCaseIgnored(search) ? '-i' : '--no-ignore-case'];
    return grep(
      { cwd },
      [...scope, ...flags, '-e', pattern],
      globs.map((glob) => string.gsub(glob, '^!', ':!')[0]),
    );
  }
  const flags = [method === 'plain' ? '-F' : '--no-fixed-strings', isCaseIgnored(search) ? '-i' : '-s'];
  return { argv: ['rg', ...RIPGREP, ...flags, ...globs.map((glob) => `--glob=${glob}`), '-e', pattern, '.'], cwd };
}

/** The lines found, in lists side by side: a table for each would be millions. */
interface Found {
  paths: string[];
  texts: string[];
}

function addLine({ paths, texts }: Found, path: string, lnum: number, col: number, line: string): void {
  paths.push(path);
  texts.push(`${positionText(path, lnum, col)}│${lineStart(line)}`);
}

function toItemOf(paths: string[]): Batch<TableItem>['toItem'] {
  return (text, offset) => {
    const path = paths[offset]!;
    const [lnum, col] = string.match(text, '^│(%d+)│(%d+)', path.length + 1);
    return { text, path, lnum: tonumber(lnum), col: tonumber(col) };
  };
}

function deliver(picker: Picker<TableItem>, { paths, texts }: Found): boolean {
  return texts.length === 0 || picker.addBatch(batchOf(texts, toItemOf(paths)));
}

function lineText(bytes: string): string {
  return toUtf8(withoutMark(bytes));
}

/** Returns a function from the next lines that a tool prints to the matches in them. */
function matchParser(): (records: string[]) => Found {
  /** The start of a file's name that has a line break in it. */
  let pending = '';
  return (records) => {
    const found: Found = { paths: [], texts: [] };
    for (const record of records) {
      const [path, lnum, col, bytes] = string.match(record, '^(%Z*)%z(%d+)[%z:](%d+)[%z:](.*)');
      if (path === undefined) {
        pending = contains(record, '%z') || contains(record, 'binary file') ? '' : `${pending}${record}\n`;
        continue;
      }
      // The tool counts the bytes of the file, and the editor those of UTF-8.
      const line = lineText(bytes!);
      const column = line === bytes ? tonumber(col)! : lineText(string.sub(bytes!, 1, tonumber(col)! - 1)).length + 1;
      addLine(found, withoutDot(pending + path), tonumber(lnum)!, column, withoutReturn(line));
      pending = '';
    }
    return found;
  };
}

/** Very magic is close to the tools' syntax, once the signs that only Vim knows are text. */
function vimRegexOf(search: Search): string {
  const start = isCaseIgnored(search) ? '\\c' : '\\C';
  if (search.method === 'plain') return `${start}\\V${vim.fn.escape(search.pattern, '\\')}`;
  const [pattern] = string.gsub(search.pattern, '(\\?)(.)', (escape, character) => {
    if (escape === '') return contains(character, '[<>=@%%&~]') ? `\\${character}` : character;
    return character === 'b' ? '%(<|>)' : escape + character;
  });
  return `${start}\\v${pattern}`;
}

function searchAlone(search: Search, picker: Picker<TableItem>): Stop {
  const [isValid, regex] = pcall(() => vim.regex(vimRegexOf(search)));
  if (!isValid) {
    picker.showProblem(string.match(regex, 'E%d+:.*')[0] ?? regex);
    return () => undefined;
  }
  return inBackground((pause) => {
    walker.walk(search.cwd, search.globs, pause, (paths) => {
      for (const path of paths) {
        const found: Found = { paths: [], texts: [] };
        for (const [lnum, line] of ipairs(linesOnDisk(joinPath(search.cwd, path)))) {
          const [from] = regex.match_str(line);
          if (from !== undefined) addLine(found, path, lnum, from + 1, line);
          pause();
        }
        deliver(picker, found);
      }
    });
    picker.finish();
  });
}

export function searchFiles(search: Search, picker: Picker<TableItem>): Stop {
  if (search.tool === 'fallback') return searchAlone(search, picker);
  const parse = matchParser();
  let isEmpty = true;
  const stop: Stop = startJob(
    commandOf(search),
    (records) => {
      isEmpty &&= records.length === 0;
      if (!deliver(picker, parse(records))) stop();
    },
    (status, stderr) => {
      // The status of a search that finds nothing is 1.
      if (!isEmpty || status === 0 || status === 1 || stderr === '') picker.finish();
      else picker.showProblem(`${search.tool}: ${string.gsub(stderr, '^%l+: ', '')[0]}`);
    },
  );
  return stop;
}

export function grepSpans({ text }: TableItem): Span[] {
  return dimBars(text, 3);
}
