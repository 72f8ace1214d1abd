/** @noSelfInFile */

interface LuaCompiler {
  /** Everywhere, or in one function. */
  off(this: void, code?: object, recursively?: true): void;
  on(this: void): void;
  status(this: void): boolean;
}

/** Absent where Neovim is built on plain Lua. */
declare const jit: LuaCompiler | undefined;
