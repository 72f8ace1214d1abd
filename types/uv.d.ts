/** @noSelfInFile */

interface UvTimer {
  start(this: UvTimer, delayMs: number, repeatMs: number, run: (this: void) => void): void;
  stop(this: UvTimer): void;
  close(this: UvTimer): void;
  is_closing(this: UvTimer): boolean;
}

/** Runs each time that the event loop is about to block. */
interface UvPrepare {
  start(this: UvPrepare, run: (this: void) => void): void;
  close(this: UvPrepare): void;
}

interface UvPipe {
  /** `bytes` is nil at the end. */
  read_start(this: UvPipe, read: (this: void, problem: string | undefined, bytes: string | undefined) => void): void;
  read_stop(this: UvPipe): void;
  close(this: UvPipe): void;
  is_closing(this: UvPipe): boolean;
}

interface UvProcess {
  kill(this: UvProcess, signal: string): void;
  close(this: UvProcess): void;
}

interface UvSpawnOptions {
  args: string[];
  cwd?: string;
  /** Each is `NAME=value`. */
  env: string[];
  stdio: Record<number, UvPipe>;
  detached: boolean;
  hide: boolean;
}

interface Uv {
  kill(this: void, pid: number, signal: string): void;
  new_pipe(this: void): UvPipe;
  /** Without a process, the second result is the reason. */
  spawn(
    this: void,
    program: string,
    options: UvSpawnOptions,
    onExit: (this: void, code: number, signal: number) => void,
  ): LuaMultiReturn<[process: UvProcess | undefined, pid: number | string]>;
  hrtime(this: void): number;
  /** Milliseconds. */
  now(this: void): number;
  new_prepare(this: void): UvPrepare;
  new_timer(this: void): UvTimer;
  fs_lstat(this: void, path: string): { type: string } | undefined;
  fs_realpath(this: void, path: string): string | undefined;
  fs_scandir(this: void, path: string): LuaMultiReturn<[scan: UvDirectoryScan | undefined, problem: string]>;
  fs_scandir_next(
    this: void,
    scan: UvDirectoryScan,
  ): LuaMultiReturn<[name: string | undefined, type: string | undefined]>;
  fs_stat(this: void, path: string): { type: string; size: number } | undefined;
}

interface UvDirectoryScan {
  readonly opaque: unique symbol;
}
