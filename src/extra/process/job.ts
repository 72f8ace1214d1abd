// Runs a program, and reads its output no faster than it is used. `jobstart()` would read it all into memory.
import { uv } from '../../reflex/core/compat';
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
  /** The rest of a longer record is dropped. */
  mostRecordBytes?: number;
}

/** Only the last batch may be empty. */
export type OnRecords = (this: void, records: string[], isLast: boolean) => void;

/** `stderr` is the line that names the program's error, or else its first. */
export type OnExit = (this: void, status: number, stderr: string) => void;

/** Output is handed on in batches, so that a chatty program costs few redraws and a quick one only one. */
const BATCH_MS = 20;
/** This many are handed on at once, as more would keep a key waiting. */
const MANY_RECORDS = 1000;
/** A chunk has up to 64 kB. With this many unread, the program has to wait. */
const MOST_CHUNKS = 32;
/** A chunk is read this much at a time. */
const STEP_BYTES = 2 ** 15;
const MOST_ERROR_BYTES = 2 ** 16;
const IS_WINDOWS = vim.fn.has('win32') === 1;

const running = new LuaSet<Stop>();

vim.api.nvim_create_autocmd('VimLeavePre', {
  group: vim.api.nvim_create_augroup('reflex.extra.jobs', { clear: true }),
  desc: 'End the programs of a picker',
  callback: () => {
    for (const stop of running) stop();
  },
});

function reasonIn(stderr: string): string {
  const lines = stderr.split('\n');
  return lines.find((line) => vim.startswith(line, 'fatal: ') || vim.startswith(line, 'error: ')) ?? lines[0] ?? '';
}

/** Returns a function that ends it and its children, or else the reason why it could not start. */
function spawn({ argv, cwd, env = {} }: Command, stdout: UvPipe, stderr: UvPipe, onExit: (status: number) => void) {
  const variables = Object.entries({ ...vim.fn.environ(), ...env }).map(([name, value]) => `${name}=${value}`);
  const path = vim.fn.exepath(argv[0]!);
  if (path === '') return `\`${argv[0]!}\` is not on $PATH`;
  // Detached, it leads a process group of its own.
  const stdio = { 2: stdout, 3: stderr };
  const options = { args: argv.slice(1), cwd, env: variables, stdio, detached: !IS_WINDOWS, hide: true };
  let hasExited = false;
  const [process, pid] = uv.spawn(path, options, (code, signal) => {
    hasExited = true;
    process!.close();
    onExit(signal === 0 ? code : 128 + signal);
  });
  if (process === undefined) return tostring(pid);
  return (): void => {
    if (hasExited) return;
    if (IS_WINDOWS) process.kill('sigterm');
    else uv.kill(-(pid as number), 'sigterm');
  };
}

/** Once stopped, the program and its children are ended and nothing more is heard. */
export function startJob(command: Command, onRecords: OnRecords, onExit: OnExit): Stop {
  const records = splitter(command.separator ?? '\n', command.mostRecordBytes);
  const [stdout, stderr] = [uv.new_pipe(), uv.new_pipe()];
  /** The first is being read. */
  const chunks: string[] = [];
  let waiting: string[] = [];
  let errors = '';
  let status: number | undefined;

  function stop(): void {
    if (running.has(stop) && typeof kill !== 'string') kill();
    running.delete(stop);
    for (const pipe of [stdout, stderr]) if (!pipe.is_closing()) pipe.close();
  }

  function deliver(isLast = false): void {
    const batch = waiting;
    waiting = [];
    if (running.has(stop) && (isLast || batch.length > 0)) onRecords(batch, isLast);
  }

  function endIfDone(): void {
    if (status === undefined || chunks.length > 0 || !stdout.is_closing() || !stderr.is_closing()) return;
    for (const record of records.rest()) waiting.push(record);
    deliver(true);
    if (!running.has(stop)) return;
    running.delete(stop);
    onExit(status, reasonIn(errors));
  }

  function take(bytes: string): void {
    const wasEmpty = waiting.length === 0;
    for (const record of records.feed(bytes)) waiting.push(record);
    if (waiting.length >= MANY_RECORDS) deliver();
    else if (wasEmpty && waiting.length > 0) vim.defer_fn(deliver, BATCH_MS);
  }

  function readChunks(pause: () => void): void {
    for (let chunk = chunks[0]; chunk !== undefined; chunk = chunks[0]) {
      for (let from = 1; running.has(stop) && from <= chunk.length; from += STEP_BYTES) {
        pause();
        const bytes = string.sub(chunk, from, from + STEP_BYTES - 1);
        attempt(() => take(bytes));
      }
      table.remove(chunks, 1);
      if (!stdout.is_closing()) stdout.read_start(onOutput);
    }
    endIfDone();
  }

  function closePipe(pipe: UvPipe): void {
    pipe.close();
    vim.schedule(endIfDone);
  }

  function onOutput(_: string | undefined, bytes: string | undefined): void {
    if (bytes === undefined) closePipe(stdout);
    else if (chunks.push(bytes) === 1) vim.schedule(() => inBackground(readChunks));
    else if (chunks.length >= MOST_CHUNKS) stdout.read_stop();
  }

  running.add(stop);
  const kill = spawn(command, stdout, stderr, (code) => {
    status = code;
    vim.schedule(endIfDone);
  });
  if (typeof kill === 'string') {
    [status, errors] = [-1, kill];
    for (const pipe of [stdout, stderr]) closePipe(pipe);
    return stop;
  }
  stdout.read_start(onOutput);
  stderr.read_start((_, bytes) => {
    if (bytes === undefined) closePipe(stderr);
    else if (errors.length < MOST_ERROR_BYTES) errors += bytes;
  });
  return stop;
}
