/**
 * Keeps LuaJIT from compiling the file that calls this. Walks over small tables and one-off arithmetic take longer to
 * compile than to run, and the LuaJIT that Debian ships with Neovim 0.7 can crash in a compiled `pairs` loop.
 */
export function interpretThisFile(): void {
  const file = debug.getinfo(2, 'f')?.func;
  if (file !== undefined) jit?.off(file, true);
}
