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

interface Uv {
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
