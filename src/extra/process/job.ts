import { splitter } from './records';

export interface Command {
  /** The program and its arguments, which no shell sees. */
  argv: string[];
  cwd?: string;
  env?: Record<string, string>;
  /** What ends a record of the output; by default, a line break. */
  separator?: string;
}

export type Stop = (this: void) => void;

/** Only the last batch may be empty. */
export type OnRecords = (this: void, records: string[], isLast: boolean) => void;

/** `stderr` is the line that names the program's error, or else its first. */
export type OnExit = (this: void, status: number, stderr: string) => void;

/** Output is handed on in batches, so that a chatty program costs few redraws and a quick one only one. */
const BATCH_MS = 20;
/** This many are handed on at once, as more would keep a key waiting. */
const MANY_RECORDS = 1000;

/** A job's output comes cut at line breaks, with each NUL turned into one. */
function originalBytes(pieces: string[]): string {
  const restored = pieces.map((piece) => (piece.includes('\n') ? string.gsub(piece, '\n', '\0')[0] : piece));
  return table.concat(restored, '\n');
}

/** Runs a program in the background. Once stopped, it and its children are ended and nothing more is heard. */
export function startJob(command: Command, onRecords: OnRecords, onExit: OnExit): Stop {
  const records = splitter(command.separator ?? '\n');
  let waiting: string[] = [];
  let stderr = '';
  let running = true;

  const deliver = (isLast = false): void => {
    const batch = waiting;
    waiting = [];
    if (running && (isLast || batch.length > 0)) onRecords(batch, isLast);
  };
  const end = (status: number): void => {
    for (const record of records.rest()) waiting.push(record);
    deliver(true);
    if (!running) return;
    running = false;
    onExit(status, stderr);
  };
  const options: JobOptions = {
    cwd: command.cwd,
    env: command.env,
    stdin: 'null',
    stderr_buffered: true,
    on_stdout: (_, pieces) => {
      if (!running) return;
      const wasEmpty = waiting.length === 0;
      for (const record of records.feed(originalBytes(pieces))) waiting.push(record);
      if (waiting.length >= MANY_RECORDS) deliver();
      else if (wasEmpty && waiting.length > 0) vim.defer_fn(deliver, BATCH_MS);
    },
    on_stderr: (_, lines) => {
      stderr =
        lines.find((line) => vim.startswith(line, 'fatal: ') || vim.startswith(line, 'error: ')) ?? lines[0] ?? '';
    },
    on_exit: (_, status) => end(status),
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
