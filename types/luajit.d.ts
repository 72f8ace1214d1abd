/** @noSelfInFile */

interface LuaCompiler {
  /** In one function. */
  off(this: void, code: object, recursively: true): void;
}

/** Absent where Neovim is built on plain Lua. */
declare const jit: LuaCompiler | undefined;
