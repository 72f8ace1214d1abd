import { attempt } from '../attempt';
import { inBackground, type Stop } from './background';
import { splitter } from './records';

export interface Command {
  /** The program and its arguments, which no shell sees. */
  argv: string[];
  cwd?: string;
  env?: Record<string, string>;
  /** What ends a record of the output; by default, a line break. */
  separator?: string;
}

/** Only the last batch may be empty. */
export type OnRecords = (this: void, records: string[], isLast: boolean) => void;

/** `stderr` is the line that names the program's error, or else its first. */
export type OnExit = (this: void, status: number, stderr: string) => void;

/** Output is handed on in batches, so that a chatty program costs few redraws and a quick one only one. */
const BATCH_MS = 20;
/** This many are handed on at once, as more would keep a key waiting. */
const MANY_RECORDS = 1000;
/** A quick program's output arrives by the megabyte, and is read this much at a time. */
const STEP_BYTES = 2 ** 15;

/** A job's output comes cut at line breaks, with each NUL turned into one. Joined by NULs, it has the two swapped. */
const SWAPPED: Record<string, string> = { '\0': '\n', '\n': '\0' };

function swapped(text: string): string {
  return text.includes('\0') || text.includes('\n') ? string.gsub(text, '[%z\n]', SWAPPED)[0] : text;
}

/** Runs a program in the background. Once stopped, it and its children are ended and nothing more is heard. */
export function startJob(command: Command, onRecords: OnRecords, onExit: OnExit): Stop {
  const records = splitter(swapped(command.separator ?? '\n'));
  let waiting: string[] = [];
  let stderr = '';
  let running = true;
  /** The first is being read. */
  const chunks: string[] = [];
  let exitStatus: number | undefined;

  const deliver = (isLast = false): void => {
    const batch = waiting;
    waiting = [];
    if (running && (isLast || batch.length > 0)) onRecords(batch, isLast);
  };
  const end = (status: number): void => {
    for (const record of records.rest()) waiting.push(swapped(record));
    deliver(true);
    if (!running) return;
    running = false;
    onExit(status, stderr);
  };
  const take = (bytes: string): void => {
    const wasEmpty = waiting.length === 0;
    for (const record of records.feed(bytes)) waiting.push(swapped(record));
    if (waiting.length >= MANY_RECORDS) deliver();
    else if (wasEmpty && waiting.length > 0) vim.defer_fn(deliver, BATCH_MS);
  };
  const readChunks = (pause: () => void): void => {
    for (let chunk = chunks[0]; chunk !== undefined; chunk = chunks[0]) {
      for (let from = 1; running && from <= chunk.length; from += STEP_BYTES) {
        pause();
        const bytes = string.sub(chunk, from, from + STEP_BYTES - 1);
        attempt(() => take(bytes));
      }
      table.remove(chunks, 1);
    }
    if (exitStatus !== undefined) end(exitStatus);
  };
  const options: JobOptions = {
    cwd: command.cwd,
    env: command.env,
    stdin: 'null',
    stderr_buffered: true,
    on_stdout: (_, pieces) => {
      if (running && chunks.push(table.concat(pieces, '\0')) === 1) inBackground(readChunks);
    },
    on_stderr: (_, lines) => {
      stderr =
        lines.find((line) => vim.startswith(line, 'fatal: ') || vim.startswith(line, 'error: ')) ?? lines[0] ?? '';
    },
    on_exit: (_, status) => {
      exitStatus = status;
      if (chunks.length === 0) end(status);
    },
  };

  const [started, job] = pcall(() => vim.fn.jobstart(command.argv, options));
  if (!started || job <= 0) {
    stderr = started ? 'it could not be started' : job;
    vim.schedule(() => end(-1));
  }
  return () => {
    if (running && started && job > 0) vim.fn.jobstop(job);
    running = false;
  };
}
