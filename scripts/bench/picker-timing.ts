// Timing a picker, whose answer to a key may come in several steps.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Editor } from '../editor/editor';

const POLL_MS = 15;
const LIMIT_MS = 60_000;

/** Milliseconds from the keys until the screen is as wanted. */
export async function timeUntil(editor: Editor, keys: string, isDone: (screen: string) => boolean): Promise<number> {
  const start = performance.now();
  void editor.request('nvim_input', keys);
  for (let now = start; now - start < LIMIT_MS;) {
    // A timer is too coarse for a key, but polling for long would take a core from the editor.
    await (now - start < POLL_MS ? nextTurn() : sleep(1));
    now = performance.now();
    if (isDone(editor.screen.lines().join('\n'))) return now - start;
  }
  throw new Error(`The picker did not answer ${keys}:\n${editor.screen.lines().join('\n')}`);
}

/**
 * Starts to note the longest time for which Neovim ran no scheduled callback, and so could have read no key.
 * It is processor time, which other programs do not add to.
 */
export async function watchStalls(editor: Editor): Promise<void> {
  await editor.lua(`
    local uv = vim.uv or vim.loop
    local last = os.clock()
    _G.longest_stall, _G.watch = 0, uv.new_timer()
    _G.watch:start(1, 1, vim.schedule_wrap(function()
      _G.longest_stall, last = math.max(_G.longest_stall, (os.clock() - last) * 1000), os.clock()
    end))`);
}

export function longestStall(editor: Editor): Promise<number> {
  return editor.lua('_G.watch:close(); return _G.longest_stall');
}
